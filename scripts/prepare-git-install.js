// A git URL installs the repository's root, so the root manifest stands in for the meta-package. Its siblings are on no
// registry, so this bundles them into the root's dist. npm runs `prepare` for that, and pnpm runs `prepack`. Under pnpm,
// `prepare` is a contributor's install, and there is nothing to do.
import { cpSync } from "node:fs";

const { npm_config_user_agent: agent = "", npm_lifecycle_event: event } = process.env;
if (event !== "prepare" || !agent.startsWith("pnpm/")) {
  const [{ build }, { library }] = await Promise.all([import("tsup"), import("../tsup.base.js")]);
  const entry = {
    index: "packages/pomkit/src/index.ts",
    reporter: "packages/pomkit/src/reporter.ts",
    redact: "packages/pomkit/src/redact.ts",
    "redact-thread": "packages/redact/src/redact-thread.ts",
  };
  await build({ ...library(entry), config: false, tsconfig: "scripts/tsconfig.bundle.json" });
  for (const name of ["skills", "CHANGELOG.md"]) cpSync(`packages/pomkit/${name}`, name, { recursive: true });
}
