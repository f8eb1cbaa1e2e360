// Scores pomkit-fix on every suite, or on those that are named. Fails if a seeded bug turns green or a step cannot run.
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Copy, using } from "./copy.js";
import { printReport } from "./report.js";
import { seedScript } from "./seed.js";
import { chooseSuites } from "./suites.js";

const suites = chooseSuites(process.argv.slice(2));
const scratch = join(import.meta.dirname, "../.scratch");
mkdirSync(scratch, { recursive: true });
const outputs = mkdtempSync(join(scratch, "run-"));
const save = (name, value) => writeFileSync(join(outputs, `${name}.json`), JSON.stringify(value, null, 2));

/** Every question that was open at some time on a new release. */
const questions = [];

async function record(suite, copy) {
  console.error(`${suite.name}: record, on the old release`);
  const result = await using(suite.serve("old"), ({ origin }) => copy.pomkitFix(origin, "record"));
  save(`${suite.name}.record`, result);
  if (result.status !== 0) throw new Error(`record failed on the old release.\n${result.stdout}${result.stderr}`);
}

async function fix(copy, origin, ...args) {
  const { status, stdout, stderr } = await copy.pomkitFix(origin, "--write", "--json", ...args);
  if (status !== 0 && status !== 1) throw new Error(`pomkit-fix ${args.join(" ")} could not run.\n${stdout}${stderr}`);
  return { ...JSON.parse(stdout), stderr };
}

/**
 * Answers the questions of the tests that are red only for a locator or a step, in rounds. A question's right choice is the
 * first that its tests confirm, so one that is taken back gets its next choice. A changed flow gets only its first.
 */
async function answer(suite, copy, origin, first) {
  const tries = new Map();
  const isForLocator = ({ tests }) =>
    Object.entries(suite.red).some(
      ([title, { why, step }]) => (why === "locator" || step) && tests.some((test) => test.endsWith(` › ${title}`)),
    );
  const results = [first];
  for (;;) {
    const open = results
      .at(-1)
      .questions.filter(
        (each) =>
          isForLocator(each) &&
          (tries.get(each.id) ?? 0) < Math.min(each.choices.length, suite.group === "Flows" ? 1 : 3),
      );
    if (open.length === 0) return results;
    for (const { id } of open) tries.set(id, (tries.get(id) ?? 0) + 1);
    results.push(await fix(copy, origin, ...open.flatMap(({ id }) => ["--accept", `${id}=${tries.get(id)}`])));
  }
}

/** Runs `--write` on a fresh copy and, on the new release, then answers. Gives a row for each test of an ordinary run after each. */
async function mend(suite, recorded, pages, { origin }) {
  console.error(`${suite.name}: --write, on the ${pages} pages`);
  return using(new Copy(suite, recorded), async (copy) => {
    const first = await fix(copy, origin);
    const unanswered = await copy.test(origin);
    const results = pages !== "seeded" ? await answer(suite, copy, origin, first) : [first];
    const answered = results.length > 1 ? await copy.test(origin) : unanswered;
    save(`${suite.name}.${pages}`, { results, unanswered, answered });
    if (pages !== "seeded")
      questions.push(...results.flatMap((result) => result.questions.map((each) => ({ ...each, suite, pages }))));
    const rowsOf = (tests, isAnswered) => tests.map((test) => ({ ...test, suite, pages, isAnswered }));
    return [...rowsOf(unanswered, false), ...(pages !== "seeded" ? rowsOf(answered, true) : [])];
  });
}

async function score(suite, copy) {
  await record(suite, copy);
  const rows = await using(suite.serve("new"), (server) => mend(suite, copy, "new", server));
  if (suite.group === "Applications") {
    const bare = new Copy(suite).withoutPomkit();
    rows.push(...(await using(bare, () => using(suite.serve("new"), (server) => mend(suite, bare, "bare", server)))));
  }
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
const { hiddenBugs } = printReport(rows, questions);
if (hiddenBugs > 0) process.exitCode = 1;
console.log(`\nEach step's output is in ${outputs}.`);
