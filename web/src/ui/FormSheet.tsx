import type { ComponentChildren } from "preact";
import { SheetFrame } from "./SheetFrame";
import { useSubmit } from "./use-submit";

interface Props {
  title: string;
  submitLabel: string;
  /** The sheet closes when this succeeds, and shows the reason when it fails. */
  onSubmit(): Promise<unknown>;
  onClose(): void;
  children: ComponentChildren;
}

export function FormSheet({ title, submitLabel, onSubmit, onClose, children }: Props) {
  const { submit, busy, error } = useSubmit(() => onSubmit().then(onClose));
  return (
    <SheetFrame
      title={title}
      leading={
        <button type="button" class="text-button" onClick={onClose}>
          Cancel
        </button>
      }
      trailing={
        <button type="submit" class="text-button strong" disabled={busy}>
          {submitLabel}
        </button>
      }
      error={error}
      onSubmit={submit}
      onClose={onClose}
    >
      {children}
    </SheetFrame>
  );
}

/** The wording of a sheet that either changes something or makes a new one. */
export function editOrAdd(noun: string, existing: object | undefined): Pick<Props, "title" | "submitLabel"> {
  return existing ? { title: `Edit ${noun}`, submitLabel: "Save" } : { title: `New ${noun}`, submitLabel: "Add" };
}
