import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import AllRanReporter from "./all-ran-reporter.js";
import { TYPE_TESTS_CONFIG } from "./global-setup.js";

export default defineConfig({
  test: {
    reporters: ["dot", new AllRanReporter()],
    include: ["test/**/*.test.ts"],
    globalSetup: fileURLToPath(new URL("global-setup.js", import.meta.url)),
    // Node loads the builds itself, as it does for users.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    typecheck: { enabled: true, tsconfig: TYPE_TESTS_CONFIG, ignoreSourceErrors: true },
    // These only end a hang: a real Playwright run on a busy two-core machine is slow.
    testTimeout: 120_000,
    hookTimeout: 300_000,
    maxWorkers: 2,
    // A worker keeps Playwright loaded, and its browser open, from one file to the next.
    isolate: false,
    unstubEnvs: true,
  },
});
