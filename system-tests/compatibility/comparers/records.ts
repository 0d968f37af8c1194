/**
 * How today's value differs from the released one. An object may have gained fields. A list must have the same
 * entries: those with an id in any order, and others, such as a batch's members, in the same order.
 */
export function differences(released: unknown, today: unknown, where = ""): string[] {
  if (Array.isArray(released) && Array.isArray(today)) return listDifferences(released, today, where);
  if (isRecord(released) && isRecord(today))
    return Object.entries(released).flatMap(([field, value]) => differences(value, today[field], `${where}.${field}`));
  if (released === today) return [];
  return [`${where} was ${JSON.stringify(released)}, and is ${JSON.stringify(today) ?? "gone"}`];
}

function listDifferences(released: unknown[], today: unknown[], where: string): string[] {
  const entries = released.flatMap((entry, index) => {
    const id = idOf(entry);
    const match = id === undefined ? today[index] : today.find((each) => idOf(each) === id);
    return differences(entry, match, `${where}[${id ?? index}]`);
  });
  if (released.length === today.length) return entries;
  return [`${where} had ${released.length} entries, and has ${today.length}`, ...entries];
}

function idOf(entry: unknown): string | undefined {
  return isRecord(entry) && typeof entry.id === "string" ? entry.id : undefined;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
