import { useState } from "preact/hooks";
import { FormSheet } from "./FormSheet";
import { FieldGroup, NameField } from "./fields";

interface Props {
  title: string;
  submitLabel: string;
  initialName: string;
  onSubmit(name: string): Promise<unknown>;
  onClose(): void;
}

export function NameSheet({ initialName, onSubmit, ...sheet }: Props) {
  const [name, setName] = useState(initialName);
  return (
    <FormSheet {...sheet} onSubmit={() => onSubmit(name.trim())}>
      <FieldGroup>
        <NameField value={name} onInput={setName} />
      </FieldGroup>
    </FormSheet>
  );
}
