const printRow = (cells) => console.log(`| ${cells.join(" | ")} |`);
const share = (count, total) => `${count} of ${total}${total > 0 ? ` (${Math.round((100 * count) / total)}%)` : ""}`;
const unique = (values) => [...new Set(values)];

function printList(title, rows) {
  if (rows.length > 0) console.log(`\n${title}:\n`);
  for (const { suite, pages, title, isAnswered } of rows)
    console.log(`- ${suite.name}, ${pages} pages, ${isAnswered ? "with answers" : "with no answer"}: ${title}`);
}

/** Prints how many tests of each kind are green. A row is one test in an ordinary run, before the answers or after them. */
export function printReport(rows, questions) {
  const onNew = rows.filter(({ pages }) => pages === "new");
  const whyRed = ({ suite, title }) => suite.red[title]?.why;
  const locators = onNew.filter((row) => whyRed(row) === "locator");
  const stepOf = ({ suite, title }) => suite.red[title]?.step;
  const flows = onNew.filter(stepOf);
  const others = onNew.filter((row) => whyRed(row) && whyRed(row) !== "locator" && !stepOf(row));
  const wereGreen = onNew.filter((row) => !whyRed(row));
  const bugs = rows.filter(
    ({ pages, suite, title }) => pages === "seeded" && suite.bugs.some(({ test }) => test === title),
  );
  const bare = rows.filter((row) => row.pages === "bare" && whyRed(row) === "locator");
  const rowOf = (name, some) => {
    const isTheirs = (question) =>
      some.some(({ suite, pages }) => suite === question.suite && pages === question.pages);
    const asked = questions.filter((question) => question.choices.length > 0 && isTheirs(question));
    return [name, some, unique(asked.map(({ suite, id }) => suite.name + id)).length];
  };
  const by = (some, key, name) =>
    unique(some.map(({ suite }) => suite[key])).map((value) =>
      rowOf(
        name(value),
        some.filter(({ suite }) => suite[key] === value),
      ),
    );

  console.log("\n## Whole suites: the tests that are green afterwards\n");
  printRow(["Tests", "With no answer", "Questions", "With the right choices"]);
  printRow(["---", "---", "---", "---"]);
  for (const [name, some, asked = ""] of [
    rowOf("Red only for a locator", locators),
    ...by(locators, "name", (name) => `… in ${name}`),
    rowOf("The applications, with no recording and no changed import", bare),
    ...by(bare, "name", (name) => `… in ${name}`),
    rowOf("Red for a changed flow, with the first choice", flows),
    ...unique(flows.map(stepOf)).map((step) => [`… ${step}`, flows.filter((row) => stepOf(row) === step)]),
    ["Red for another reason", others],
    ["Green before", wereGreen],
    ["Red for a seeded bug", bugs],
  ]) {
    const [unanswered, answered] = [false, true]
      .map((wanted) => some.filter(({ isAnswered }) => isAnswered === wanted))
      .map((each) => (each.length > 0 ? share(each.filter(({ green }) => green).length, each.length) : ""));
    printRow([name, unanswered, asked, answered]);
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
    "Red only for a locator or a step, and still red",
    [...locators, ...bare, ...flows].filter(({ green, isAnswered }) => isAnswered && !green),
  );
  return { hiddenBugs: hidden.length };
}
