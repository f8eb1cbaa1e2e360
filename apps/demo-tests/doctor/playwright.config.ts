import { defineConfig } from "@playwright/test";
import type { PomkitOptions } from "pomkit";
import demo from "../playwright.config";

const [setup, browser] = demo.projects ?? [];

export default defineConfig<PomkitOptions>({
  ...demo,
  outputDir: "../test-results",
  reporter: [["list"], ["html", { open: "never", outputFolder: "../playwright-report" }], ["./show-diagnosis.ts"]],
  use: { ...demo.use, actionTimeout: 2000, trace: "off" },
  projects: [
    { ...setup, testDir: "../tests" },
    { ...browser, testDir: "." },
  ],
});
