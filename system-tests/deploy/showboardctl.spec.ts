import { execFile } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { expect, test } from "@playwright/test";
import { inCheckout } from "../support/checkout";

// kubectl and docker are scripts here, which play a cluster or an engine in trouble. deploy/acceptance uses real ones.

interface Outcome {
  failed: boolean;
  errors: string;
  /** The arguments of each call of kubectl or docker. */
  calls: string[];
}

/** `answers` holds the branches of a shell `case` on the arguments of kubectl or docker. */
function showboardctl(platform: "kubernetes" | "compose", answers: string, url = "http://127.0.0.1:1") {
  const scratch = test.info().outputPath();
  for (const folder of ["compose", "containers", "kubernetes"])
    cpSync(inCheckout(`deploy/${folder}`), `${scratch}/${folder}`, {
      recursive: true,
      filter: (path) => !path.endsWith("/backups"),
    });
  writeFileSync(`${scratch}/compose/.env`, `SHOWBOARD_TOKEN_KEY=key\nSHOWBOARD_PUBLIC_URL=${url}\n`);
  mkdirSync(`${scratch}/bin`);
  const script = `#!/usr/bin/env bash\necho "$@" >>"${scratch}/calls"\ncase "$*" in\n${answers}\nesac\n`;
  for (const program of ["kubectl", "docker"]) writeFileSync(`${scratch}/bin/${program}`, script, { mode: 0o755 });

  const env = { PATH: `${scratch}/bin:${process.env.PATH}`, SHOWBOARD_TIMEOUT: "2" };
  return (...args: string[]) =>
    new Promise<Outcome>((resolve) => {
      writeFileSync(`${scratch}/calls`, "");
      execFile(`${scratch}/${platform}/showboardctl`, args, { env }, (failure, _, errors) =>
        resolve({ failed: failure !== null, errors, calls: readFileSync(`${scratch}/calls`, "utf8").split("\n") }),
      );
    });
}

test("a restore on a cordoned node names the cause, stops no service and leaves no job", async () => {
  const control = showboardctl(
    "kubernetes",
    `*"get secret"* | *"get configmap"*) echo found ;;
     *"get pod --selector job-name"*) echo "1 node(s) were unschedulable" ;;`,
  );
  const { failed, errors, calls } = await control("restore", "showboard-20260101T050000Z");

  expect([failed, errors]).toEqual([true, expect.stringMatching(/unschedulable.*Nothing was changed/s)]);
  expect(calls).toContainEqual(expect.stringContaining("delete job backup-check-"));
  expect(calls).not.toContainEqual(expect.stringContaining("statefulset"));
});

test("a cluster that does not answer is given up on, and no secret is taken for missing", async () => {
  const { failed, errors, calls } = await showboardctl(
    "kubernetes",
    `*"get namespace"*) echo found ;; *) exec sleep 60 ;;`,
  )("setup", "http://127.0.0.1:1");

  expect([failed, errors]).toEqual([true, expect.stringContaining("kubectl did not finish within 2 s")]);
  expect(calls).not.toContainEqual(expect.stringContaining("create"));
});

test("a backup that hangs under Compose is given up on, and its container removed", async () => {
  const { failed, errors, calls } = await showboardctl("compose", `"compose run"*) exec sleep 60 ;;`)("backup");

  expect([failed, errors]).toEqual([true, expect.stringMatching(/within 2 s.*No backup was made/s)]);
  expect(calls).toContainEqual(expect.stringMatching(/^rm --force showboard-backup-/));
});

test("republish names the part that is not ready", async () => {
  const server = createServer((_, response) => response.writeHead(503).end('{"detail":"Not ready: board-service."}'));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const { failed, errors } = await showboardctl("compose", "", url)("republish");
  server.close();

  expect([failed, errors]).toEqual([true, expect.stringContaining("answers 503: Not ready: board-service.")]);
});

test("setup restarts the running services for a new address, and none for the same", async () => {
  const control = showboardctl("compose", `"compose ps"*) printf 'sync-service\\nbackup\\n' ;;`);

  expect((await control("setup", "http://127.0.0.1:2")).calls).toContain(
    "compose up --detach --no-deps sync-service backup",
  );
  expect(await control("setup", "http://127.0.0.1:2")).toEqual({ failed: false, errors: "", calls: [""] });
});
