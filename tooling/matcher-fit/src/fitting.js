import { writeFileSync } from "node:fs";
import { PROBABILITY } from "@pomkit/matcher";
import { examplesOf, generatedExamples, names, smallExamples } from "./examples.js";
import { fit, printWeights, scoresOf } from "./network.js";

/** The UIs are left out of the fit in this many groups. */
const FOLDS = 4;

function outcomeOf(weights, example) {
  const { choices, none } = example.decide(scoresOf(weights, example));
  const rights = choices.map(({ item }) => example.truth.includes(item.key));
  return {
    ...example,
    isFirst: rights[0] === true,
    isAmong: rights.includes(true),
    isCalledRemoved: none >= PROBABILITY.removed,
    isConfident: choices[0]?.probability >= PROBABILITY.confident,
  };
}

const printRow = (cells) => console.log(`| ${cells.join(" | ")} |`);

function rowOf(name, outcomes) {
  const share = (some, test) => `${some.filter(test).length} of ${some.length}`;
  const [recorded, alone] = [true, false].map((wanted) =>
    outcomes.filter(({ isRecorded, truth }) => isRecorded === wanted && truth.length > 0),
  );
  const removed = outcomes.filter(({ isRecorded, truth }) => isRecorded && truth.length === 0);
  return [
    name,
    ...[alone, recorded].flatMap((some) => [
      share(some, ({ isFirst }) => isFirst),
      share(some, ({ isAmong }) => isAmong),
    ]),
    share(
      [...recorded, ...removed].filter(({ isConfident }) => isConfident),
      ({ isFirst }) => !isFirst,
    ),
    ...[recorded, removed].map((some) => share(some, ({ isCalledRemoved }) => isCalledRemoved)),
  ];
}

/**
 * Fits the weights to all pages and writes them, and then prints each UI's result with that UI left out of the fit.
 *
 * @param uis The stored pages of each UI, by its name.
 */
export function fitAndReport(uis, { smallPages, generatedPages }, file) {
  const small = [...smallExamples(smallPages), ...generatedExamples(generatedPages)];
  const examples = uis.map(([ui, pages]) => examplesOf(ui, pages));
  const fitTo = (some) => fit([...small, ...some.flat()], names.size);
  const weights = fitTo(examples);
  writeFileSync(file, printWeights(weights, names));

  const columns = [
    "UI",
    "First",
    "Of three",
    "First, recorded",
    "Of three, recorded",
    "Confident and wrong",
    "Called removed",
    "Removed, and called so",
  ];
  printRow(columns);
  printRow(columns.map(() => "---"));
  const all = [];
  for (let fold = 0; fold < FOLDS; fold++) {
    const without = fitTo(examples.filter((_, at) => at % FOLDS !== fold));
    for (let at = fold; at < uis.length; at += FOLDS) {
      const outcomes = examples[at]
        .filter(({ source, isPlain }) => source === "real" && !isPlain)
        .map((each) => outcomeOf(without, each));
      printRow(rowOf(uis[at][0], outcomes));
      all.push(...outcomes);
    }
  }
  printRow(rowOf("All, each left out", all));
}
