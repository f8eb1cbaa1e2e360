import { isDeepStrictEqual } from "node:util";
import type { FullConfig, FullProject, Suite } from "@playwright/test/reporter";

const NARROWING =
  /^(?:-[gG]|--(?:grep|grep-invert|last-failed|only-changed|test-list|test-list-invert|no-deps|ui|ui-host|ui-port)(?=$|=))/;
/** The flags of `playwright test` that a value may follow. Anything else that is no flag names files. */
const TAKES_VALUE =
  /^(?:-[cju]|--(?:add-reporter|browser|config|debug|global-timeout|last-failed-file|max-failures|output|repeat-each|reporter|retries|run-agents|shard|shuffle|timeout|trace|tsconfig|update-snapshots|update-source-method|workers))$/;

/** The argument that made Playwright run only some tests, if any. Playwright tells reporters this in no other way. */
export function narrowingArgument(argv: readonly string[]): string | undefined {
  const [command, ...args] = argv.slice(2);
  if (command !== "test") return command === "test-server" ? "an editor or UI mode" : undefined;
  let values = 0;
  for (const arg of args) {
    if (arg === "--") break;
    const flag = NARROWING.exec(arg)?.[0];
    if (flag) return flag;
    if (arg.startsWith("-")) values = /^--project($|=)/.test(arg) ? Infinity : Number(TAKES_VALUE.test(arg));
    else if (values-- <= 0) return "a file filter";
  }
  return undefined;
}

const selectionOf = ({ testDir, testMatch, testIgnore, grep, grepInvert }: FullProject): unknown[] => [
  testDir,
  testMatch,
  testIgnore,
  grep,
  grepInvert,
];

/** Leaving out a project makes a run partial only if it has tests of its own, which another browser has not. */
function leavesOutTests({ argv, projects }: FullConfig, suite: Suite): boolean {
  if (!argv.some((arg) => /^--project($|=)/.test(arg))) return false;
  const ran = suite.suites.flatMap((each) => each.project() ?? []).map(selectionOf);
  return projects.some((project) => !ran.some((selection) => isDeepStrictEqual(selection, selectionOf(project))));
}

/** Why a run that has ended covered only a part of the suite, or `undefined` if it covered all. */
export function whyPartial(config: FullConfig, suite: Suite): string | undefined {
  // The server behind UI mode and editors gives its configuration no arguments.
  const argument = narrowingArgument(config.argv.length > 0 ? config.argv : process.argv);
  if (argument) return argument;
  if (process.env.PWTEST_WATCH) return "watch mode";
  if (!config.shard && leavesOutTests(config, suite)) return "--project";
  return suite.allTests().some(({ results }) => results.length === 0) ? "it stopped early" : undefined;
}
