// Scores pomkit-fix on every suite, or on those that are named. Fails if a seeded bug turns green or a step cannot run.
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Copy, using } from "./copy.js";
import { MODES, printReport } from "./report.js";
import { seedScript } from "./seed.js";
import { chooseSuites } from "./suites.js";

const suites = chooseSuites(process.argv.slice(2));
const scratch = join(import.meta.dirname, "../.scratch");
mkdirSync(scratch, { recursive: true });
const outputs = mkdtempSync(join(scratch, "run-"));
const save = (name, value) => writeFileSync(join(outputs, `${name}.json`), JSON.stringify(value, null, 2));

async function record(suite, copy) {
  console.error(`${suite.name}: record, on the old release`);
  const result = await using(suite.serve("old"), ({ origin }) => copy.pomkitFix(origin, "record"));
  save(`${suite.name}.record`, result);
  if (result.status !== 0) throw new Error(`record failed on the old release.\n${result.stdout}${result.stderr}`);
}

/** Mends a fresh copy in each mode, and gives a row for each test of the ordinary run that follows. */
async function mend(suite, recorded, pages, { origin }) {
  const rows = [];
  for (const mode of MODES) {
    console.error(`${suite.name}: ${mode}, on the ${pages} pages`);
    await using(new Copy(suite, recorded), async (copy) => {
      const { status, stdout, stderr } = await copy.pomkitFix(origin, ...mode.split(" "), "--json");
      if (status !== 0 && status !== 1) throw new Error(`${mode} could not run.\n${stdout}${stderr}`);
      const tests = await copy.test(origin);
      save(`${suite.name}.${pages}${mode.replaceAll(/ ?--/g, ".")}`, { fix: JSON.parse(stdout), stderr, tests });
      rows.push(...tests.map((test) => ({ ...test, suite, pages, mode })));
    });
  }
  return rows;
}

async function score(suite, copy) {
  await record(suite, copy);
  const rows = await using(suite.serve("new"), (server) => mend(suite, copy, "new", server));
  if (suite.bugs.length === 0) return rows;
  const seeded = suite.serve("old", seedScript(suite.bugs));
  return [...rows, ...(await using(seeded, (server) => mend(suite, copy, "seeded", server)))];
}

const rows = [];
for (const suite of suites) {
  try {
    rows.push(...(await using(new Copy(suite), (copy) => score(suite, copy))));
  } catch (error) {
    console.log(`${suite.name} is left out of the figures: ${error.message}`);
    process.exitCode = 1;
  }
}
const { hiddenBugs } = printReport(rows);
if (hiddenBugs > 0) process.exitCode = 1;
console.log(`\nEach step's output is in ${outputs}.`);
