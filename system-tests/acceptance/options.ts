import { inCheckout } from "../support/checkout";

function given(name: string): string {
  const value = process.env[name];
  if (value === undefined) throw new Error("Start these tests with deploy/acceptance/run.");
  return value;
}

/** What deploy/acceptance/run was told. It has checked them, and filled in the defaults. */
export const OPTIONS = {
  platform: given("ACCEPTANCE_PLATFORM"),
  scenarios: given("ACCEPTANCE_SCENARIOS").trim().split(" "),
  url: given("SHOWBOARD_URL"),
  keep: given("ACCEPTANCE_KEEP") !== "",
  kind: given("ACCEPTANCE_KIND"),
  prefix: given("ACCEPTANCE_PREFIX"),
  tag: given("ACCEPTANCE_TAG"),
  releaseRef: given("ACCEPTANCE_RELEASE_REF"),
  releaseTag: given("ACCEPTANCE_RELEASE_TAG"),
  namespace: given("ACCEPTANCE_NAMESPACE"),
  installer: given("ACCEPTANCE_INSTALLER"),
  values: given("ACCEPTANCE_VALUES"),
};

/** For the files that an installation is made from. */
export const SCRATCH = inCheckout(`.build/acceptance/${OPTIONS.platform}`);
export const RESULTS = inCheckout("system-tests/test-results/acceptance");
