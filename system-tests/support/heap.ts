import { execFile } from "node:child_process";
import { promisify } from "node:util";
import type { Installation, Part } from "./installation";

/** By what Quarkus logs as it starts. */
export function isNative(installation: Installation, part: Part): boolean {
  return installation.read(`logs/${part}.log`).includes(" native (powered by Quarkus");
}

/** The megabytes that a part's heap holds after a full collection, which the JDK's histogram begins with. */
export async function liveMegabytes(installation: Installation, part: Part): Promise<number> {
  const { pid } = installation.status.processes[part];
  const { stdout } = await promisify(execFile)("jcmd", [`${pid}`, "GC.class_histogram"], { maxBuffer: 2 ** 26 });
  const total = /^Total\s+\d+\s+(\d+)/m.exec(stdout)?.[1];
  if (!total) throw new Error(`jcmd gave no total: ${stdout.slice(0, 200)}`);
  return Math.round((10 * Number(total)) / 2 ** 20) / 10;
}
