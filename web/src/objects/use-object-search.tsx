import { Plus } from "lucide-preact";
import { useMemo, useState } from "preact/hooks";
import type { ObjectType, ShowObject } from "../api/types";
import { nextFreeNumber, referenceOf, TYPE_NAMES } from "../model/catalog";
import { type ObjectRange, parseReference, type Reference } from "../model/reference";
import { countMissing, searchObjects } from "../model/search";
import type { OpenShow } from "../session/open-show";
import { ObjectSheet } from "./ObjectSheet";
import { blankDraft } from "./object-draft";
import { RangeSheet } from "./RangeSheet";

const SUGGESTED_RANGE = 12;

/** A search of a show's objects, and the sheets that make what it did not find. */
export function useObjectSearch(show: OpenShow, onCreated?: (object: ShowObject) => void) {
  const [query, setQuery] = useState("");
  const [type, setType] = useState<ObjectType>();
  const [making, setMaking] = useState<Reference & { name?: string }>();
  const objects = show.sortedObjects.value;
  const found = useMemo(() => searchObjects(objects, query, type), [objects, query, type]);
  const reference = parseReference(query, type);
  const missing = reference && countMissing(objects, reference) > 0 ? reference : undefined;
  const newType = reference?.type ?? type ?? "group";
  const close = () => setMaking(undefined);

  function newObject(): void {
    // Words that found nothing are most likely the name of what is wanted.
    const name = !reference && found.length === 0 ? query.trim() : "";
    if (missing?.kind === "one") setMaking(missing);
    else setMaking({ kind: "one", type: newType, number: nextFreeNumber(objects, newType), cue: null, name });
  }

  function newRange(): void {
    const from = Number(nextFreeNumber(objects, newType));
    const suggested: ObjectRange = { kind: "range", type: newType, from, to: from + SUGGESTED_RANGE - 1 };
    setMaking(reference?.kind === "range" ? reference : suggested);
  }

  const makeMissing = missing && (() => setMaking(missing));

  const offer = missing && (
    <button type="button" class="row offer" onClick={makeMissing}>
      <span class="row-icon">
        <Plus size={22} />
      </span>
      Create{" "}
      {missing.kind === "one" ? referenceOf(missing) : `${TYPE_NAMES[missing.type]} ${missing.from} to ${missing.to}`}
    </button>
  );

  const sheet =
    making?.kind === "one" ? (
      <ObjectSheet
        show={show}
        initial={{ ...blankDraft(making.type, making.number), cue: making.cue ?? "", name: making.name ?? "" }}
        onSaved={onCreated}
        onClose={close}
      />
    ) : (
      making && <RangeSheet show={show} initial={making} onClose={close} />
    );

  const isRange = reference?.kind === "range";
  return { objects, found, query, isRange, setQuery, type, setType, newObject, newRange, makeMissing, offer, sheet };
}
