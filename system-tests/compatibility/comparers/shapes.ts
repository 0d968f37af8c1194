export const LOWER_LIMITS = ["minimum", "exclusiveMinimum", "minLength", "minItems"] as const;
export const UPPER_LIMITS = ["maximum", "exclusiveMaximum", "maxLength", "maxItems"] as const;
type Limits = Partial<Record<(typeof LOWER_LIMITS | typeof UPPER_LIMITS)[number], number>>;

export interface Schema extends Limits {
  $ref?: string;
  allOf?: Schema[];
  oneOf?: Schema[];
  anyOf?: Schema[];
  type?: string | string[];
  const?: unknown;
  enum?: unknown[];
  pattern?: string;
  format?: string;
  properties?: Record<string, Schema>;
  required?: string[];
  items?: Schema;
}

/** One of the forms that a schema allows, with its references followed and its `allOf` merged. */
export interface Shape extends Pick<Schema, "enum" | "pattern" | "format" | "items">, Limits {
  type?: string;
  properties: Record<string, Schema>;
  required: string[];
}

export function shapesOf(document: object, schema: Schema): Shape[] {
  const { $ref, allOf = [], oneOf, anyOf, type, const: only, properties = {}, required = [], ...rest } = schema;
  const own: Shape = { ...rest, ...(only !== undefined && { enum: [only] }), properties, required };
  const choices = oneOf ?? anyOf;
  return [
    ...($ref ? [shapesOf(document, pointedAt(document, $ref))] : []),
    ...allOf.map((part) => shapesOf(document, part)),
    ...(choices ? [choices.flatMap((choice) => shapesOf(document, choice))] : []),
  ].reduce(
    (shapes, others) => shapes.flatMap((shape) => others.flatMap((other) => both(shape, other))),
    type ? [type].flat().map((one) => ({ ...own, type: one })) : [own],
  );
}

export type OrReference<T> = T | { $ref: string };

export function resolved<T extends object>(document: object, value: OrReference<T>): T {
  return "$ref" in value ? resolved(document, pointedAt<OrReference<T>>(document, value.$ref)) : value;
}

function pointedAt<T>(document: object, reference: string): T {
  const target = reference
    .split("/")
    .slice(1)
    .map((key) => decodeURIComponent(key).replaceAll("~1", "/").replaceAll("~0", "~"))
    .reduce<unknown>((value, key) => (value as Record<string, unknown> | undefined)?.[key], document);
  if (target === undefined) throw new Error(`${reference} leads nowhere.`);
  return target as T;
}

function both(one: Shape, other: Shape): Shape[] {
  if (one.type && other.type && one.type !== other.type) return [];
  const properties = { ...one.properties };
  for (const [name, schema] of Object.entries(other.properties))
    properties[name] = name in properties ? { allOf: [properties[name] ?? {}, schema] } : schema;
  const values = one.enum && other.enum && { enum: one.enum.filter((value) => other.enum?.includes(value)) };
  return [{ ...other, ...one, ...values, properties, required: [...one.required, ...other.required] }];
}
