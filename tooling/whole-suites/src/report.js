export const MODES = ["--write", "--write --likely"];

const printRow = (cells) => console.log(`| ${cells.join(" | ")} |`);
const share = (count, total) => `${count} of ${total}${total > 0 ? ` (${Math.round((100 * count) / total)}%)` : ""}`;
const unique = (values) => [...new Set(values)];

function printList(title, rows) {
  if (rows.length > 0) console.log(`\n${title}:\n`);
  for (const { suite, title, mode } of rows) console.log(`- ${suite.name}, \`${mode}\`: ${title}`);
}

/** Prints how many tests of each kind are green after each mode. A row is one test in the ordinary run after it. */
export function printReport(rows) {
  const onNew = rows.filter(({ pages }) => pages === "new");
  const whyRed = ({ suite, title }) => suite.red[title]?.why;
  const locators = onNew.filter((row) => whyRed(row) === "locator");
  const others = onNew.filter((row) => whyRed(row) && whyRed(row) !== "locator");
  const wereGreen = onNew.filter((row) => !whyRed(row));
  const bugs = rows.filter(
    ({ pages, suite, title }) => pages === "seeded" && suite.bugs.some(({ test }) => test === title),
  );
  const by = (key, name) =>
    unique(locators.map(({ suite }) => suite[key])).map((value) => [
      name(value),
      locators.filter(({ suite }) => suite[key] === value),
    ]);

  console.log("\n## Whole suites: the tests that are green afterwards\n");
  printRow(["Tests", ...MODES.map((mode) => `\`${mode}\``)]);
  printRow(["---", ...MODES.map(() => "---")]);
  for (const [name, some] of [
    ...by("group", (group) => `${group}: red only for a locator`),
    ...by("name", (name) => `… in ${name}`),
    ["Red for another reason", others],
    ["Green before", wereGreen],
    ["Red for a seeded bug", bugs],
  ]) {
    const inMode = MODES.map((mode) => some.filter((row) => row.mode === mode));
    printRow([name, ...inMode.map((each) => share(each.filter(({ green }) => green).length, each.length))]);
  }

  const hidden = bugs.filter(({ green }) => green);
  printList("Seeded bugs that turned green", hidden);
  printList(
    "Red for another reason, and turned green",
    others.filter(({ green }) => green),
  );
  printList(
    "Green before, and turned red",
    wereGreen.filter(({ green }) => !green),
  );
  printList(
    "Red only for a locator, and still red",
    locators.filter(({ green }) => !green),
  );
  return { hiddenBugs: hidden.length };
}
