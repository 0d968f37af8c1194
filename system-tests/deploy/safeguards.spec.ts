import { mkdirSync, writeFileSync } from "node:fs";
import { relative } from "node:path";
import { expect, test } from "@playwright/test";
import { stringify } from "yaml";
import { inCheckout } from "../support/checkout";
import { SERVICES } from "../support/installation";
import { composeFile, containersOf, kustomize, OVERLAYS, render } from "./manifests";

/** Where the backup looks for each service's image. */
const BACKUP_SETTINGS = {
  "show-object-service": "IMAGE_SHOW_OBJECTS",
  "board-service": "IMAGE_BOARDS",
  "trigger-service": "IMAGE_TRIGGERS",
  "sync-service": "IMAGE_SYNC",
};

test("deleting an overlay takes no namespace, secret or volume, and ha's stores are marked to be kept", () => {
  const kinds = OVERLAYS.flatMap(render).map(({ kind }) => kind);
  expect(kinds.filter((kind) => ["Namespace", "Secret", "PersistentVolumeClaim"].includes(kind))).toEqual([]);

  const stores = render("ha").filter(({ apiVersion }) => /cnpg|strimzi/.test(apiVersion));
  expect(stores.map(({ kind }) => kind)).toEqual(expect.arrayContaining(["Cluster", "Kafka", "KafkaTopic"]));
  for (const { metadata } of stores)
    expect(metadata).toMatchObject({
      labels: { "app.kubernetes.io/part-of": "showboard" },
      annotations: { "helm.sh/resource-policy": "keep" },
    });
});

test("a venue's overlay that changes the images tells the services and the backup of the new release", () => {
  const folder = test.info().outputPath("overlay");
  mkdirSync(folder);
  writeFileSync(
    `${folder}/kustomization.yaml`,
    stringify({
      resources: [relative(folder, inCheckout("deploy/kubernetes/rack"))],
      images: SERVICES.map((name) => ({ name: `showboard/${name}`, newName: `venue/${name}`, newTag: "next" })),
    }),
  );
  const containers = containersOf(kustomize(folder));
  const backup = containers.find(({ args }) => args?.includes("before-upgrades"));

  for (const [service, setting] of Object.entries(BACKUP_SETTINGS)) {
    const value = `venue/${service}:next`;
    expect(containers.find(({ image }) => image === value)?.env).toContainEqual({ name: "SERVICE_IMAGE", value });
    expect(backup?.env).toContainEqual({ name: setting, value });
  }
});

test("under Compose, each service and the backup know the service's image", () => {
  const { services } = composeFile();
  for (const [service, setting] of Object.entries(BACKUP_SETTINGS)) {
    const { image, environment } = services[service] ?? {};
    expect(image).toContain(service);
    expect([environment?.SERVICE_IMAGE, services.backup?.environment?.[setting]]).toEqual([image, image]);
  }
});

test("no probe takes a service out of use for the loss of PostgreSQL or Kafka", () => {
  for (const service of SERVICES)
    expect(containersOf(render("rack")).find(({ name }) => name === service)).toMatchObject({
      readinessProbe: { httpGet: { path: "/q/health/live" } },
      livenessProbe: { httpGet: { path: "/q/health/live" } },
    });
});

test("rack has host ports, and restricted has none", () => {
  const hostPorts = (overlay: string) =>
    containersOf(render(overlay)).flatMap(({ ports = [] }) => ports.flatMap(({ hostPort }) => hostPort ?? []));

  expect(hostPorts("rack")).toEqual([7002, 7003, 7004, 7005]);
  expect(hostPorts("restricted")).toEqual([]);
});
