import { useState } from "preact/hooks";
import { FormSheet } from "../ui/FormSheet";
import { FieldGroup, NameField } from "../ui/fields";
import { FileField } from "./FileField";
import { Progress, UploadProgress } from "./Progress";
import { filesApi } from "./transfer";

const DISABLED_CONSOLES = "Its consoles arrive disabled, so nothing fires until you have checked and enabled them.";

interface Props {
  onMade(): void;
  onClose(): void;
}

export function OpenShowFileSheet({ onMade, onClose }: Props) {
  const [file, setFile] = useState<File>();
  const [sent, setSent] = useState<number>();

  async function open(): Promise<void> {
    if (!file) throw new Error("Choose a show file first.");
    setSent(0);
    await filesApi.importShow(file, setSent).finally(() => setSent(undefined));
    onMade();
  }

  return (
    <FormSheet title="Import Show" submitLabel="Import" onSubmit={open} onClose={onClose}>
      <FieldGroup hint={`A show file becomes a new show. ${DISABLED_CONSOLES}`}>
        <FileField accept=".json" file={file} onChoose={setFile} />
      </FieldGroup>
      {sent !== undefined && <UploadProgress sent={sent} working="Building the show…" />}
    </FormSheet>
  );
}

export function DuplicateShowSheet({
  showId,
  initialName,
  onMade,
  onClose,
}: Props & { showId: string; initialName: string }) {
  const [name, setName] = useState(initialName);
  const [busy, setBusy] = useState(false);

  async function duplicate(): Promise<void> {
    setBusy(true);
    await filesApi.duplicateShow(showId, name.trim()).finally(() => setBusy(false));
    onMade();
  }

  return (
    <FormSheet title="Duplicate Show" submitLabel="Duplicate" onSubmit={duplicate} onClose={onClose}>
      <FieldGroup hint={DISABLED_CONSOLES}>
        <NameField value={name} onInput={setName} />
      </FieldGroup>
      {busy && <Progress label="Building the copy…" />}
    </FormSheet>
  );
}
