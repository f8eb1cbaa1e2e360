const printRow = (cells) => console.log(`| ${cells.join(" | ")} |`);

function printHeading(title, columns) {
  console.log(`\n## ${title}\n`);
  printRow(columns);
  printRow(columns.map(() => "---"));
}

const share = ([count, total]) => `${count} of ${total}${total > 0 ? ` (${Math.round((100 * count) / total)}%)` : ""}`;
const among = (all, test) => [all.filter(test).length, all.length];
const isRight = ({ outcome }) => outcome === "right";

const blameOf = (rows) =>
  among(
    rows.filter((row) => "blamedRight" in row),
    (row) => row.blamedRight,
  );

/** The figures for the doctor's answers, `alone` or `remembered`. */
function figuresOf(breaks, view) {
  const answers = (test) => breaks.filter(test).map((row) => row[view]);
  const [kept, removed] = [answers((row) => row.new), answers((row) => !row.new)];
  const sure = [...kept, ...removed].filter((answer) => answer.sure);
  return {
    "The first suggestion is right": among(kept, isRight),
    "… is wrong": among(kept, ({ outcome }) => outcome === "wrong"),
    "… is absent": among(kept, ({ outcome }) => outcome === "none"),
    "It is among the three choices": among(kept, ({ isAmongChoices }) => isAmongChoices),
    "The first is sure and right": among(kept, (answer) => answer.sure && isRight(answer)),
    "A sure suggestion is wrong": among(sure, (answer) => !isRight(answer)),
    "A removed element gets a suggestion": among(removed, ({ outcome }) => outcome !== "none"),
    "A removed element is called removed": among(removed, ({ saysRemoved }) => saysRemoved),
    "Another element is called removed": among(kept, ({ saysRemoved }) => saysRemoved),
  };
}

/** Prints a half's figures. A wrong blame, or a sure suggestion that is wrong, fails the run. */
export function printTotals(half, rows) {
  const breaks = rows.filter((row) => row.alone);
  const uis = new Set(rows.map(({ ui }) => ui)).size;
  printHeading(`Real redesigns, the ${half} half: ${uis} UIs, ${rows.length} paths, ${breaks.length} breaks`, [
    "Result",
    "No recording",
    "With a recording",
  ]);
  const blame = blameOf(rows);
  printRow(["The right link is blamed", share(blame), ""]);
  const views = ["alone", "remembered"].map((view) => figuresOf(breaks, view));
  for (const title of Object.keys(views[0])) printRow([title, ...views.map((figures) => share(figures[title]))]);
  const isRash = ({ "A sure suggestion is wrong": [wrong] }) => wrong > 0;
  if (blame[0] < blame[1] || views.some(isRash)) {
    console.log("\nMISSED: the right link every time, and no sure suggestion that is wrong.");
    process.exitCode = 1;
  }
}

/** Prints each UI's figures, the worst first: by how often the first suggestion is right with a recording. */
export function printUis(half, rows) {
  const [right, sure, rash] = [
    "The first suggestion is right",
    "The first is sure and right",
    "A sure suggestion is wrong",
  ];
  printHeading(`Each UI of the ${half} half`, [
    "UI",
    "Blame",
    "Right, no recording",
    "Right",
    "Sure and right",
    "Sure and wrong",
  ]);
  const lines = [...new Set(rows.map(({ ui }) => ui))].map((ui) => {
    const own = rows.filter((row) => row.ui === ui);
    const breaks = own.filter((row) => row.alone);
    const [alone, remembered] = ["alone", "remembered"].map((view) => figuresOf(breaks, view));
    const [count, total] = remembered[right];
    const figures = [blameOf(own), alone[right], remembered[right], remembered[sure], remembered[rash]];
    return { rate: total > 0 ? count / total : 1, cells: [ui, ...figures.map(share)] };
  });
  for (const { cells } of lines.sort((a, b) => a.rate - b.rate)) printRow(cells);
}

export function printMisses(rows) {
  printHeading("Misses in the fitting half", ["UI", "Path", "Locator", "No recording", "With a recording"]);
  for (const row of rows) {
    const answers = row.alone ? [row.alone, row.remembered] : [];
    const isMiss = ({ outcome }) => outcome !== (row.new ? "right" : "none");
    if (row.blamedRight !== false && !answers.some(isMiss)) continue;
    const tell = (answer) =>
      isMiss(answer) ? `${answer.sure ? "SURE " : ""}${answer.code ?? (answer.saysRemoved ? "removed" : "none")}` : "✓";
    const notes = `${row.new ? "" : " (removed)"}${row.blamedRight === false ? " (wrong blame)" : ""}`;
    printRow([row.ui, row.path + notes, row.code, ...answers.map(tell)]);
  }
}
