import { OPTIONS } from "../options";
import { type CommandLine, run } from "./programs";

export function kubectlLine(...args: string[]): CommandLine {
  return { words: ["kubectl", "--namespace", OPTIONS.namespace, ...args] };
}

/** In the tests' own namespace. */
export function kubectl(...args: string[]): Promise<string> {
  return run(kubectlLine(...args));
}

export async function listed<Item>(...args: string[]): Promise<Item[]> {
  return JSON.parse(await kubectl("get", ...args, "--output", "json")).items;
}

/** Such as "deployment.apps/gateway". */
export async function namesOf(kinds: string): Promise<string[]> {
  return (await kubectl("get", kinds, "--output", "name")).match(/\S+/g) ?? [];
}

/** Until then, the pods of an earlier installation would pass for ready. */
export async function awaitRollouts(): Promise<void> {
  for (const workload of await namesOf("statefulsets,deployments"))
    await kubectl("rollout", "status", workload, "--timeout", "10m");
}

/** The showboardctl of a checkout or a release. */
export function showboardctlOf(root: string, ...args: string[]): CommandLine {
  return {
    words: [`${root}/deploy/kubernetes/showboardctl`, ...args],
    env: { ...process.env, SHOWBOARD_NAMESPACE: OPTIONS.namespace },
  };
}
