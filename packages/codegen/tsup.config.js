import { commands, library } from "../../tsup.base.js";

export default [
  // The two builds run side by side, so each cleans only its own files.
  { ...library(), clean: ["!cli/**"] },
  commands(["src/cli/generate-index.ts", "src/cli/pomkit-codegen.ts"]),
];
