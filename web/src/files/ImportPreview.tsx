import { Notice } from "../ui/Notice";
import { ObjectSummary } from "../ui/ObjectSummary";
import type { ImportResult } from "./transfer";
import "./files.css";
export function ImportPreview({ result }: { result: ImportResult }) {
  const { created, updated, unchanged, preview = [], notes = [] } = result;
  const more = created + updated - preview.length;
  return (
    <>
      <p class="import-counts" role="status">
        {created.toLocaleString()} new, {updated.toLocaleString()} changed, {unchanged.toLocaleString()} unchanged
      </p>
      {notes.length > 0 && <Notice tone="warning">{notes.join("\n")}</Notice>}
      {preview.length > 0 && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it.
        <ul class="field-group import-preview" aria-label="Preview" tabIndex={0}>
          {preview.map(({ change, object }) => (
            <li key={object.id} class="row">
              <ObjectSummary object={object} />
              <span class="row-detail">{change === "created" ? "New" : "Changed"}</span>
            </li>
          ))}
          {more > 0 && <li class="row row-detail">and {more.toLocaleString()} more</li>}
        </ul>
      )}
    </>
  );
}
