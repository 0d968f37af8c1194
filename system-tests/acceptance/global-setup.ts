import { join } from "node:path";
import { OPTIONS, RESULTS } from "./options";
import { KafkaTunnel } from "./support/kafka-tunnel";
import { Site } from "./support/site";

/** Makes sure that no real installation is in the way, and gives what clears up after the run. */
export default async function claimPlatform(): Promise<() => Promise<void>> {
  const site = new Site();
  await site.platform.refuseIfTaken();
  if (!OPTIONS.keep) await site.platform.wipe();
  if ((await site.platform.instances()).length === 0 && (await site.health()).fromShowboard)
    throw new Error(`Another Showboard answers at ${OPTIONS.url}. The tests need that address to themselves.`);

  const tunnel = await KafkaTunnel.open(site.platform);
  process.env.SHOWBOARD_KAFKA = tunnel.address;
  const clearUp = async () => {
    tunnel.close();
    await site.saveLogs(join(RESULTS, "logs"));
    if (!OPTIONS.keep) await site.platform.wipe();
  };
  if (OPTIONS.scenarios.includes("system")) {
    try {
      await site.install();
      // The metrics of backups appear once one has been made.
      await site.control("backup");
      process.env.SHOWBOARD_TOKEN = await site.control("token");
      process.env.SHOWBOARD_SIGN_IN_CODE = (await site.control("sign-in")).replace(/.*code=/, "");
    } catch (failure) {
      await clearUp();
      throw failure;
    }
  }
  return clearUp;
}
