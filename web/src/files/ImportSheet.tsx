import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import { messageOf } from "../api/error";
import type { OpenShow } from "../session/open-show";
import { FieldGroup, SwitchField } from "../ui/fields";
import { Notice } from "../ui/Notice";
import { SheetFrame } from "../ui/SheetFrame";
import { useSubmit } from "../ui/use-submit";
import { FileField } from "./FileField";
import { ImportPreview } from "./ImportPreview";
import { Progress, UploadProgress } from "./Progress";
import { filesApi, type ImportResult } from "./transfer";
import "./files.css";

const FORMATS = ".csv,.tsv,.txt,.xlsx,.xml";
const TYPING_PAUSE_MS = 300;

type Check = { sent: number } | { result: ImportResult } | { error: string };

/** Asks the server what importing would do, and again whenever the source changes. */
function useCheck(showId: string, source: Blob | undefined, cues: boolean): Check | undefined {
  const [check, setCheck] = useState<Check>();
  useLayoutEffect(() => {
    setCheck(source && { sent: 0 });
    if (!source) return;
    let current = true;
    const report = (news: Check) => current && setCheck(news);
    const ask = () =>
      filesApi
        .importObjects(showId, source, { dryRun: true, cues }, (sent) => report({ sent }))
        .then(
          (result) => report({ result }),
          (failure) => report({ error: messageOf(failure) }),
        );
    const timer = setTimeout(ask, source instanceof File ? 0 : TYPING_PAUSE_MS);
    return () => {
      current = false;
      clearTimeout(timer);
    };
  }, [showId, source, cues]);
  return check;
}

export function ImportSheet({ show, onClose }: { show: OpenShow; onClose(): void }) {
  const [file, setFile] = useState<File>();
  const [pasted, setPasted] = useState("");
  const [cues, setCues] = useState(false);
  const [sent, setSent] = useState<number>();
  const [arriving, setArriving] = useState<{ before: number; created: number }>();
  const source = useMemo(() => file ?? (pasted.trim() ? new Blob([pasted]) : undefined), [file, pasted]);
  const check = useCheck(show.id, source, cues);
  const isXml = file ? /\.xml$/i.test(file.name) : pasted.trimStart().startsWith("<");
  const count = show.sortedObjects.value.length;
  const arrived = arriving && count - arriving.before >= arriving.created;
  useEffect(() => {
    if (arrived) onClose();
  }, [arrived]);

  const { submit, busy, error } = useSubmit(async () => {
    if (!source) return;
    setSent(0);
    const { created } = await filesApi.importObjects(show.id, source, { dryRun: false, cues }, setSent);
    setArriving({ before: count, created });
  });
  const ready = check && "result" in check && check.result.created + check.result.updated > 0;

  return (
    <SheetFrame
      title="Import Objects"
      formClass="file-sheet"
      leading={
        <button type="button" class="text-button" onClick={onClose}>
          {busy || arriving ? "Hide" : "Cancel"}
        </button>
      }
      trailing={
        <button type="submit" class="text-button strong" disabled={!ready || busy || arriving !== undefined}>
          Import
        </button>
      }
      error={error}
      onSubmit={submit}
      onClose={onClose}
    >
      {arriving ? (
        <Progress
          label={`Saved. ${Math.max(0, count - arriving.before).toLocaleString()} of ${arriving.created.toLocaleString()} new objects have reached this device.`}
          done={(count - arriving.before) / Math.max(1, arriving.created)}
        />
      ) : busy ? (
        <UploadProgress sent={sent ?? 0} working="Saving…" />
      ) : (
        <>
          <FieldGroup hint="CSV, TSV, Excel or a cue list exported from the desk as XML. A table needs the headers type and number. Objects that the show already has are updated.">
            <FileField
              accept={FORMATS}
              file={file}
              onChoose={(chosen) => {
                setFile(chosen);
                setPasted("");
              }}
            />
            <textarea
              class="pasted-cells"
              aria-label="Pasted cells"
              placeholder="Or paste cells here, with their header row"
              rows={3}
              spellcheck={false}
              value={pasted}
              onInput={(event) => {
                setPasted(event.currentTarget.value);
                setFile(undefined);
              }}
            />
            {(isXml || cues) && <SwitchField label="Include each list’s cues" checked={cues} onChange={setCues} />}
          </FieldGroup>
          {check && "sent" in check && <UploadProgress sent={check.sent} working="Checking…" />}
          {check && "error" in check && <Notice tone="error">{check.error}</Notice>}
          {check && "result" in check && <ImportPreview result={check.result} />}
        </>
      )}
    </SheetFrame>
  );
}
