// For an install from git, npm runs `prepare` and pnpm runs `prepack`. Under pnpm, `prepare` is a contributor's install,
// and there is nothing to do.
import { existsSync, writeFileSync } from "node:fs";

const { npm_config_user_agent: agent = "", npm_lifecycle_event: event } = process.env;

// npm runs it twice in its temporary clone: when it installs the dependencies there, with this variable, and when it packs.
const isInTemporaryClone = process.env._PACOTE_NO_PREPARE_ !== undefined;
const BUNDLED = ".scratch/bundled";

if ((event !== "prepare" || !agent.startsWith("pnpm/")) && !existsSync(BUNDLED)) {
  const { bundleForGit } = await import("./git-bundle.js");
  await bundleForGit();
  if (isInTemporaryClone) writeFileSync(BUNDLED, "");
}
