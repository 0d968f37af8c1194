import { execFileSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import type { IContainer, IPodTemplateSpec } from "kubernetes-models/v1";
import { parse, parseAllDocuments } from "yaml";
import { inCheckout, readSource } from "../support/checkout";

export interface Manifest {
  apiVersion: string;
  kind: string;
  metadata: { name: string };
  data?: Record<string, string>;
  spec?: { replicas?: number; template?: IPodTemplateSpec; jobTemplate?: { spec: { template: IPodTemplateSpec } } };
}

export interface ComposeFile {
  services: Record<string, { image?: string; environment?: Record<string, string>; volumes?: string[] }>;
}

/** Every folder that Kustomize can build, the base included. */
export const OVERLAYS = readdirSync(inCheckout("deploy/kubernetes")).filter((folder) =>
  existsSync(inCheckout(`deploy/kubernetes/${folder}/kustomization.yaml`)),
);

const INSTALLED_KUBECTL = inCheckout(".build/tools/kubectl");
const rendered = new Map<string, Manifest[]>();

export function kustomize(folder: string): Manifest[] {
  const kubectl = existsSync(INSTALLED_KUBECTL) ? INSTALLED_KUBECTL : "kubectl";
  const text = execFileSync(kubectl, ["kustomize", folder], { encoding: "utf8" });
  return parseAllDocuments(text).map((document): Manifest => document.toJS());
}

export function render(overlay: string): Manifest[] {
  const manifests = rendered.get(overlay) ?? kustomize(inCheckout(`deploy/kubernetes/${overlay}`));
  rendered.set(overlay, manifests);
  return manifests;
}

export function podOf({ kind, spec }: Manifest): IPodTemplateSpec["spec"] {
  return kind === "CronJob" ? spec?.jobTemplate?.spec.template.spec : spec?.template?.spec;
}

export function containersOf(manifests: Manifest[]): IContainer[] {
  return manifests.flatMap((manifest) => podOf(manifest)?.containers ?? []);
}

export function composeFile(): ComposeFile {
  return parse(readSource("deploy/compose/compose.yaml"), { merge: true });
}
