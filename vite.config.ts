import { defineConfig } from "vite";
import { figure } from "./scripts/figure.js";

export default defineConfig({
  // Relative addresses let the built site work under any sub-path.
  base: "./",
  publicDir: false,
  plugins: [figure],
  server: { host: "127.0.0.1", watch: { ignored: ["**/target/**"] } },
  preview: { host: "127.0.0.1" },
  optimizeDeps: { entries: ["index.html"] },
  worker: { rolldownOptions: { checks: { bundlerTimings: false } } },
  build: {
    // The oldest browsers, which index.html checks for and docs/install.md names.
    target: ["chrome111", "edge111", "firefox121", "safari16.4"],
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
});
