// npm installs a git URL's root, so the root manifest stands in for the meta-package. Its siblings are on no registry,
// so this bundles them into the root's dist. Under pnpm this is a contributor's install, and there is nothing to do.
if (!process.env.npm_config_user_agent?.startsWith("pnpm/")) {
  const [{ build }, { library }] = await Promise.all([import("tsup"), import("../tsup.base.js")]);
  const entry = ["packages/pomkit/src/index.ts", "packages/pomkit/src/reporter.ts"];
  await build({ ...library(entry), config: false, tsconfig: "scripts/tsconfig.bundle.json" });
}
