// The steps that the commands share. Each takes the projects that it is for, so that a command does only what it needs.
import { run } from "./run.js";

process.env.TURBO_TELEMETRY_DISABLED = "1";

const filters = (projects) => projects.map(({ directory }) => `--filter=${directory}`);

/** Installs what the root and these projects list, or what every project lists. What is there already stays. */
export function install(projects = []) {
  run("pnpm", "install", "--loglevel=warn", ...filters(projects));
}

/** The command for Turbo's tasks, two at once, so that no core is idle while a test waits or a package ends. */
export const turboCommand = (args, projects = []) => ["turbo", "run", ...args, ...filters(projects), "--concurrency=2"];

export const turbo = (args, projects) => run(...turboCommand(args, projects));

/** Builds these projects and those that they depend on, or every project. */
export const build = (projects = []) => turbo(["build", "--output-logs=errors-only"], projects);

/** The module that finds or installs a browser. It can load only after an install. */
export const chromium = () => import("../tooling/test-support/src/chromium.js");
