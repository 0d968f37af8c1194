import { signIn } from "../support/test";
import { expect, test } from "./support/test";

test("the printed link signs a browser in until it signs out", async ({ page }) => {
  const signInHeading = page.getByRole("heading", { name: "Sign in to Showboard" });
  await page.goto("/");
  await expect(signInHeading).toBeVisible();

  await signIn(page);
  await expect(page.getByRole("heading", { name: "Shows", exact: true })).toBeVisible();
  expect(await page.evaluate(() => document.cookie)).toBe("");

  await page.getByRole("button", { name: "Sign Out" }).tap();
  await expect(signInHeading).toBeVisible();
  await page.reload();
  await expect(signInHeading).toBeVisible();
});

test("a mistyped link is explained", async ({ page }) => {
  await page.goto("/sign-in?code=mistyped");
  await expect(page.getByRole("alert")).toHaveText("That link is wrong, used or too old.");
});

test("pasting the token leads on to the board that was asked for", async ({ page, api, show, stage }) => {
  await page.goto(`/#/shows/${show.id}/boards/${stage.board.id}`);
  await page.getByLabel("Token").fill("mistyped");
  await page.getByRole("button", { name: "Sign In" }).tap();
  await expect(page.getByRole("alert")).toContainText("not accepted");

  await page.getByLabel("Token").fill(` ${api.token} `);
  await page.getByRole("button", { name: "Sign In" }).tap();
  await expect(page.getByRole("button", { name: "Walk-in" })).toBeVisible();
});

test("a panel whose cookie is about to lapse stays signed in by being open", async ({ tablet: { page }, context }) => {
  const inDays = (days: number) => Date.now() / 1000 + days * 86_400;
  await context.addCookies((await context.cookies()).map((cookie) => ({ ...cookie, expires: inDays(1) })));
  await page.reload();
  await expect.poll(async () => (await context.cookies())[0]?.expires).toBeGreaterThan(inDays(399));
});
