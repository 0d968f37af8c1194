import type { Driver } from "../api/types";
import { drivers } from "../drivers/drivers";

const common = { hint: "", tried: false, choices: [] };

/** Unlike any real console, so that a rule written into the client fails the tests. */
export const DESK: Driver = {
  id: "hog",
  name: "Test desk",
  consoleName: "Desk",
  port: 9001,
  listenPort: 9002,
  setupSteps: [],
  settings: [
    { ...common, field: "pause", label: "Pause", kind: "number", initial: 3, min: 0, max: 9 },
    { ...common, field: "polite", label: "Polite", kind: "switch", initial: true },
  ],
  types: [
    { type: "group", actions: ["go"], hasState: false, batchMember: false },
    { type: "scene", actions: ["go", "release"], hasState: true, batchMember: true },
    { type: "list", actions: ["go", "release", "halt", "resume"], hasState: true, batchMember: true },
    { type: "batch", actions: ["go", "release", "halt"], hasState: false, batchMember: false },
  ],
  master: { highest: 12, actions: ["go", "resume"], hint: "" },
  simulator: true,
  testHint: null,
};

export const PLAIN: Driver = {
  ...DESK,
  id: "osc",
  name: "Plain",
  consoleName: "Machine",
  port: null,
  listenPort: null,
  settings: [],
  types: [],
  master: null,
  simulator: false,
};

drivers.value = [DESK, PLAIN];
