import { expect, it } from "vitest";
import { credentialIn } from "./credential";

it.each([
  [" ab-c.d_e\n", "ab-c.d_e"],
  ["http://192.168.1.9:8080/sign-in?code=abc.def", "abc.def"],
  ["http://booth/sign-in?from=mail&code=abc.\n  def#top", "abc.def"],
  ["http://booth/sign-in?code=", undefined],
  ["tökén", undefined],
  ["  ", undefined],
])("finds in %j the credential %j", (text, credential) => {
  expect(credentialIn(text)).toBe(credential);
});
