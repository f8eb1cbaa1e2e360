import { commands, library } from "../../tsup.base.js";

export default [
  // The builds run side by side, so each cleans only its own files.
  { ...library(), clean: ["!cli/**", "!worker.cjs"] },
  commands(["src/cli/pomkit-fix.ts", "src/cli/redaction.ts", "src/cli/reporter.ts"]),
  // The doctor requires this in Playwright's workers.
  { ...commands({ worker: "src/worker/start.ts" }), format: ["cjs"], outDir: "dist", clean: false },
];
