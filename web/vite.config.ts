import { loadEnv } from "vite";
import { defineConfig } from "vitest/config";
import { apiDocuments } from "./scripts/api-documents.mjs";

export default defineConfig(({ mode }) => {
  const target = loadEnv(mode, ".", "SHOWBOARD_").SHOWBOARD_URL ?? "http://127.0.0.1:8080";
  // The Host header is kept, because the services compare it with Origin.
  const frontDoor = { target, changeOrigin: false, ws: true };
  const serving = {
    host: "127.0.0.1",
    // The browser tests open this name, so that the page is not a secure context.
    allowedHosts: ["showboard.test"],
    proxy: { "/api/": frontDoor, "/sign-in": frontDoor, "/pair": frontDoor, "/health": frontDoor },
  };
  return {
    plugins: [apiDocuments()],
    build: { target: ["es2022", "safari16"], assetsInlineLimit: 0 },
    server: serving,
    preview: serving,
    test: { setupFiles: ["src/testing/seed.ts", "src/testing/drivers.ts"] },
  };
});
