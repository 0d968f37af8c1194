import { signal } from "@preact/signals";
import type { Op } from "../api/types";
import type { RefusalHandler } from "../sync/edit-queue";
import { type BoardFacts, editFault, explainEditFault } from "./edit-check";
import { stepOf, type UndoStep } from "./undo-step";

export interface EditorOptions {
  facts(): BoardFacts;
  submit(ops: Op[], onRefused: RefusalHandler): void;
  warn(text: string): void;
}

const MAX_STEPS = 200;

/** The one way that this device changes a board: each edit is checked, sent, and kept as one undo step. */
export class Editor {
  private readonly steps = { undo: signal<readonly UndoStep[]>([]), redo: signal<readonly UndoStep[]>([]) };

  constructor(private readonly options: EditorOptions) {}

  can(direction: "undo" | "redo"): boolean {
    return this.steps[direction].value.length > 0;
  }

  /** Returns false, having said why, when the edit breaks a rule. */
  apply(ops: Op[]): boolean {
    const facts = this.options.facts();
    const fault = editFault(ops, facts);
    if (fault) {
      this.options.warn(explainEditFault(fault, facts.minItemSize));
      return false;
    }
    const step = stepOf(ops, facts.items);
    if (step.undo.length === 0) return true;
    this.steps.undo.value = [...this.steps.undo.value, step].slice(-MAX_STEPS);
    this.steps.redo.value = [];
    this.options.submit(ops, () => void this.forget(step));
    return true;
  }

  /** A step that has become impossible is dropped, so that the ones behind it stay within reach. */
  travel(direction: "undo" | "redo"): void {
    const step = this.steps[direction].value.at(-1);
    if (!step) return;
    const refuse = (reason: string) => {
      this.forget(step);
      return `Cannot ${direction}: the board has changed since. ${reason}`;
    };
    const facts = this.options.facts();
    const fault = editFault(step[direction], facts);
    if (fault) {
      this.options.warn(refuse(explainEditFault(fault, facts.minItemSize)));
      return;
    }
    this.forget(step);
    const back = this.steps[direction === "undo" ? "redo" : "undo"];
    back.value = [...back.value, step];
    this.options.submit(step[direction], refuse);
  }

  clearHistory(): void {
    for (const steps of Object.values(this.steps)) steps.value = [];
  }

  private forget(step: UndoStep): void {
    for (const steps of Object.values(this.steps)) steps.value = steps.value.filter((other) => other !== step);
  }
}
