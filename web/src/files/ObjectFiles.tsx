import { FileDown, FileUp } from "lucide-preact";
import { useState } from "preact/hooks";
import type { OpenShow } from "../session/open-show";
import { ImportSheet } from "./ImportSheet";
import { filesApi } from "./transfer";
export function ObjectFiles({ show }: { show: OpenShow }) {
  const [importing, setImporting] = useState(false);
  return (
    <div class="file-actions">
      {show.editable && (
        <button type="button" class="text-button" onClick={() => setImporting(true)}>
          <FileUp size={18} />
          Import…
        </button>
      )}
      {show.sortedObjects.value.length > 0 && (
        <button type="button" class="text-button" onClick={() => filesApi.exportObjects(show.id)}>
          <FileDown size={18} />
          Export CSV
        </button>
      )}
      {importing && show.editable && <ImportSheet show={show} onClose={() => setImporting(false)} />}
    </div>
  );
}
