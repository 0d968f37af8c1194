import { expect, test } from "./support/test";

// A service that ran out of memory is back within a second, and the system tests may not have noticed.
test("no part was restarted during the installation or the system tests", async ({ bareSite }) => {
  await bareSite.ready();
  expect(await bareSite.restarted()).toEqual([]);
});
