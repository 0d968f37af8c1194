import type { ComponentChildren } from "preact";
import { Modal } from "./Modal";
import { Notice } from "./Notice";

interface Props {
  title: string;
  formClass?: string;
  /** The two ends of the bar. */
  leading: ComponentChildren;
  trailing: ComponentChildren;
  /** Stays in sight while the body scrolls. */
  error?: string;
  onSubmit(event: Event): void;
  onClose(): void;
  children: ComponentChildren;
}

export function SheetFrame({ title, formClass, leading, trailing, error, onSubmit, onClose, children }: Props) {
  return (
    <Modal kind="sheet" label={title} onClose={onClose}>
      <form class={formClass} onSubmit={onSubmit}>
        <header class="dialog-bar">
          {leading}
          <h2 class="one-line">{title}</h2>
          {trailing}
        </header>
        {error && <Notice tone="error">{error}</Notice>}
        <div class="sheet-body">{children}</div>
      </form>
    </Modal>
  );
}
