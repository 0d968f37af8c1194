import { closeSync, mkdirSync, openSync, rmSync, writeFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import { SCRIPT } from "../support/command";
import type { Installation } from "../support/installation";

const SIZE = "1g";

/** A real filesystem that can be filled: a tmpfs under an installation, in a mount namespace that ends with it. */
export class SmallDisk {
  private readonly ballast: string;

  private constructor(root: string, installation: Installation) {
    this.ballast = join(root, installation.dir, "ballast");
  }

  static async start(installation: Installation, ...flags: string[]): Promise<SmallDisk> {
    const script = join(installation.scratch, "on-small-disk");
    const inside = `mount -t tmpfs -o size=${SIZE},mode=700 disk "$DISK" && exec "$@"`;
    const asRoot = process.getuid?.() === 0 ? "" : "--map-root-user";
    const text = `#!/bin/sh\nexec unshare ${asRoot} --mount sh -c '${inside}' sh "$SCRIPT" "$@"\n`;
    writeFileSync(script, text, { mode: 0o700 });
    mkdirSync(installation.dir);
    installation.options = { script, env: { ...process.env, DISK: installation.dir, SCRIPT } };
    installation.root = `/proc/${(await installation.start(...flags)).pid}/root`;
    return new SmallDisk(installation.root, installation);
  }

  /** Takes whatever room there is now. */
  fill(): void {
    const file = openSync(this.ballast, "a");
    const block = Buffer.alloc(1 << 20);
    try {
      while (writeSync(file, block) > 0);
    } catch (failure) {
      if ((failure as NodeJS.ErrnoException).code !== "ENOSPC") throw failure;
    } finally {
      closeSync(file);
    }
  }

  free(): void {
    rmSync(this.ballast);
  }
}
