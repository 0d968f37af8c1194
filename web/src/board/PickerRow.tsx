import type { ShowObject } from "../api/types";
import { titleOf } from "../model/catalog";
import { ObjectSummary } from "../ui/ObjectSummary";

interface Props {
  object: ShowObject;
  /** Its place among the picked objects, from 1. */
  place: number | undefined;
  disabled: boolean;
  onChoose(): void;
  /** Given where several objects can be picked. */
  onToggle: (() => void) | undefined;
}

export function PickerRow({ object, place, disabled, onChoose, onToggle }: Props) {
  return (
    <>
      <button type="button" class="row" disabled={disabled} onClick={onChoose}>
        <ObjectSummary object={object} />
      </button>
      {onToggle && (
        <span class="pick-mark">
          <input
            type="checkbox"
            aria-label={`Pick ${titleOf(object)}`}
            checked={place !== undefined}
            disabled={disabled}
            onChange={onToggle}
          />
          <span aria-hidden="true">{place}</span>
        </span>
      )}
    </>
  );
}
