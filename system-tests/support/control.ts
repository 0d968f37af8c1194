import { execFile } from "node:child_process";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { inCheckout } from "./checkout";

/** Compose's showboardctl, copied to `scratch` and set up for the running installation with that data folder. */
export async function showboardctl(
  scratch: string,
  dataFolder: string,
  url: string,
): Promise<(...args: string[]) => Promise<string>> {
  for (const folder of ["compose", "containers"])
    cpSync(inCheckout(`deploy/${folder}`), join(scratch, folder), {
      recursive: true,
      filter: (path) => !path.endsWith("/backups"),
    });
  const { tokenKey } = JSON.parse(readFileSync(join(dataFolder, "secrets.json"), "utf8"));
  writeFileSync(join(scratch, "compose/.env"), `SHOWBOARD_TOKEN_KEY=${tokenKey}\n`);
  const control = async (...args: string[]) =>
    (await promisify(execFile)(join(scratch, "compose/showboardctl"), args)).stdout.trim();
  await control("setup", url);
  return control;
}
