import type { ShowObject } from "../api/types";
import { referenceOf, titleOf } from "../model/catalog";
import { tilePaint } from "../model/colors";
import "./object-summary.css";

/** The inside of a list row: the object's look in small, its title and how the console knows it. */
export function ObjectSummary({ object }: { object: ShowObject }) {
  const { fill, edge, ink } = tilePaint(object.color, object.outlined);
  return (
    <>
      <span class="swatch" aria-hidden="true" style={{ background: fill, borderColor: edge ?? fill, color: ink }}>
        {object.number.length <= 3 && object.number}
      </span>
      <span class="row-text">
        <span class="row-title one-line">{titleOf(object)}</span>
        {object.name && <span class="row-detail one-line">{referenceOf(object)}</span>}
      </span>
    </>
  );
}
