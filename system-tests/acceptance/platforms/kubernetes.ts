import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import type { IJob } from "kubernetes-models/batch/v1";
import type { INamespace, IPod } from "kubernetes-models/v1";
import { inCheckout } from "../../support/checkout";
import { OPTIONS, SCRATCH } from "../options";
import { Helm, type Installer, Kustomize } from "./installers";
import { awaitRollouts, kubectl, kubectlLine, listed, namesOf, showboardctlOf } from "./kubectl";
import { type Instance, isPart, type Part, type Platform } from "./platform";
import { type CommandLine, run, unpackRelease } from "./programs";

const NAME = "app.kubernetes.io/name";
/** Only a namespace with this label is ever changed or deleted. */
const OURS = "showboard.dev/acceptance";
const WAIT = ["--timeout", "10m"];

const selecting = (parts: Part[]) => ["--selector", `${NAME} in (${parts})`];
const workloadOf = (part: Part) =>
  `${["postgres", "kafka", "trigger-service"].includes(part) ? "statefulset" : "deployment"}/${part}`;

/** The cluster that kubectl points at. */
export class Kubernetes implements Platform {
  readonly kafkaPort = 9092;
  private readonly installer: Installer =
    OPTIONS.installer === "helm" ? new Helm() : new Kustomize(inCheckout(""), OPTIONS.tag);

  async refuseIfTaken(): Promise<void> {
    await this.hasNamespace();
    const rivals = [
      ...(await listed<IPod>("pods", "--all-namespaces", ...selecting(["trigger-service"]))),
      ...(await listed<IPod>("ingresses", "--all-namespaces", "--field-selector", "metadata.name=showboard")),
    ];
    const elsewhere = rivals.map(({ metadata }) => metadata?.namespace).find((name) => name !== OPTIONS.namespace);
    if (elsewhere)
      throw new Error(`Showboard is installed in the namespace ${elsewhere}. The tests would take its traffic.`);
  }

  async install(replicas: number): Promise<void> {
    await this.installBy(this.installer, replicas);
  }

  async installRelease(): Promise<void> {
    const release = join(SCRATCH, "release");
    await unpackRelease(release);
    await this.installBy(new Kustomize(release, OPTIONS.releaseTag), 1);
  }

  remove(): Promise<void> {
    return this.installer.remove();
  }

  async wipe(): Promise<void> {
    if (await this.hasNamespace()) await kubectl("delete", "namespace", OPTIONS.namespace, ...WAIT);
    rmSync(SCRATCH, { recursive: true, force: true });
  }

  async instances(): Promise<Instance[]> {
    return (await listed<IPod>("pods")).flatMap(({ metadata, spec, status }) => {
      const part = metadata?.labels?.[NAME];
      if (!isPart(part)) return [];
      const containers = [...(status?.initContainerStatuses ?? []), ...(status?.containerStatuses ?? [])];
      const passes = status?.conditions?.some(({ type, status }) => type === "Ready" && status === "True") ?? false;
      return {
        part,
        id: `${metadata?.uid}`,
        image: `${spec?.containers[0]?.image}`,
        ready: passes && !metadata?.deletionTimestamp,
        restarts: containers.reduce((sum, { restartCount }) => sum + restartCount, 0),
      };
    });
  }

  async stop(...parts: Part[]): Promise<void> {
    await kubectl("scale", ...parts.map(workloadOf), "--replicas", "0");
    await kubectl("wait", "pods", ...selecting(parts), "--for", "delete", ...WAIT);
  }

  async start(...parts: Part[]): Promise<void> {
    await kubectl("scale", ...parts.map(workloadOf), "--replicas", "1");
  }

  async replace(...parts: Part[]): Promise<void> {
    await kubectl("delete", "pods", ...selecting(parts), ...WAIT);
  }

  async roll(part: Part): Promise<void> {
    await kubectl("rollout", "restart", workloadOf(part));
    await kubectl("rollout", "status", workloadOf(part), ...WAIT);
  }

  async loseVolumes(): Promise<void> {
    const claims = await namesOf("persistentvolumeclaims");
    await kubectl("delete", ...claims.filter((claim) => !claim.endsWith("/backups")), ...WAIT);
  }

  showboardctl(...args: string[]): CommandLine {
    return showboardctlOf(inCheckout(""), ...args);
  }

  inside(part: Part, ...command: string[]): CommandLine {
    return kubectlLine("exec", "--stdin", workloadOf(part), "--", ...command);
  }

  async besideBackups(...command: string[]): Promise<string> {
    const name = `reader-${Date.now()}`;
    const job: IJob = JSON.parse(
      await kubectl("create", "job", name, "--from", "cronjob/backup", "--dry-run=client", "--output", "json"),
    );
    for (const container of job.spec?.template.spec?.containers ?? []) Object.assign(container, { command, args: [] });
    await run(kubectlLine("create", "--filename", "-"), JSON.stringify(job));
    const conditions = () => kubectl("get", "job", name, "--output", "jsonpath={.status.conditions[*].type}");
    await expect.poll(conditions).toMatch(/Complete|Failed/);
    const printed = await kubectl("logs", `job/${name}`);
    expect(await conditions(), printed).toContain("Complete");
    await kubectl("delete", "job", name);
    return printed;
  }

  async logs(): Promise<Record<string, string>> {
    const logs: Record<string, string> = {
      "pods.txt": await kubectl("describe", "pods"),
      "events.txt": await kubectl("get", "events", "--sort-by", "lastTimestamp"),
    };
    for (const pod of await namesOf("pods")) {
      const read = (...flags: string[]) => kubectl("logs", pod, "--all-containers", ...flags).catch(() => "");
      logs[`${pod.replace("pod/", "")}.log`] = `${await read("--previous")}\n${await read()}`;
    }
    return logs;
  }

  private async installBy(installer: Installer, replicas: number): Promise<void> {
    const namespace = {
      apiVersion: "v1",
      kind: "Namespace",
      metadata: { name: OPTIONS.namespace, labels: { [OURS]: "true" } },
    };
    if (!(await this.hasNamespace())) await run(kubectlLine("create", "--filename", "-"), JSON.stringify(namespace));
    await installer.install(replicas);
    await awaitRollouts();
  }

  /** Throws if it is there and these tests did not make it. */
  private async hasNamespace(): Promise<boolean> {
    const [found] = await listed<INamespace>("namespaces", "--field-selector", `metadata.name=${OPTIONS.namespace}`);
    if (found && found.metadata?.labels?.[OURS] !== "true")
      throw new Error(
        `The namespace ${OPTIONS.namespace} was not made by these tests, which would delete it. Name a new one.`,
      );
    return found !== undefined;
  }
}
