import { sessionApi, signedIn } from "../api/client";
import { hasStatus } from "../api/error";
import type { Device } from "../api/types";
import { deviceDatabase } from "../storage/device-database";
import { readSetting, writeSetting } from "../storage/settings";
import { keepShowList } from "../storage/show-list";
import { me } from "./access";
import { credentialIn } from "./credential";

const NOT_ACCEPTED = "That was not accepted. A code works once, for 15 minutes; the admin’s link lasts one day.";
const COOKIE_LOST =
  "That was accepted, but its cookie did not come back. Allow cookies for this address. A proxy in front must pass them on, and may set X-Forwarded-Proto to https only for an https address.";
const PAIRING_CODE = /^[\w-]{1,20}$/;

/** A browser that was signed in starts without asking, so that it opens offline. The first 401 corrects it. */
export function resumeSession(): void {
  const known = readSetting("device") as Device | null;
  if (known?.role && readSetting("signedIn") === true) {
    me.value = known;
    signedIn.value = true;
  }
  me.subscribe((device) => device && writeSetting("device", device));
  // A device that has been revoked must not keep its copies of shows.
  signedIn.subscribe((value) => value === false && void keepShowList(deviceDatabase, []));
  signedIn.subscribe((value) => value !== undefined && writeSetting("signedIn", value));
}

/** Takes a sign-in link, its code or a token. A home-screen app has its own cookies and no address bar for a link. */
export async function signInWith(text: string): Promise<Device> {
  const credential = credentialIn(text);
  if (!credential) throw new Error(NOT_ACCEPTED);
  const device = await present(credential);
  // Without this, the form would come back with no word of why.
  await sessionApi.read().catch((failure: unknown) => {
    if (hasStatus(failure, 401)) throw new Error(COOKIE_LOST);
  });
  return device;
}

async function present(credential: string): Promise<Device> {
  try {
    // A code and a token look alike.
    if (PAIRING_CODE.test(credential)) return await sessionApi.pair(credential);
    return await sessionApi.signIn(credential).catch((failure: unknown) => {
      if (!hasStatus(failure, 401)) throw failure;
      return sessionApi.redeem(credential);
    });
  } catch (failure) {
    throw hasStatus(failure, 401) ? new Error(NOT_ACCEPTED) : failure;
  }
}

/** Clears this browser's copies of shows. Waiting edits stay, and are sent after the next sign-in. */
export async function signOut(): Promise<void> {
  await sessionApi.signOut();
  signedIn.value = false;
}
