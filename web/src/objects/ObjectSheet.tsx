import { useLayoutEffect, useRef } from "preact/hooks";
import { objectsApi } from "../api/client";
import type { ObjectType, ShowObject } from "../api/types";
import { nextFreeNumber, TYPE_NAMES, titleOf } from "../model/catalog";
import type { OpenShow } from "../session/open-show";
import { DeleteButton } from "../ui/DeleteButton";
import { editOrAdd, FormSheet } from "../ui/FormSheet";
import { FieldGroup, SelectField, TextField } from "../ui/fields";
import { useDraft } from "../ui/use-draft";
import { BatchFields } from "./BatchFields";
import { LookFields } from "./LookFields";
import { OutputFields } from "./OutputFields";
import { fieldsOf, type ObjectDraft, patchOf } from "./object-draft";

interface Props {
  show: OpenShow;
  /** The object as it was when the sheet opened; undefined to make one. */
  object?: ShowObject;
  initial: ObjectDraft;
  /** Not called if the sheet was cancelled while the server was still answering. */
  onSaved?(object: ShowObject): void;
  onClose(): void;
}

export function ObjectSheet({ show, object, initial, onSaved, onClose }: Props) {
  const { objects } = show.store;
  const freeNumber = (type: ObjectType) => nextFreeNumber(show.sortedObjects.value, type);
  const [draft, change] = useDraft(initial);
  const open = useRef(true);
  useLayoutEffect(
    () => () => {
      open.current = false;
    },
    [],
  );

  function changeType(type: ObjectType): void {
    const numberWasSuggested = !object && draft.number === freeNumber(draft.type);
    change({ type, number: numberWasSuggested ? freeNumber(type) : draft.number });
  }

  async function save(): Promise<void> {
    const saved = object
      ? await objectsApi.change(object.id, patchOf(initial, draft))
      : await objectsApi.create({ showId: show.id, ...fieldsOf(draft) });
    objects.merge([saved]);
    if (open.current) onSaved?.(saved);
  }

  async function remove({ id }: ShowObject): Promise<void> {
    await objectsApi.delete(id);
    objects.merge([], [id]);
    onClose();
  }

  return (
    <FormSheet {...editOrAdd("Object", object)} onSubmit={save} onClose={onClose}>
      <FieldGroup
        hint={draft.type === "list" ? "With a cue, a tap goes to that cue; without, to the next." : undefined}
      >
        <SelectField label="Type" value={draft.type} options={TYPE_NAMES} onChange={changeType} />
        <TextField
          label="Number"
          inputMode={draft.type === "list" ? "numeric" : "decimal"}
          value={draft.number}
          onInput={(number) => change({ number })}
          required
        />
        {draft.type === "list" && (
          <TextField
            label="Cue"
            inputMode="decimal"
            placeholder="Optional"
            value={draft.cue}
            onInput={(cue) => change({ cue })}
          />
        )}
        <TextField
          label="Name"
          placeholder="Optional"
          maxLength={200}
          value={draft.name}
          onInput={(name) => change({ name })}
          first
        />
      </FieldGroup>
      <LookFields look={draft} onChange={change} />
      <OutputFields consoles={show.triggers.news.consoles.value} draft={draft} onChange={change} />
      {draft.type === "batch" && draft.messages.length === 0 && (
        <BatchFields
          objects={show.sortedObjects.value.filter(({ id }) => id !== object?.id)}
          draft={draft}
          onChange={change}
        />
      )}
      {object && (
        <DeleteButton
          label="Delete Object"
          name={titleOf(object)}
          consequence="Its tiles are removed from every board. Nothing changes on the console."
          onDelete={() => remove(object)}
        />
      )}
    </FormSheet>
  );
}
