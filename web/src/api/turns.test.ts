import { expect, test } from "vitest";
import { takingTurns } from "./turns";

test("a sign-out waits for the renewal before it, even one that fails", async () => {
  const inTurn = takingTurns();
  const events: string[] = [];
  const renewal = inTurn(async () => {
    await new Promise((resolve) => setTimeout(resolve));
    events.push("renewal ends");
    throw new Error("lost");
  });
  const signOut = inTurn(async () => events.push("sign-out begins"));

  await expect(renewal).rejects.toThrow("lost");
  await signOut;
  expect(events).toEqual(["renewal ends", "sign-out begins"]);
});
