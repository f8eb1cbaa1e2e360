import { defineConfig } from "@playwright/test";
import type { PomkitOptions } from "pomkit";
import { appUrl, providerUrl } from "./servers/addresses.js";
import { USER_SESSION } from "./tests/sessions";

const chromium = {
  executablePath: process.env.CHROMIUM_PATH,
  // Keeps the browser on this machine.
  args: [
    "--disable-quic",
    "--disable-background-networking",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1",
  ],
};

// Only Chromium is tested. With Playwright's other browsers installed, BROWSERS=chromium,firefox,webkit adds them.
const browsers = (process.env.BROWSERS ?? "chromium").split(",") as ("chromium" | "firefox" | "webkit")[];

export default defineConfig<PomkitOptions>({
  testDir: "tests",
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  reporter: [["list"], ["html", { open: "never" }], ["pomkit/reporter"]],
  use: { baseURL: appUrl.origin, trace: "retain-on-failure", locatorUsage: true, logOptions: { level: "info" } },
  projects: [
    { name: "setup", testMatch: "*.setup.ts", use: { launchOptions: chromium } },
    ...browsers.map((browserName) => ({
      name: browserName,
      dependencies: ["setup"],
      use: {
        browserName,
        launchOptions: browserName === "chromium" ? chromium : {},
        sessionStorageState: USER_SESSION,
      },
    })),
  ],
  webServer: [
    { command: "node servers/apps.js", url: appUrl.href, cwd: import.meta.dirname },
    { command: "node servers/provider.js", port: Number(providerUrl.port), cwd: import.meta.dirname },
  ],
  // Only because pomkit is linked from this repository: Playwright would compile its builds again.
  build: { external: ["**/packages/*/dist/**"] },
});
