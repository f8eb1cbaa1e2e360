import { defineConfig } from "@playwright/test";
import demo from "../../../apps/demo-tests/playwright.config";
import type { PomkitOptions } from "pomkit";

const [setup, browser] = demo.projects ?? [];

export default defineConfig<PomkitOptions>({
  ...demo,
  timeout: 1_200_000,
  outputDir: "../test-results",
  reporter: "dot",
  use: { ...demo.use, trace: "off", locatorUsage: false },
  projects: [
    { ...setup, testDir: "../../../apps/demo-tests/tests" },
    { ...browser, testDir: "." },
  ],
});
