import { expect, it } from "vitest";
import { DESK, PLAIN } from "../testing/drivers";
import { blankDraft, fieldsOf, withDriver } from "./console-draft";

it("suggests the driver's name and port, and sends its settings as fields", () => {
  const draft = blankDraft(DESK, []);
  const typed = { ...draft, settings: { ...draft.settings, pause: "7" } };
  expect(fieldsOf(typed)).toMatchObject({ name: "Desk 1", port: 9001, listenPort: null, pause: 7, polite: true });
});

it("keeps what was typed, and nothing of the old driver, when the kind changes", () => {
  const draft = blankDraft(DESK, []);
  expect(withDriver(draft, PLAIN, [])).toMatchObject({ name: "Machine 1", port: "" });
  const fields = fieldsOf(withDriver({ ...draft, name: "Sound", port: "53000" }, PLAIN, []));
  expect(fields).toMatchObject({ name: "Sound", port: 53000, driver: "osc" });
  expect(fields).not.toHaveProperty("pause");
});
