import { expect, test } from "@playwright/test";
import { inCheckout } from "../../support/checkout";
import { complaintAboutKeys, propertiesReadIn, refusedFlags } from "./settings";

test("a flag that a command does not take is found", async () => {
  expect(await refusedFlags(inCheckout(""), "status", ["--data=1", "--port=1"])).toEqual(["--port=1"]);
});

test("a key that the launcher does not take is found", async () => {
  expect(await complaintAboutKeys(inCheckout(""), ["backup.folder", "backup.drive"])).toContain("backup.drive");
});

test("a property counts only while something reads it", () => {
  const source = `
    // "showboard.in-a-comment"
    showboard.only-a-default=1
    Journal(@ConfigProperty(name = "showboard.journal.dir") Path folder)`;
  expect(propertiesReadIn(source)).toEqual(["showboard.journal.dir"]);
});
