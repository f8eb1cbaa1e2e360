import { commands, library } from "../../tsup.base.js";

export default [
  // The builds run side by side, so each cleans only its own files.
  { ...library(), clean: ["!cli/**", "!worker.cjs", "!preload.cjs", "!page/**"] },
  commands(["src/cli/pomkit-fix.ts", "src/cli/redaction.ts", "src/cli/reporter.ts"]),
  // These are required in Playwright's processes.
  {
    ...commands({ worker: "src/worker/start.ts", preload: "src/worker/preload.ts" }),
    format: ["cjs"],
    outDir: "dist",
    clean: false,
  },
  // The review page.
  {
    ...commands({ main: "src/review/page/main.ts", style: "src/review/page/style.css" }),
    platform: "browser",
    outDir: "dist/page",
  },
];
