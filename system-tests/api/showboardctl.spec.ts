import { Api } from "../support/api";
import { showboardctl } from "../support/control";
import { expect, test } from "../support/test";

const data = process.env.SHOWBOARD_TEST_DATA ?? "";
test.skip(!data, "Needs the key of the suite's own installation.");

test("showboardctl signs a token and a sign-in link that the services accept", async ({ api }, testInfo) => {
  const control = await showboardctl(testInfo.outputPath(), data, api.url);

  expect((await new Api(api.url, await control("token")).send("GET", "/devices")).status).toBe(200);
  const signedIn = await fetch(await control("sign-in"), { redirect: "manual" });
  expect(signedIn.headers.get("Set-Cookie")).toContain("HttpOnly");
});
