import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { scripted } from "./scripted";

const page = { has: ["send", "store", "drop", "help"], wrong: ["drop"], choices: { save: ["send", "store", "drop"] } };
const saving = () => scripted({ a: ["save", "?"], b: ["save", "?", "-save"], c: ["help"] }, page);
const idOf = async (app, options = {}) => (await app.fix(options)).questions[0].id as string;
const idsIn = (app) => Array.from(app.read().matchAll(/TestId\('(.*?)'/g), (match: any) => match[1]).join(" ");

test("one change is one question, whose diff has every line and the check for absence that no test reached", async () => {
  const app = saving();
  const { questions, left, edits, diff } = await app.fix({ write: true });
  expect(questions).toMatchObject([
    { line: 2, tests: ["a", "b"], locator: "getByTestId('save')", why: "Its name changed." },
  ]);
  expect(questions[0]!.choices.map((choice) => choice.diff.match(/^\+ .*TestId/gm)?.length)).toEqual([3, 3, 3]);
  expect([left.map(({ reason }) => reason), edits, diff]).toEqual([["notSure", "notSure"], [], ""]);
  expect(idsIn(app)).toBe("save save save help");
});

test("an id stays while the locator and its choices do", async () => {
  const [app, other] = [saving(), scripted({ z: ["help"], y: ["save"] }, page)];
  const changed = scripted({ a: ["save"] }, { ...page, choices: { save: ["send"] } });
  expect(await idOf(other)).toBe(await idOf(app));
  expect(await idOf(changed)).not.toBe(await idOf(app));
});

test.for([
  ["", "send"],
  ["=2", "store"],
  ['=page.getByTestId("help")', "help"],
])("the answer <id>%s is written and checked, with no run before it", async ([answer, id]) => {
  const app = saving();
  const accept = [(await idOf(app)) + answer!];
  expect(await app.fix({ accept })).toMatchObject({ passed: false, edits: { length: 3 }, questions: [], left: [] });
  expect([idsIn(app), app.runs]).toEqual(["save save save help", []]);
  await app.fix();
  expect(await app.fix({ accept, write: true })).toMatchObject({
    passed: true,
    edits: [{ confidence: "likely" }, {}, {}],
  });
  expect(idsIn(app)).toBe(`${id} ${id} ${id} help`);
});

test("an answer that was shown without --write can still be written with no run before it", async () => {
  const app = saving();
  const accept = [await idOf(app)];
  await app.fix({ accept });
  await app.fix({ accept, write: true });
  expect(app.runs).toEqual([["a", "b"]]);
});

test.for(["=3", '=getByTestId("nowhere")'])(
  "the wrong answer <id>%s is taken back, and its question stays",
  async (answer) => {
    const app = saving();
    const id = await idOf(app);
    const { questions, left, edits } = await app.fix({ accept: [id + answer], write: true });
    expect([idsIn(app), edits, questions.map((question) => question.id)]).toEqual(["save save save help", [], [id]]);
    expect(left.map(({ reason }) => reason).sort()).toEqual(["didNotHelp", "didNotHelp", "notSure", "notSure"]);
    expect(await app.fix({ accept: [id], write: true })).toMatchObject({ passed: true });
  },
);

test.for([
  [() => "nosuch", /no open question "nosuch"/],
  [(id) => `${id}=4`, /has 3 choices/],
] as const)("an answer that fits no question writes nothing", async ([answerOf, message]) => {
  const app = scripted({ a: ["save"], b: ["old"] }, { ...page, choices: { ...page.choices, old: ["!help"] } });
  await expect(app.fix({ accept: [answerOf(await idOf(app))], write: true })).rejects.toThrow(message);
  expect(idsIn(app)).toBe("save old");
});

test("an id is outdated once its choice has left the page", async () => {
  const now = structuredClone(page);
  const app = scripted({ a: ["save"] }, now);
  const id = await idOf(app);
  now.has = [];
  await expect(app.fix({ accept: [id], write: true })).rejects.toThrow(/outdated.*No edit was kept/);
  expect(idsIn(app)).toBe("save");
});

test("after a file has changed, the tests run again before the answer", async () => {
  const app = saving();
  const id = await idOf(app);
  app.write(`// A note.\n${app.read()}`);
  expect(await app.fix({ accept: [id], write: true })).toMatchObject({ passed: true });
  expect(app.runs).toEqual([
    ["a", "b", "c"],
    ["a", "b"],
  ]);
});

test("a test that gets further meets the next question, and automatic edits are made on the way", async () => {
  const choices = { one: ["first-of-all"], two: ["!second"], three: ["third"] };
  const app = scripted(
    { a: ["one", "two", "three", "-one", "?"] },
    { has: ["first-of-all", "second", "third"], choices },
  );
  const next = await app.fix({ accept: [await idOf(app)], write: true });
  expect(next).toMatchObject({ passed: false, questions: [{ line: 4, locator: "getByTestId('three')" }] });
  expect(await app.fix({ accept: [next.questions[0]!.id], write: true })).toMatchObject({ passed: true });
  expect([idsIn(app), app.runs]).toEqual(["first-of-all second third first-of-all", [["a"]]]);
});

test("an element that nothing is like can be given a locator", async () => {
  const app = scripted({ a: ["save", "?"] }, { has: ["send"] });
  const { questions, left } = await app.fix();
  expect([questions[0]!.choices, left[0]!.reason]).toEqual([[], "noSuggestion"]);
  expect(await app.fix({ accept: [`${questions[0]!.id}=getByTestId('send')`], write: true })).toMatchObject({
    passed: true,
  });
});

describe("of 400 tests, an answer runs the five that use its locator", () => {
  // Each of the five stands between loops of tests that use another locator, or none.
  const loop = (first: number, length: number) => Array.from({ length }, (_, n) => `t${first + n}`).join("|");
  const tests = Object.fromEntries(
    [0, 80, 160, 240, 320].flatMap((n) => [
      [`t${n}`, ["save"]],
      [loop(n + 1, 40), ["help"]],
      [loop(n + 41, 39), []],
    ]),
  );
  const five = [["t0", "t80", "t160", "t240", "t320"]];

  test("after a run of our own", async () => {
    const app = scripted(tests, page);
    expect(await app.fix({ accept: [await idOf(app)], write: true })).toMatchObject({ passed: true });
    expect(app.runs).toEqual(five);
  });

  test("and after a report from elsewhere", async () => {
    const app = scripted(tests, page);
    const id = await idOf(app, { from: await app.report() });
    expect(await app.fix({ accept: [id], write: true })).toMatchObject({ passed: true });
    expect(app.runs).toEqual(five);
  });
});

test("the tests that a report leaves out are run, and their checks for absence go along", async () => {
  const app = scripted({ a: ["save"], b: ["-save"] }, { ...page, choices: { save: ["!send"] } });
  const report = await app.report();
  const from = { ...report, tests: report.tests.slice(0, 1), mayOmitTests: true };
  expect(await app.fix({ from, write: true })).toMatchObject({ passed: true });
  expect([idsIn(app), app.runs[0]]).toEqual(["send send", ["b"]]);
});

test("an edit that breaks a test that a report leaves out is taken back", async () => {
  const app = scripted({ "new page|old page": ["save"] }, (title) =>
    title === "old page" ? { has: ["save"] } : { has: ["send"], choices: { save: ["!send"] } },
  );
  const report = await app.report();
  const from = { ...report, tests: report.tests.slice(0, 1), mayOmitTests: true };
  expect(await app.fix({ from, write: true })).toMatchObject({ passed: false, left: [{ reason: "brokeAnother" }] });
  expect(idsIn(app)).toBe("save");
});

test("an interrupted check names the edit in a file that was saved meanwhile, and leaves that file alone", async () => {
  const app = scripted({ a: ["save"] }, () => {
    if (idsIn(app) === "save") return { ...page, choices: { save: ["!send"] } };
    app.write(`${app.read()}// A note.\n`);
    throw Object.assign(new Error("Interrupted."), { code: "POMKIT_INTERRUPTED" });
  });
  await expect(app.fix({ write: true })).rejects.toMatchObject({
    code: "POMKIT_INTERRUPTED",
    message: expect.stringMatching(/still in files that were saved meanwhile: \S*a\.spec\.ts:2\.$/),
  });
  expect(app.read()).toMatch(/'send'[^]*A note/);
  expect(readdirSync(app.folder).filter((name) => name.endsWith(".tmp"))).toEqual([]);
});

test("an automatic edit that does not help is taken back and listed", async () => {
  const app = scripted({ a: ["save", "?"] }, { ...page, choices: { save: ["!drop"] } });
  expect(await app.fix({ write: true })).toMatchObject({
    edits: [],
    left: [{ reason: "didNotHelp", suggestion: "getByTestId('drop')" }],
  });
  expect(idsIn(app)).toBe("save");
});

test("with no recording it says what one would add, and a damaged one is a warning", async () => {
  const app = saving();
  expect((await app.fix()).hints).toEqual([expect.stringContaining("There is no recording")]);
  writeFileSync(join(app.folder, "none"), "");
  expect(await app.fix()).toMatchObject({ warnings: [expect.stringContaining("cannot be read")] });
});

test("a line is one question, with the choice that most of its tests saw", async () => {
  const app = scripted({ "flaky|second|third": ["save", "?"] }, (title) => ({
    has: ["add", "save-all"],
    choices: { save: [title === "flaky" ? "add" : "save-all"] },
  }));
  const { questions } = await app.fix();
  expect(questions).toMatchObject([
    { tests: ["flaky", "second", "third"], choices: [{ locator: "getByTestId('save-all')" }] },
  ]);
  expect(await app.fix({ write: true, accept: [questions[0]!.id] })).toMatchObject({ passed: true, questions: [] });
});
