import { commands, library } from "../../tsup.base.js";

export default [
  // The two builds run side by side, so each cleans only its own files.
  { ...library(), clean: ["!cli/**"] },
  commands(["src/cli/pomkit-fix.ts", "src/cli/redaction.ts", "src/cli/reporter.ts"]),
];
