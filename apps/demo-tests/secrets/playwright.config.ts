import { defineConfig } from "@playwright/test";
import demo from "../playwright.config";

// The check starts servers of its own, and then runs the login with RUN_FOLDER and SHOP_URL set.
const { RUN_FOLDER: folder, SHOP_URL: baseURL } = process.env;
const use = { ...demo.projects?.[0]?.use };

export default defineConfig(
  { build: demo.build, timeout: 180_000, expect: { timeout: 30_000 }, workers: 1 },
  folder === undefined
    ? { testMatch: "no-leak.spec.ts", outputDir: "../test-results/secrets", reporter: "list", use }
    : {
        testMatch: "log-in.spec.ts",
        outputDir: `${folder}/results`,
        use: { ...use, baseURL, trace: "on" },
        reporter: [
          ["pomkit/redact"],
          ["list", { printSteps: true }],
          ["html", { open: "never", outputFolder: `${folder}/html` }],
          ["json", { outputFile: `${folder}/report.json` }],
          ["blob", { outputDir: `${folder}/blobs` }],
        ],
      },
);
