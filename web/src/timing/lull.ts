/** Calls back once nothing has stirred it for a while. Stirring sets no timer while one runs, so it is cheap every frame. */
export class Lull {
  private timer: ReturnType<typeof setTimeout> | undefined;
  private stirredAt = 0;

  constructor(
    private readonly ms: number,
    private readonly onLull: () => void,
  ) {}

  stir(): void {
    this.stirredAt = performance.now();
    if (this.timer === undefined) this.wait(this.ms);
  }

  cancel(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private wait(ms: number): void {
    this.timer = setTimeout(() => {
      const left = this.stirredAt + this.ms - performance.now();
      this.timer = undefined;
      if (left > 1) this.wait(left);
      else this.onLull();
    }, ms);
  }
}
