import type { ComponentChildren } from "preact";
import { SheetFrame } from "./SheetFrame";

/** A sheet with nothing to submit. */
export function InfoSheet({
  title,
  onClose,
  children,
}: {
  title: string;
  onClose(): void;
  children: ComponentChildren;
}) {
  return (
    <SheetFrame
      title={title}
      leading={<span />}
      trailing={
        <button type="button" class="text-button strong" onClick={onClose}>
          Done
        </button>
      }
      onSubmit={(event) => event.preventDefault()}
      onClose={onClose}
    >
      {children}
    </SheetFrame>
  );
}
