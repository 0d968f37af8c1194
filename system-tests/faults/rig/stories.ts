import { expect, test } from "@playwright/test";
import type { Kind } from "../checks/findings";
import { MadeUpRun } from "./made-up-run";

export type Story = (run: MadeUpRun) => void;

/** A test that the checker finds these kinds of violation in a story, and no others. */
export function judges(title: string, kinds: Kind[], story: Story): void {
  test(`the checker ${kinds.length > 0 ? `reports ${kinds.join(" and ")}` : "is content"} when ${title}`, () => {
    const run = new MadeUpRun();
    story(run);
    expect(new Set(run.verdict.violations.map(({ kind }) => kind))).toEqual(new Set(kinds));
  });
}
