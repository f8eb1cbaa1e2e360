import { defineConfig } from "@playwright/test";

export default defineConfig({
  workers: 1,
  use: {
    baseURL: process.env.APP_URL,
    actionTimeout: 3000,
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
