import { createHash } from "node:crypto";
import { readdirSync, statSync } from "node:fs";
import { basename } from "node:path";
import { expect, test } from "@playwright/test";
import { parse } from "yaml";
import { inCheckout, readSource } from "../support/checkout";
import { SERVICES } from "../support/installation";

// These need no Helm: deploy/helm/generate compares the overlays with the chart, and records what it compared.
const STALE = "Run deploy/helm/generate";
const CHART = "deploy/helm/showboard";

function filesIn(folder: string): string[] {
  return readdirSync(inCheckout(folder), { recursive: true, encoding: "utf8" })
    .map((file) => `${folder}/${file}`)
    .filter((file) => statSync(inCheckout(file)).isFile());
}

test("neither the chart nor an overlay has changed since they were found equal", () => {
  const compared = [
    ...["Chart.yaml", "values.yaml"].map((file) => `${CHART}/${file}`),
    ...filesIn(`${CHART}/templates`),
    ...["base", "rack", "restricted", "ha"]
      .flatMap((overlay) => filesIn(`deploy/kubernetes/${overlay}`))
      .filter((file) => file.endsWith(".yaml")),
    "deploy/kubernetes/setup/backup-volume.yaml",
  ];
  const fingerprints = compared
    .sort()
    .map((file) => `${createHash("sha256").update(readSource(file)).digest("hex")} *${file.replace("deploy/", "")}`);

  expect(readSource("deploy/helm/generated.sha256").trim().split("\n"), STALE).toEqual(fingerprints);
});

test("the chart's scripts, gateway and alert rules are the ones that the overlays and Compose use", () => {
  const originals = ["deploy/kubernetes/base", "deploy/kubernetes/rack", "deploy/monitoring"].flatMap(filesIn);
  const copies = filesIn(`${CHART}/files`);

  expect(copies.map((copy) => basename(copy))).toEqual(expect.arrayContaining(["routes.conf", "alerts.yaml"]));
  for (const copy of copies) {
    const original = originals.filter((file) => basename(file) === basename(copy));
    expect(original.map(readSource), `${STALE}: ${copy}`).toEqual([readSource(copy)]);
  }
});

test("a new migration makes a new release, which is backed up first even under the same image tag", () => {
  const newest = [...SERVICES, "common/service"]
    .flatMap((module) => filesIn(`${module}/src/main/resources/db`))
    .map((file) => basename(file).replace(/^V|__.*/g, ""))
    .sort(new Intl.Collator("en", { numeric: true }).compare)
    .at(-1);

  expect(readSource("deploy/kubernetes/base/newest-migration.env"), STALE).toBe(`NEWEST_MIGRATION=${newest}\n`);
});

test("the chart and Compose name the images of this version", () => {
  const version = /<version>(.+?)(?:-.+?)?<\/version>/.exec(readSource("pom.xml"))?.[1];
  const tags = [...readSource("deploy/compose/compose.yaml").matchAll(/IMAGE_TAG:-(.+?)\}/g)].map(([, tag]) => tag);

  expect(parse(readSource(`${CHART}/Chart.yaml`))).toMatchObject({ version, appVersion: version });
  expect(tags).toEqual(SERVICES.map(() => version));
});
