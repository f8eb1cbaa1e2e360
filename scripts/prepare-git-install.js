// For an install from git, npm runs `prepare` and pnpm runs `prepack`. Under pnpm, `prepare` is a contributor's install,
// and there is nothing to do.
const { npm_config_user_agent: agent = "", npm_lifecycle_event: event } = process.env;
if (event !== "prepare" || !agent.startsWith("pnpm/")) {
  const { bundleForGit } = await import("./git-bundle.js");
  await bundleForGit();
}
