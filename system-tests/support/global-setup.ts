import { fileURLToPath } from "node:url";

import { Installation } from "./installation";
import { freePort } from "./ports";
import { Replicas } from "./replicas";

const KEPT_LOGS = fileURLToPath(new URL("../test-results/logs", import.meta.url));

/** Starts the installation that the tests share, unless SHOWBOARD_URL names one that is running already. */
export default async function startSharedInstallation(): Promise<(() => Promise<void>) | undefined> {
  if (process.env.SHOWBOARD_URL || isUnwanted()) return undefined;
  const installation = await Installation.create();
  let replicas: Replicas | undefined;
  const dispose = async () => {
    await replicas?.stop();
    await installation.dispose(KEPT_LOGS);
  };
  try {
    if (process.env.SHOWBOARD_REPLICAS === "2") {
      const port = await freePort();
      await installation.start("--public-url", `http://127.0.0.1:${port}`);
      replicas = await Replicas.start(installation.dir);
      process.env.SHOWBOARD_URL = await replicas.balanced(port);
    } else {
      await installation.start();
      process.env.SHOWBOARD_URL = installation.url;
      process.env.SHOWBOARD_TEST_DATA = installation.dir;
    }
  } catch (failure) {
    await dispose();
    throw failure;
  }
  process.env.SHOWBOARD_TOKEN = installation.token;
  process.env.SHOWBOARD_SIGN_IN_CODE = installation.signInCode;
  process.env.SHOWBOARD_KAFKA = installation.status.kafka;
  return dispose;
}

/** Playwright does not tell a global setup which projects were chosen. */
function isUnwanted(): boolean {
  const choices = process.argv.join(" ").match(/--project[ =].*?(?= -|$)/g);
  return choices?.every((choice) => /^--project[ =](compatibility|deploy|faults)$/.test(choice)) ?? false;
}
