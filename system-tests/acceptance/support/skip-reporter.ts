import type { Reporter, TestCase, TestResult } from "@playwright/test/reporter";

/** Ends the report with each test that did not apply, and why. */
export default class SkipReporter implements Reporter {
  private readonly lines: string[] = [];

  onTestEnd(test: TestCase, { status }: TestResult): void {
    const reason = test.annotations.find(({ type }) => type === "skip")?.description;
    if (status === "skipped" && reason) this.lines.push(`  Skipped: ${test.title}\n    ${reason}`);
  }

  onEnd(): void {
    if (this.lines.length > 0) console.log(`\n${this.lines.join("\n")}`);
  }
}
