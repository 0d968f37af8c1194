import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Ajv2020 } from "ajv/dist/2020.js";
import formats from "ajv-formats";
import { inCheckout } from "./checkout";
import { SERVICES } from "./installation";

/** Every "METHOD /path" that the services' resources and sockets declare. */
export function declaredRoutes(): string[] {
  return SERVICES.flatMap((service) => {
    const sources = inCheckout(`${service}/src/main/java`);
    return readdirSync(sources, { recursive: true, encoding: "utf8" })
      .filter((file) => file.endsWith(".java"))
      .flatMap((file) => routesIn(readFileSync(join(sources, file), "utf8")));
  });
}

function routesIn(source: string): string[] {
  const socket = /@WebSocket\(path = (?:"(.+?)"|[\w.]*PATH)/.exec(source);
  if (socket) return [`GET ${socket[1] ?? /PATH = "(.+?)"/.exec(source)?.[1]}`];
  const base = /^@Path\("(.*?)"\)/m.exec(source)?.[1];
  if (base === undefined) return [];
  return source.split("\n\n").flatMap((member) => {
    const method = /^ +@(GET|POST|PUT|PATCH|DELETE)$/m.exec(member)?.[1];
    const tail = /^ +@Path\("(.*?)"\)/m.exec(member)?.[1];
    return method ? [`${method} ${tail ? join(base, tail) : base}`] : [];
  });
}

/** Checks values against the schemas inside a description. */
export class Schemas {
  private readonly ajv = new Ajv2020({ strict: false, allErrors: true });

  constructor(document: object) {
    formats.default(this.ajv);
    this.ajv.addSchema(document, "document");
  }

  /** What is wrong with the value, counting a field of its own that is not described. */
  faults(path: string[], value: unknown): string[] {
    const $ref = `document#/${path.map((key) => encodeURIComponent(key.replaceAll("/", "~1"))).join("/")}`;
    const validate = this.ajv.compile({ $ref, unevaluatedProperties: false });
    return validate(value)
      ? []
      : (validate.errors ?? []).map(
          (fault) => `${fault.instancePath} ${fault.message} ${JSON.stringify(fault.params)}`,
        );
  }
}
