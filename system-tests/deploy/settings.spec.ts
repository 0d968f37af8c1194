import { readdirSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { inCheckout, readSource } from "../support/checkout";
import { SERVICES } from "../support/installation";
import { composeFile, containersOf, OVERLAYS, render } from "./manifests";

const REQUIRED = [
  "SHOWBOARD_DB_USER",
  "SHOWBOARD_DB_PASSWORD",
  "SHOWBOARD_TOKEN_KEY",
  "SHOWBOARD_EPOCH",
  "QUARKUS_CONFIG_LOCATIONS",
];
// Quarkus reads these, or hands them to the Kafka client, so no source of ours names them.
const READ_BY_QUARKUS = ["KAFKA_GROUP_INSTANCE_ID", "QUARKUS_CONFIG_LOCATIONS"];
const MIGRATION_GATE = "deploy/kubernetes/base/migration-gate.properties";

function found(text: string, pattern: RegExp): string[] {
  return [...text.matchAll(pattern)].map(([, match = ""]) => match);
}

/** The properties that a service's sources and defaults name, as environment variables. */
function readBy(service: string): string[] {
  const files = [`${service}/src/main`, "common/service/src/main"].flatMap((folder) =>
    readdirSync(inCheckout(folder), { recursive: true, encoding: "utf8" }).map((file) => `${folder}/${file}`),
  );
  const sources = (ending: string) => files.filter((file) => file.endsWith(ending)).map(readSource);
  const properties = [
    ...found(readSource(MIGRATION_GATE), /\$\{(\w+)/g),
    ...sources(".properties").flatMap((text) => [...found(text, /^([\w.-]+)=/gm), ...found(text, /\$\{([\w.-]+)/g)]),
    ...sources(".java").flatMap((text) => [
      ...found(text, /(?:@ConfigProperty\(\s*name = |get(?:Optional)?Value\()"([\w.-]+)"/g),
      // A name that is put together, as "showboard.internal-url." + owner, ends in a word quoted in the same file.
      ...found(text, /"(showboard\.[\w.-]+\.)" \+/g).flatMap((start) =>
        found(text, /"(\w+)"/g).map((end) => start + end),
      ),
    ]),
  ];
  return [...READ_BY_QUARKUS, ...properties.map((name) => name.toUpperCase().replace(/\W/g, "_"))];
}

function settingsIn(overlay: string, service: string): string[] {
  const manifests = render(overlay);
  const container = containersOf(manifests).find(({ name }) => name === service);
  const keysOfMap = (name?: string) =>
    Object.keys(manifests.find(({ kind, metadata }) => kind === "ConfigMap" && metadata.name === name)?.data ?? {});
  const keysOfSecret = (name?: string) =>
    found(readSource("deploy/kubernetes/showboardctl"), new RegExp(`make_secret ${name} (.*)`, "g")).flatMap((line) =>
      found(line, /(\w+)=/g),
    );
  return [
    ...(container?.env ?? []).map(({ name }) => name),
    ...(container?.envFrom ?? []).flatMap(({ configMapRef, secretRef }) =>
      configMapRef ? keysOfMap(configMapRef.name) : keysOfSecret(secretRef?.name),
    ),
  ];
}

for (const service of SERVICES) {
  test(`${service} is given what it needs, and only settings that it reads and the manual lists`, () => {
    const read = readBy(service);
    const documented = found(readSource("docs/deploying.md"), /`(\w+)`/g);
    const given = {
      ...Object.fromEntries(OVERLAYS.map((overlay) => [overlay, settingsIn(overlay, service)])),
      compose: Object.keys(composeFile().services[service]?.environment ?? {}),
    };
    for (const [where, settings] of Object.entries(given)) {
      expect(settings, where).toEqual(expect.arrayContaining(REQUIRED));
      expect(
        settings.filter((name) => !read.includes(name)),
        `never read, in ${where}`,
      ).toEqual([]);
      expect(
        settings.filter((name) => !documented.includes(name)),
        `not in the manual, in ${where}`,
      ).toEqual([]);
    }
  });

  test(`${service} is looked for on the port where it listens`, () => {
    const [port] = found(readSource(`${service}/src/main/resources/application.properties`), /http\.port=(\d+)/g);
    expect(readSource("deploy/kubernetes/base/gateway/upstreams.conf")).toContain(`server ${service}:${port};`);
    expect(readSource("deploy/compose/upstreams.conf")).toContain(`${service} { server 127.0.0.1:${port};`);
    expect(render("base").filter(({ metadata }) => metadata.name === service)).toMatchObject([
      { kind: "Service", spec: { ports: [{ port: Number(port) }] } },
      { spec: { template: { spec: { containers: [{ ports: [{ containerPort: Number(port) }] }] } } } },
    ]);
  });
}

test("each Kafka syncs every event, and closes its segments soon enough to drop them within 30 days", () => {
  const files = [
    "deploy/kubernetes/ha/kafka.yaml",
    "deploy/kubernetes/rack/kafka.sh",
    "deploy/servers/src/main/java/dev/showboard/servers/KafkaSettings.java",
  ];
  for (const file of files) {
    expect(found(readSource(file), /log\.flush\.interval\.messages\W+(\d+)/g), file).toEqual(["1"]);
    expect(found(readSource(file), /log\.roll\.hours\W+(\d+)/g), file).toEqual(["24"]);
  }
});

test("each way to install makes exactly the topics that the services use", () => {
  const source = readSource("common/core/src/main/java/dev/showboard/common/events/Topics.java");
  const topics = [...new Set(found(source, /"(showboard\.[\w-]+)"/g))].sort();

  expect(found(readSource("deploy/kubernetes/rack/kafka.sh"), /(showboard\.[\w-]+)/g).sort()).toEqual(topics);
  const declared = render("ha").filter(({ kind }) => kind === "KafkaTopic");
  expect(declared.map(({ metadata }) => metadata.name).sort()).toEqual(topics);
});
