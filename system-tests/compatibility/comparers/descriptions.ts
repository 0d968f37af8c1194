import { type Direction, SchemaComparer } from "./schemas";
import { type OrReference, resolved, type Schema } from "./shapes";

const METHODS = ["get", "put", "post", "patch", "delete"] as const;

type Parameters = OrReference<{ name: string; in: string; required?: boolean; schema?: Schema }>[];
type Body = OrReference<{ required?: boolean; content?: Record<string, { schema?: Schema }> }>;
type Message = OrReference<{ payload?: Schema }>;
type Channel = OrReference<{ address: string | null; messages: Record<string, Message> }>;
type Security = Record<string, unknown>[];

interface Operation {
  parameters?: Parameters;
  requestBody?: Body;
  responses: Record<string, Body>;
  security?: Security;
}

/** An OpenAPI 3.1 or AsyncAPI 3.0 document, bundled into one file. */
export interface Description {
  security?: Security;
  paths?: Record<
    string,
    OrReference<{ parameters?: Parameters } & { [method in (typeof METHODS)[number]]?: Operation }>
  >;
  operations?: Record<string, { action: string; channel: Channel; messages?: Message[] }>;
}

/** Something that a program can use: a route, or a parameter, body or answer of one, or a channel's message. */
interface Offer {
  /** The route that it is part of. */
  route?: string;
  direction: Direction;
  schema?: Schema;
  required?: boolean;
}

/** All that the released document offers and today's does not, or does only on stricter terms. */
export function descriptionBreaks(released: Description, today: Description): string[] {
  const [before, now] = [offersIn(released), offersIn(today)];
  const lost = [...before].flatMap(([name, { direction, schema }]) => {
    if (!now.has(name)) return [`${name} is gone`];
    return schema ? new SchemaComparer(released, today, direction).breaks(schema, now.get(name)?.schema, name) : [];
  });
  const demanded = [...now]
    .filter(([name, { route = "", required }]) => required && before.has(route) && !before.get(name)?.required)
    .map(([name]) => `${name} is now required`);
  return [...lost, ...demanded];
}

export function offersIn(document: Description): Map<string, Offer> {
  return new Map([...routesIn(document), ...messagesIn(document)]);
}

function* routesIn(document: Description): Generator<[string, Offer]> {
  for (const [path, reference] of Object.entries(document.paths ?? {})) {
    const item = resolved(document, reference);
    for (const method of METHODS) {
      const operation = item[method];
      if (!operation) continue;
      const route = `${method.toUpperCase()} ${path}`;
      const security = operation.security ?? document.security ?? [];
      yield [route, { direction: "input" }];
      for (const scheme of security.length ? security.flatMap(Object.keys) : ["no token"])
        yield [`${route} with ${scheme}`, { direction: "input" }];
      for (const parameter of [...(item.parameters ?? []), ...(operation.parameters ?? [])]) {
        const { name, in: place, required, schema } = resolved(document, parameter);
        yield [`${route} ${place} ${name}`, { route, direction: "input", schema, required }];
      }
      if (operation.requestBody) yield* bodyOf(document, operation.requestBody, route, "body", "input");
      for (const [status, response] of Object.entries(operation.responses))
        yield* bodyOf(document, response, route, `answer ${status}`, "output");
    }
  }
}

function* bodyOf(
  document: Description,
  body: Body,
  route: string,
  name: string,
  direction: Direction,
): Generator<[string, Offer]> {
  const { required, content = {} } = resolved(document, body);
  yield [`${route} ${name}`, { route, direction, required }];
  for (const [type, { schema }] of Object.entries(content)) yield [`${route} ${name} (${type})`, { direction, schema }];
}

function* messagesIn(document: Description): Generator<[string, Offer]> {
  for (const [id, operation] of Object.entries(document.operations ?? {})) {
    const channel = resolved(document, operation.channel);
    const chosen = operation.messages?.map((message) => resolved(document, message));
    // The document speaks from Showboard's side.
    const direction = operation.action === "receive" ? "input" : "output";
    for (const [name, reference] of Object.entries(channel.messages)) {
      const message = resolved(document, reference);
      if (!chosen || chosen.includes(message))
        yield [`${channel.address ?? id} ${direction} ${name}`, { direction, schema: message.payload }];
    }
  }
}
