import { beforeAll, expect, test } from "vitest";
import { acceptAll, flowOf, flowProject, KINDS, SOURCES, testOf } from "./flow-suite";
import { after, before } from "./project";

const FILES = Object.keys(SOURCES);
const suite = flowProject(Object.fromEntries(FILES.map((file) => [file, before(SOURCES[file])])), [
  ...KINDS.map((kind, index) => flowOf(FILES[index], kind)),
  testOf("no menu has it", "noMenuHasIt", `await page.getByRole("button", { name: "Export" }).click();`),
  testOf("the dialog is an error", "errorDialog", `await page.getByText("Delete").click();`),
  testOf("the option is gone", "noSuchOption", `await page.getByLabel("Size").selectOption("Huge");`),
  testOf(
    "the step's element is checked",
    "stepIsChecked",
    `await page.getByLabel("Gift").check();
  await page.getByText("Finish").click();
  await expect(page.getByLabel("Gift")).toBeChecked();`,
  ),
]);

let asked, answered;
beforeAll(async () => {
  asked = await suite.json(["--write", "--likely"]);
  answered = await suite.json(["--write", ...acceptAll(asked)]);
}, 400_000);

const about = (entries, title) => entries.filter(({ tests }) => tests.some((each) => each.endsWith(title)));

test("each kind of step is a question, which --likely does not answer", () => {
  expect(asked.edits).toEqual([]);
  expect(KINDS.map((kind, index) => about(asked.questions, `${kind} in ${FILES[index]}`)[0]?.why)).toEqual([
    'It is now behind the button "More", so the test must click that first.',
    'The dialog "Sure?" is open. The test does not answer it, and could click the button "Yes, delete" after this step.',
    'It is a listbox now, and no <select>. The test must click it, and then the option "Large".',
    "It is gone, and the test's next element is already there: getByText('Finish'). The line can go.",
  ]);
});

test("a dialog's choices are its buttons, with the one that confirms first", () => {
  const [{ choices }] = about(asked.questions, "confirm in paths.ts");
  expect(choices.map(({ now }) => now)).toEqual(['button "Yes, delete"', 'button "Cancel"']);
});

test("an answer adds, replaces or removes a line in the file's style, and the test passes", () => {
  expect(answered.edits.map(({ file, step }) => [file, step]).sort()).toEqual(
    KINDS.map((kind, index) => [FILES[index], kind]).sort(),
  );
  for (const [index, file] of FILES.entries()) {
    const methodOf = (text) =>
      text
        .split(/\n(?= {2}(?:async )?\w+(?:\(|: async))/)
        .find((each) => each.match(/\w+(?=\(|: async)/)?.[0] === KINDS[index]);
    expect(methodOf(suite.read(file))).toBe(methodOf(after(SOURCES[file])) ?? "no such method");
  }
  expect(answered.failed.after).toBe(4);
});

test.for([
  ["no menu has it", 'pomkit-fix opened the button "More" and the summary "Help", and did not find it.'],
  ["the dialog is an error", 'The dialog "Error" is open, and reads "The note is locked".'],
  ["the option is gone", 'It is a listbox now, and no <select>, and has no option "Huge". It has "Small", "Medium".'],
  ["the step's element is checked", "Nothing similar on the page."],
])("the test stays red where %s", ([title, sentence]) => {
  expect(
    about(answered.left, title)
      .map(({ message }) => message)
      .join("\n"),
  ).toContain(sentence);
  expect(about(answered.edits, title)).toEqual([]);
});

test("looking inside presses only openers", () => {
  expect(new Set(suite.read("pressed.txt").trim().split("\n"))).toEqual(new Set(["pressed More", "pressed Help"]));
});
