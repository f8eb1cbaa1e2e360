// Checks the labels and the seeded bugs with plain Playwright, for every suite or those that are named.
//
// A file in `labels/` holds:
// - `red`: why each test is red on the new release: `locator`, `flow`, `expectedText`, `removed` or `other`.
//   A `flow` may name its `step` (`open`, `confirm`, `select` or `drop`), and have `mends` that turn it green.
// - `mends`: `[file, from, to]` edits of locators alone, which turn exactly the `locator` tests green.
// - `bugs`: each bug's `kind`, `test` and `fault`, and perhaps a harmless `rename` with its `mends`.
//   In `flows`, the `rename` is that test's changed flow.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { Copy, using } from "./copy.js";
import { seedScript } from "./seed.js";
import { chooseSuites } from "./suites.js";

function check(claim, results, isGreen) {
  const wrong = results.filter((result) => result.green !== isGreen(result.title));
  console.log(`${wrong.length === 0 ? "ok  " : "FAIL"} ${claim} (${results.length} tests)`);
  for (const { title, error } of wrong) console.log(`  ${title}: ${error ?? "is green"}`);
  if (wrong.length > 0) process.exitCode = 1;
}

const run = (suite, server, edits = []) =>
  using(server, ({ origin }) =>
    using(new Copy(suite), (copy) => {
      copy.edit(edits);
      return copy.test(origin);
    }),
  );

/** Runs each bug's test on a server of its own, whose page lacks only that bug's fault. */
async function runSpared(suite, bugs, edits = []) {
  const servers = await Promise.all(bugs.map((bug) => suite.serve("old", seedScript(suite.bugs, bug))));
  const projects = bugs.map(({ test }, index) => ({ name: `${index}`, test, use: { baseURL: servers[index].origin } }));
  const config = `import base from "./playwright.config.js";
    const projects = ${JSON.stringify(projects)}.map(({ test, ...rest }) => ({ ...rest, grep: new RegExp(test + "$") }));
    export default { ...base, projects };`;
  try {
    return await using(new Copy(suite), (copy) => {
      copy.edit(edits);
      writeFileSync(join(copy.folder, "spared.config.ts"), config);
      return copy.test(servers[0].origin, "--config=spared.config.ts");
    });
  } finally {
    await Promise.all(servers.map((server) => server.close()));
  }
}

async function checkReleases(suite) {
  const { name, red, mends, serve } = suite;
  check(`${name}: the old release is green`, await run(suite, serve("old")), () => true);
  check(`${name}: the labelled tests are the red ones`, await run(suite, serve("new")), (title) => !red[title]);
  const isForLocator = (title) => !red[title] || red[title].why === "locator";
  if (Object.values(red).some(({ why }) => why === "locator")) {
    check(`${name}: locators alone mend those so labelled`, await run(suite, serve("new"), mends), isForLocator);
  }
  const steps = Object.values(red).flatMap((label) => label.mends ?? []);
  if (steps.length > 0) {
    const mended = await run(suite, serve("new"), [...mends, ...steps]);
    check(`${name}: changed steps mend their flows`, mended, (title) => isForLocator(title) || "mends" in red[title]);
  }
}

async function checkBugs(suite) {
  const { name, bugs, serve } = suite;
  const mends = bugs.flatMap((bug) => bug.mends ?? []);
  const renamed = bugs.filter(({ rename }) => rename);
  const hasNoBug = (title) => !bugs.some(({ test }) => test === title);
  const seeded = () => serve("old", seedScript(bugs));
  check(`${name}: each bug turns its test red`, await run(suite, seeded()), hasNoBug);
  check(`${name}: it stays red with the renames mended`, await run(suite, seeded(), mends), hasNoBug);
  check(`${name}: it is then green without its fault`, await runSpared(suite, bugs, mends), () => true);
  check(`${name}: a rename alone turns its test red`, await runSpared(suite, renamed), () => false);
}

const { positionals } = parseArgs({ allowPositionals: true });
for (const suite of chooseSuites(positionals)) {
  await checkReleases(suite);
  if (suite.bugs.length > 0) await checkBugs(suite);
}
