import { webhooksApi } from "../api/client";
import { changedFields } from "../api/patch";
import type { Webhook } from "../api/types";
import { ACTION_NAMES, TYPE_NAMES } from "../model/catalog";
import { useShows } from "../session/use-shows";
import { DeleteButton } from "../ui/DeleteButton";
import { editOrAdd, FormSheet } from "../ui/FormSheet";
import { FieldGroup, NameField, optionsOf, SelectField, SwitchField, TextField } from "../ui/fields";
import { sortedByName } from "../ui/names";
import { useDraft } from "../ui/use-draft";

interface Props {
  /** Undefined to make one. */
  webhook: Webhook | undefined;
  onCreated(secret: string): void;
  onClose(): void;
}

const BLANK = { name: "", url: "", enabled: true, showId: null, objectTypes: [], objectIds: [], actions: [] };

type Draft = Omit<Webhook, "id" | "lastDelivery">;

function draftOf({ name, url, enabled, showId, objectTypes, objectIds, actions }: Draft): Draft {
  return { name, url, enabled, showId, objectTypes, objectIds, actions };
}

export function WebhookSheet({ webhook, onCreated, onClose }: Props) {
  const { shows = [] } = useShows();
  const [draft, change] = useDraft(draftOf(webhook ?? BLANK));
  const save = () =>
    webhook
      ? webhooksApi.change(webhook.id, changedFields(draftOf(webhook), draft))
      : webhooksApi.create(draft).then(({ secret }) => onCreated(secret));

  return (
    <FormSheet {...editOrAdd("Webhook", webhook)} onSubmit={save} onClose={onClose}>
      <FieldGroup hint="Taps made while it is disabled are never sent.">
        <NameField value={draft.name} onInput={(name) => change({ name })} />
        <TextField
          label="Address"
          inputMode="url"
          placeholder="http://10.0.0.5:1880/showboard"
          value={draft.url}
          onInput={(url) => change({ url })}
          required
        />
        <SelectField
          label="Show"
          value={draft.showId ?? ""}
          options={optionsOf("Every show", sortedByName(shows))}
          onChange={(showId) => change({ showId: showId || null })}
        />
        <SwitchField label="Enabled" checked={draft.enabled} onChange={(enabled) => change({ enabled })} />
      </FieldGroup>
      <Filter
        label="Every action"
        names={ACTION_NAMES}
        initial="go"
        chosen={draft.actions}
        onChange={(actions) => change({ actions })}
      />
      <Filter
        label="Every type"
        names={TYPE_NAMES}
        initial="list"
        chosen={draft.objectTypes}
        onChange={(objectTypes) => change({ objectTypes })}
      />
      {webhook && webhook.objectIds.length > 0 && (
        <FieldGroup hint={`Objects chosen through the API: ${webhook.objectIds.length}.`}>
          <SwitchField
            label="Every object"
            checked={draft.objectIds.length === 0}
            onChange={(all) => change({ objectIds: all ? [] : webhook.objectIds })}
          />
        </FieldGroup>
      )}
      {webhook && (
        <DeleteButton
          label="Delete Webhook"
          name={webhook.name}
          consequence="Its log goes too, and taps that are waiting are not sent."
          onDelete={() => webhooksApi.delete(webhook.id).then(onClose)}
        />
      )}
    </FormSheet>
  );
}

interface FilterProps<T extends string> {
  label: string;
  names: Record<T, string>;
  /** What is chosen when "every" is switched off. */
  initial: T;
  /** Empty for all. */
  chosen: T[];
  onChange(chosen: T[]): void;
}

function Filter<T extends string>({ label, names, initial, chosen, onChange }: FilterProps<T>) {
  const choices = chosen.length === 0 ? [] : (Object.keys(names) as T[]);
  return (
    <FieldGroup>
      <SwitchField label={label} checked={chosen.length === 0} onChange={(all) => onChange(all ? [] : [initial])} />
      {choices.map((choice) => (
        <SwitchField
          key={choice}
          label={names[choice]}
          checked={chosen.includes(choice)}
          onChange={(on) => onChange(on ? [...chosen, choice] : chosen.filter((other) => other !== choice))}
        />
      ))}
    </FieldGroup>
  );
}
