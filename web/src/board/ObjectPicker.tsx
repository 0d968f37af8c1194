import { Plus } from "lucide-preact";
import { useEffect, useState } from "preact/hooks";
import type { ShowObject } from "../api/types";
import { TypeFilter } from "../objects/TypeFilter";
import { useObjectSearch } from "../objects/use-object-search";
import type { OpenShow } from "../session/open-show";
import { SearchField } from "../ui/fields";
import { PagedList } from "../ui/PagedList";
import { type Anchor, Popover } from "../ui/Popover";
import { hideToast } from "../ui/toast";
import { PickerRow } from "./PickerRow";
import "./picker.css";

interface Props {
  show: OpenShow;
  anchor: Anchor;
  /** The most objects that fit the region. With 1, only one can be picked. */
  capacity: number;
  /** In the order they were picked; never empty. */
  onPick(objects: ShowObject[]): void;
  onCancel(): void;
}

const ARROW_STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1 };

export function ObjectPicker({ show, anchor, capacity, onPick, onCancel }: Props) {
  const search = useObjectSearch(show, choose);
  const { objects, found, offer } = search;
  const [pickedIds, setPickedIds] = useState<string[]>([]);
  // Looked up afresh, because another device may delete an object after it was picked.
  const picked = pickedIds.flatMap((id) => show.store.objects.byId.get(id) ?? []);
  const places = new Map(picked.map(({ id }, index) => [id, index + 1]));
  const full = picked.length >= capacity;
  // A complaint about the previous drawing would read as one about this drawing.
  useEffect(hideToast, []);

  function add(more: readonly ShowObject[]): void {
    setPickedIds([...new Set([...places.keys(), ...more.map(({ id }) => id)])].slice(0, capacity));
  }

  function toggle(object: ShowObject): void {
    if (places.has(object.id)) setPickedIds(pickedIds.filter((id) => id !== object.id));
    else add([object]);
  }

  function choose(object: ShowObject): void {
    if (picked.length > 0) toggle(object);
    else onPick([object]);
  }

  /** Enter in the search field. What the search names outright comes before whatever merely resembles it. */
  function accept(event: Event): void {
    event.preventDefault();
    if (picked.length > 0) onPick(picked);
    else if (search.makeMissing) search.makeMissing();
    else if (search.isRange && found.length > 0) onPick(found.slice(0, capacity));
    else if (search.query.trim() && found[0]) onPick([found[0]]);
  }

  return (
    <>
      <Popover anchor={anchor} placement="right" label="Choose an object" onClose={onCancel} onKeyDown={steer}>
        <form class="picker" onSubmit={accept}>
          <div class="picker-bar">
            <SearchField label="Search objects" value={search.query} onInput={search.setQuery} />
            <button type="button" class="text-button" onClick={onCancel}>
              Cancel
            </button>
          </div>
          <TypeFilter value={search.type} onChange={search.setType} />
          <div class="picker-results" key={`${search.type} ${search.query}`}>
            {offer}
            {found.length === 0 && !offer && (
              <p>
                {objects.length === 0 ? "This show has no objects yet." : "Nothing matches."} To make one, search for
                its type and number, such as “group 12”.
              </p>
            )}
            <PagedList
              label="Objects"
              entries={found}
              row={(object) => (
                <PickerRow
                  object={object}
                  place={places.get(object.id)}
                  disabled={full && !places.has(object.id)}
                  onChoose={() => choose(object)}
                  onToggle={capacity > 1 ? () => toggle(object) : undefined}
                />
              )}
            />
          </div>
          <div class="picker-actions">
            {picked.length > 0 ? (
              <button type="button" class="text-button" onClick={() => setPickedIds([])}>
                Clear
              </button>
            ) : (
              <button type="button" class="text-button" onClick={search.newObject}>
                <Plus size={19} />
                New Object
              </button>
            )}
            {capacity > 1 && (
              <button
                type="button"
                class="text-button"
                disabled={full || found.every(({ id }) => places.has(id))}
                onClick={() => add(found)}
              >
                Pick All Shown
              </button>
            )}
            {picked.length > 0 && (
              <button type="button" class="button primary" onClick={() => onPick(picked)}>
                Place {picked.length}
              </button>
            )}
          </div>
          <p class="picker-limit" role="status">
            {full && `The area you drew holds no more than ${capacity}.`}
          </p>
        </form>
      </Popover>
      {search.sheet}
    </>
  );
}

/** Up and Down move between the search field and the rows, and typing anywhere goes to the field. */
function steer(event: KeyboardEvent, dialog: HTMLElement): void {
  const stops = [...dialog.querySelectorAll<HTMLElement>("[type=search], .row:enabled")];
  const step = ARROW_STEPS[event.key];
  if (step) {
    event.preventDefault();
    const from = stops.findIndex((stop) => (stop.closest("li") ?? stop).contains(document.activeElement));
    stops[Math.max(from, 0) + step]?.focus();
  } else if (/^\S$/u.test(event.key) && !event.ctrlKey && !event.metaKey) {
    stops[0]?.focus();
  }
}
