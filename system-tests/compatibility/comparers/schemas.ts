import { LOWER_LIMITS, type Schema, type Shape, shapesOf, UPPER_LIMITS } from "./shapes";

/** Whether a program sends the value to Showboard, or reads it. */
export type Direction = "input" | "output";

/** Finds where a program written against a released schema would fail against today's. */
export class SchemaComparer {
  constructor(
    private readonly releasedDocument: object,
    private readonly todaysDocument: object,
    private readonly direction: Direction,
  ) {}

  breaks(released: Schema, today: Schema | undefined, where: string): string[] {
    if (!today) return [`${where} is gone`];
    const [before, now] = [shapesOf(this.releasedDocument, released), shapesOf(this.todaysDocument, today)];
    const lost = before.flatMap((old) => {
      const closest = now
        .filter(({ type }) => this.fits(old.type, type))
        .map((shape) => this.shapeBreaks(old, shape, where))
        .sort((one, other) => one.length - other.length);
      return closest[0] ?? [`${where} is no longer ${old.type ?? "of any type"}`];
    });
    const surprises = now
      .filter(({ type }) => this.direction === "output" && !before.some((old) => this.fits(old.type, type)))
      .map(({ type }) => `${where} may now be ${type ?? "of any type"}`);
    return [...new Set([...lost, ...surprises])];
  }

  private fits(released: string | undefined, today: string | undefined): boolean {
    const [sent, understood] = this.direction === "input" ? [released, today] : [today, released];
    return understood === undefined || sent === understood || (sent === "integer" && understood === "number");
  }

  private shapeBreaks(old: Shape, now: Shape, where: string): string[] {
    const values = (old.enum ?? []).filter((value) => now.enum && !now.enum.includes(value));
    return [
      ...values.map((value) => `${where} has lost the value ${value}`),
      ...(this.direction === "input" ? newDemands(old, now, where) : lostPromises(old, now, where)),
      ...Object.entries(old.properties).flatMap(([name, field]) =>
        this.breaks(field, now.properties[name], `${where}.${name}`),
      ),
      ...(old.items ? this.breaks(old.items, now.items, `${where}[]`) : []),
    ];
  }
}

function newDemands(old: Shape, now: Shape, where: string): string[] {
  const tightened = [
    ...LOWER_LIMITS.filter((limit) => (now[limit] ?? -Infinity) > (old[limit] ?? -Infinity)),
    ...UPPER_LIMITS.filter((limit) => (now[limit] ?? Infinity) < (old[limit] ?? Infinity)),
    ...(now.enum && !old.enum ? ["list of values"] : []),
    // A pattern that still has all of the released one as an alternative takes all that it took.
    ...(now.pattern && now.pattern !== old.pattern && !now.pattern.startsWith(`${old.pattern}|`) ? ["pattern"] : []),
    ...(now.format && now.format !== old.format ? ["format"] : []),
  ];
  return [
    ...now.required.filter((name) => !old.required.includes(name)).map((name) => `${where}.${name} is now required`),
    ...tightened.map((limit) => `${where} has a stricter ${limit}`),
  ];
}

function lostPromises(old: Shape, now: Shape, where: string): string[] {
  return [
    ...old.required.filter((name) => !now.required.includes(name)).map((name) => `${where}.${name} may be left out`),
    ...(old.format && now.format !== old.format ? [`${where} is no longer a ${old.format}`] : []),
  ];
}
