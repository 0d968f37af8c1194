// The layers of web/src, from the top down. A folder may import only from the folders that come after it in this list.
const LAYERS = {
  app: ["app"],
  screens: ["board", "boards", "consoles", "devices", "history", "objects", "shows", "system", "webhooks", "files"],
  openShow: ["frame", "session", "ui"],
  rules: ["editing", "tiles", "canvas", "gestures", "triggers", "sync", "drivers", "model"],
  ground: ["storage", "net", "api", "timing", "geometry"],
};

const FOLDERS = Object.values(LAYERS).flat();
const TESTS = "\\.test\\.ts$|^src/testing/";
const inAnyOf = (folders) => `^src/(${folders.join("|")})/`;

/** @type {import("dependency-cruiser").IConfiguration} */
export default {
  forbidden: [
    ...FOLDERS.map((folder, place) => ({
      name: "no-upward-import",
      comment: "Move what both sides need to a lower folder, or pass it down as an argument. See docs/client.md.",
      from: { path: inAnyOf([folder]), pathNot: TESTS },
      to: { path: "^src/", pathNot: inAnyOf(FOLDERS.slice(place)) },
    })),
    { name: "no-cycle", from: {}, to: { circular: true } },
    {
      name: "no-folder-outside-the-layers",
      comment: "Add the folder to LAYERS in web/.dependency-cruiser.js.",
      from: { path: "^src/", pathNot: [inAnyOf(FOLDERS), TESTS, "^src/main\\.tsx$"] },
      to: {},
    },
    {
      name: "no-views-in-rules",
      comment: "Rules and the ground are plain TypeScript. They keep state in signals, and views read those.",
      from: { path: inAnyOf([...LAYERS.rules, ...LAYERS.ground]) },
      to: { path: "node_modules/(preact|lucide-preact)/|\\.css$" },
    },
  ].map((rule) => ({ severity: "error", ...rule })),
  options: {
    doNotFollow: { path: "node_modules" },
    // An import of a type ties two modules together as much as any other.
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "default"] },
  },
};
