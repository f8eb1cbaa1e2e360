import { defineConfig } from "@playwright/test";

// The runner puts a copy of this file into the suite's folder, and gives it the rest in the environment.
const timeout = Number(process.env.APP_TIMEOUT);

export default defineConfig({
  fullyParallel: true,
  workers: Number(process.env.APP_WORKERS),
  timeout: 60_000,
  expect: { timeout },
  use: {
    baseURL: process.env.APP_URL,
    actionTimeout: timeout,
    navigationTimeout: 30_000,
    serviceWorkers: "block",
    launchOptions: {
      executablePath: process.env.CHROMIUM_PATH,
      // Keeps the browser on this machine.
      args: [
        "--disable-quic",
        "--disable-background-networking",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
      ],
    },
  },
  // Only because pomkit is linked from this repository: Playwright would compile its builds again.
  build: { external: ["**/packages/*/dist/**"] },
});
