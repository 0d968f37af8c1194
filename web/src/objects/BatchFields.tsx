import { useState } from "preact/hooks";
import type { ShowObject } from "../api/types";
import { defaultDriver } from "../drivers/drivers";
import { canBeMember } from "../drivers/support";
import { TYPE_NAMES } from "../model/catalog";
import { searchObjects } from "../model/search";
import { FieldGroup, SearchField, SelectField, TextField } from "../ui/fields";
import { ObjectSummary } from "../ui/ObjectSummary";
import { PagedList } from "../ui/PagedList";
import type { ObjectDraft } from "./object-draft";

interface Props {
  objects: readonly ShowObject[];
  draft: ObjectDraft;
  onChange(fields: Partial<ObjectDraft>): void;
}

const WAYS = { master: "A master", members: "Its members" };

/** Such as "list, scene or macro". */
function memberTypes(): string {
  const types = defaultDriver()?.types.filter(({ batchMember }) => batchMember) ?? [];
  const names = types.map(({ type }) => TYPE_NAMES[type].toLowerCase());
  return new Intl.ListFormat("en-GB", { type: "disjunction" }).format(names) || "member";
}

export function BatchFields({ objects, draft, onChange }: Props) {
  const master = defaultDriver()?.master;
  return (
    <>
      <FieldGroup
        hint={draft.batchBy === "master" ? master?.hint : `A tap fires each ${memberTypes()} that is ticked below.`}
      >
        <SelectField label="Fires" value={draft.batchBy} options={WAYS} onChange={(batchBy) => onChange({ batchBy })} />
        {draft.batchBy === "master" && master && (
          <TextField
            label="Master"
            type="number"
            inputMode="numeric"
            placeholder={`1 to ${master.highest}`}
            min={1}
            max={master.highest}
            value={draft.master}
            onInput={(master) => onChange({ master })}
          />
        )}
      </FieldGroup>
      {draft.batchBy === "members" && <Members objects={objects} draft={draft} onChange={onChange} />}
    </>
  );
}

function Members({ objects, draft: { members }, onChange }: Props) {
  const [query, setQuery] = useState("");
  const candidates = objects.filter(canBeMember);
  if (candidates.length === 0) return <p class="field-hint">Add a {memberTypes()} to this show first.</p>;

  function tick(id: string, ticked: boolean): void {
    // A member that has since been deleted has no row to untick, so it is dropped here.
    const others = members.filter((member) => member !== id && candidates.some((object) => object.id === member));
    onChange({ members: ticked ? [...others, id] : others });
  }

  return (
    <>
      <SearchField label="Search members" value={query} onInput={setQuery} />
      <PagedList
        label="Members"
        entries={searchObjects(candidates, query)}
        row={(object) => (
          <label class="row">
            <ObjectSummary object={object} />
            <input
              type="checkbox"
              class="tick"
              checked={members.includes(object.id)}
              onChange={(event) => tick(object.id, event.currentTarget.checked)}
            />
          </label>
        )}
      />
    </>
  );
}
