/* eslint-disable @typescript-eslint/no-restricted-imports -- pure functions, which no user calls */
import { describe, expect, test } from "vitest";
import { checkGuess } from "../src/mend/expectations";
import { bearsOut, mayBeHarmed, stillHolds, type Result } from "../src/mend/judge";
import { twinsOf } from "../src/mend/twins";
import { partsOfCode } from "../src/source/parts";

describe("a check that passes on a dead link", () => {
  const use = (code, more = {}) => ({
    code,
    strategy: code.replace(/\)\..*/, ")"),
    within: "",
    page: "/a",
    test: "a",
    isFound: false,
    isSilent: true,
    ...more,
  });
  const alive = (code, more) => use(code, { isFound: true, isSilent: false, ...more });
  const outcome = ([from, to], ...uses) =>
    twinsOf({ from, to, seen: [{ test: "a", page: "/a", within: "" }] }, uses).map((twin) =>
      "code" in twin ? twin.code : "refused",
    );
  const ID = ["getByTestId('lend')", "getByTestId('loan')"] as const;
  const SAVE = [
    "getByRole('button', { name: 'Save draft' })",
    "getByRole('button', { name: 'Save as draft' })",
  ] as const;
  const CLASS = ["locator('.tip')", "locator('.hint')"] as const;
  const elsewhere = { test: "b", page: "/b" };

  test.for([
    ["is mended with its link", ID, [use(ID[0])], [ID[1]]],
    ["is mended in another test, on another page", ID, [use(ID[0], elsewhere)], [ID[1]]],
    ["is mended under another parent", ID, [use(ID[0], { within: "locator('main')" })], [ID[1]]],
    ["keeps its own steps", ID, [use("getByTestId('lend').nth(2)")], ["getByTestId('loan').nth(2)"]],
    [
      "is mended where it spells a test id in CSS",
      ID,
      [use(`locator('li[data-testid="lend"]')`)],
      [`locator('li[data-testid="loan"]')`],
    ],
    [
      "is mended where a class is a part of it",
      CLASS,
      [use("locator('.tip .tip-close')")],
      ["locator('.hint .tip-close')"],
    ],
    [
      "is left alone where the old link still works",
      SAVE,
      [use(SAVE[0], elsewhere), alive(SAVE[0], { ...elsewhere, test: "c" })],
      [],
    ],
    [
      "is mended in the test that broke, though the old link works elsewhere",
      SAVE,
      [use(SAVE[0]), alive(SAVE[0], elsewhere)],
      [SAVE[1]],
    ],
    [
      "blocks the edit where it could mean either element",
      SAVE,
      [use(SAVE[0], { test: "c", page: "/c" }), alive(SAVE[0], elsewhere)],
      ["refused"],
    ],
    ["blocks the edit where it has the old words in another way", SAVE, [use("getByText('Save draft')")], ["refused"]],
    [
      "blocks the edit where a class became a role",
      [CLASS[0], "getByRole('note')"],
      [use("locator('.tip p')")],
      ["refused"],
    ],
    ["is left alone where its words still match", SAVE, [use("getByText('Save')")], []],
    ["is left alone where it is another link", ID, [use("getByTestId('lender')"), use("getByText('lend')")], []],
    [
      "is left alone where a nameless link has another parent",
      ["locator('li')", "getByRole('row')"],
      [use("locator('li')", { within: "locator('nav')" })],
      [],
    ],
    ["is none if it has matched", ID, [use(ID[0], { isFound: true })], []],
  ] as const)("%s", ([, rename, uses, expected]) => {
    expect(outcome([...rename], ...uses)).toEqual(expected);
  });
});

test.for([
  ["another sort of element", true, "to.be.visible", "locator('.card-view')", "getByRole('cell')"],
  ["a class with another word", true, "to.have.count", "locator('.card-view')", "locator('.table-view')"],
  ["another role", true, "waitForSelector", "getByRole('dialog')", "getByRole('region')"],
  ["a test id that gained a word", false, "to.be.visible", "getByTestId('tip')", "getByTestId('tip-box')"],
  [
    "the same name in another way",
    false,
    "to.be.visible",
    "getByTitle('Bold')",
    "getByRole('button', { name: 'Bold' })",
  ],
  ["a link whose text is then checked", false, "to.have.text", "locator('.card-view')", "getByRole('cell')"],
] as const)("a guess at %s is refused: %s", ([, isRefused, action, from, to]) => {
  const check = () => checkGuess({ action, below: [], fault: "missing" } as any, partsOfCode(from)!, partsOfCode(to)!);
  (isRefused ? expect(check) : expect(check).not).toThrow();
});

describe("an edit", () => {
  const code = "getByTestId('loan')";
  const change = (isSure) => ({
    isSure,
    codes: [
      { link: code, isTwin: false },
      { link: code, isTwin: true },
    ],
  });
  const used = (more) => [{ code, isFound: true, isSilent: false, ...more }];
  const stop = (at, more = {}) => [{ code: at, above: [], ...more }];
  const result = (status, more = {}): Result => ({ status, links: [], uses: [], ...more });
  const reached = { uses: used({ checksAfter: 0 }) };

  test.for([
    ["stays if its test passes on it", true, true, result("passed", reached)],
    ["stays if a later assertion passes", true, true, result("failed", { uses: used({ checksAfter: 1 }) })],
    [
      "stays, if sure, where the test stops at a later link",
      true,
      false,
      result("failed", { ...reached, links: stop("locator('a')") }),
    ],
    [
      "stays, if sure, where the test stops at its child",
      true,
      false,
      result("failed", { links: stop("locator('a')", { above: [code] }) }),
    ],
    [
      "stays, if sure, where its check for absence now fails",
      true,
      false,
      result("failed", { uses: used({ checksAfter: 0, hasFailedSilentCheck: true }) }),
    ],
    ["goes if the test merely comes past it", false, false, result("failed", reached)],
    ["goes if the test passes without it", false, false, result("passed")],
    ["goes if the test stops at it", false, false, result("failed", { ...reached, links: stop(code) })],
    [
      "goes if it matched only after the test went on with a successor",
      false,
      false,
      result("failed", { uses: used({}), links: stop("locator('a')") }),
    ],
  ] as const)("%s", ([, ifSure, ifLikely, test]) => {
    expect([bearsOut(change(true), test), bearsOut(change(false), test)]).toEqual([ifSure, ifLikely]);
  });

  const edit = { key: "a", to: code };
  test.for([
    ["that is new needs every test again", false, used({ code: "locator('a')" }), [], [edit]],
    ["that is taken back needs the tests that used it again", false, used({}), [edit], []],
    ["that is taken back does not need the others again", true, used({ code: "locator('a')" }), [edit], []],
    [
      "of a shared literal that is taken back needs every test again",
      false,
      used({ code: "locator('a')" }),
      [{ ...edit, literal: {} }],
      [],
    ],
    ["that is taken back needs a test again that nobody observed", false, [], [edit], []],
  ] as const)("%s", ([, expected, uses, ranWith, now]) => {
    expect(stillHolds(result("passed", { uses }), ranWith, now)).toBe(expected);
  });

  const cut = result("failed", { links: stop("getByTestId('lend')", { passage: "cutShort" }) });
  test.for([
    ["is suspect where a test passed before", true, result("passed"), result("failed")],
    ["is suspect where a test that was cut short stops at it", true, cut, result("failed", { links: stop(code) })],
    [
      "is suspect where a test that never ran stops at it",
      true,
      result("notRun"),
      result("failed", { links: stop(code) }),
    ],
    ["is not suspect where a test is cut short again", false, cut, cut],
    ["is not suspect where a test failed before", false, result("failed"), result("failed", { links: stop(code) })],
    [
      "is not suspect where it let a check for absence fail",
      false,
      result("passed"),
      result("failed", { uses: used({ isSilent: true }) }),
    ],
  ] as const)("%s", ([, expected, before, now]) => {
    expect(mayBeHarmed([change(true)], before, now)).toBe(expected);
  });
});
