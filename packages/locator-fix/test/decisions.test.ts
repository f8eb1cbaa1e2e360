/* eslint-disable @typescript-eslint/no-restricted-imports -- pure functions, which no user calls */
import { printLocator, readLocator } from "@pomkit/locator-data";
import { describe, expect, test } from "vitest";
import { silentChecksOf } from "../src/plan/silent-checks";
import { lineOfRewording } from "../src/questions/since";
import { partOf } from "../src/run/partial";
import { confirms, mayBeHarmed, type Result } from "../src/verify/judge";

describe("a check that passes on a dead link", () => {
  const use = (code, more = {}) => ({
    locator: readLocator(code),
    above: [],
    page: "/a",
    test: "a",
    isFound: false,
    isSilent: true,
    ...more,
  });
  const alive = (code, more) => use(code, { isFound: true, isSilent: false, ...more });
  const outcome = ([from, to], ...uses) =>
    silentChecksOf(
      { from: readLocator(from), to: readLocator(to), seen: [{ test: "a", page: "/a", above: [] }] },
      uses,
    ).map((check) => ("to" in check ? printLocator(check.to) : "refused"));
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
    ["is mended under another parent", ID, [use(ID[0], { above: [readLocator("locator('main')")] })], [ID[1]]],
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
      [use("locator('li')", { above: [readLocator("locator('nav')")] })],
      [],
    ],
    ["is none if it has matched", ID, [use(ID[0], { isFound: true })], []],
  ] as const)("%s", ([, rename, uses, expected]) => {
    expect(outcome([...rename], ...uses)).toEqual(expected);
  });
});

describe("an edit", () => {
  const code = "getByTestId('loan')";
  const locator = readLocator(code);
  const change = (isConfident, by?) => ({
    isConfident,
    answer: by && { by },
    links: [false, true].map((isSilentCheck) => ({ locator, isSilentCheck })),
  });
  const used = ({ checksAfter, ...more }: any) => [
    {
      locator,
      isFound: true,
      isSilent: false,
      firstMatch: checksAfter === undefined ? undefined : { call: 1, checksAfter },
      ...more,
    },
  ];
  const stop = (at, more = {}) => [{ locator: readLocator(at), above: [], call: 2, choices: [], ...more }];
  const result = (status, more = {}): Result => ({ status, error: "It failed.", links: [], uses: [], ...more });
  const reached = { uses: used({ checksAfter: 0 }) };

  test.for([
    ["stays if its test passes on it", true, true, result("passed", reached)],
    ["stays if a later assertion passes", true, true, result("failed", { uses: used({ checksAfter: 1 }) })],
    [
      "stays, if the matcher is confident, where the test stops at a later link",
      true,
      false,
      result("failed", { ...reached, links: stop("locator('a')") }),
    ],
    [
      "stays, if the matcher is confident, where the test stops at its child",
      true,
      false,
      result("failed", { links: stop("locator('a')", { above: [locator] }) }),
    ],
    [
      "stays, if the matcher is confident, where its check for absence now fails",
      true,
      false,
      result("failed", { uses: used({ checksAfter: 0, hasFailedSilentCheck: true }) }),
    ],
    ["stays if its test went on to its end", true, true, result("failed", { ...reached, error: undefined })],
    [
      "goes if the test's other broken link came before it",
      false,
      false,
      result("failed", { ...reached, links: stop("locator('a')", { call: 0 }) }),
    ],
    ["goes if the test merely comes past it", false, false, result("failed", reached)],
    ["goes if the test passes without it", false, false, result("passed")],
    ["goes if the test stops at it", false, false, result("failed", { ...reached, links: stop(code) })],
    [
      "goes if it matched only after the test went on with a replacement",
      false,
      false,
      result("failed", { uses: used({}), links: stop("locator('a')") }),
    ],
  ] as const)("%s", ([, ifConfident, ifGuessed, test]) => {
    expect([confirms(change(true), test), confirms(change(false, "likely"), test)]).toEqual([ifConfident, ifGuessed]);
  });

  test.for([
    ["stays where the test meets a further question", true, [{ locator }]],
    ["goes where the test's next element is nowhere", false, []],
  ] as const)("that a person chose %s", ([, expected, choices]) => {
    const further = result("failed", { ...reached, links: stop("locator('a')", { choices }) });
    expect(confirms(change(false, "accept"), further)).toBe(expected);
  });

  const cut = result("failed", { links: stop("getByTestId('lend')", { progress: "cutShort" }) });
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

test.for([
  ["Save", "Save changes", ["<b>Save</b>"], ["<i>", "<b>Save changes</b>"], 11],
  ["Delete all", "Delete", ["t('Delete all')"], ["t('Delete')"], 10],
  ["Rules & Fees", "Don't ask", ["Rules &amp; Fees"], ["'Don\\'t ask'"], 10],
  ["Log in now", "Sign in now", ["Log in", "  now"], ["Sign in", "  now"], 10],
  ["保存", "送信", ["<b>保存する</b>"], ["<b>送信する</b>"], 10],
  ["viewer-home", "admin-home", ['id="viewer-home"'], ['id="admin-home"'], 10],
  ["Save", "Send", ["Saved"], ["Send"], undefined],
  ["Save", "Send", ['class="save-button"'], ["Send"], undefined],
  ["Save", "Send", ["Save"], ["Save", "Send"], undefined],
  ["Save", "Send", ["Save", "Send"], ["Send"], undefined],
  ["Save", "Save changes", ["<b>Save changes</b>"], ["<i>Save changes</i>"], undefined],
  ["Pay $49", "Pay €49", ["Pay {price}"], ["Pay {total}"], undefined],
] as const)("%s became %s in the hunk %j to %j, at line %s", ([from, to, removed, added, line]) => {
  expect(lineOfRewording({ file: "", removed: [...removed], added: [...added], line: 10 }, { from, to })).toBe(line);
});

test("a shard of a filtered run is partial for both reasons", () => {
  const argv = ["node", "cli", "test", "--shard=1/2", "--grep", "pay"];
  expect(partOf({ argv, projects: [""], ran: [""], shards: "a shard" })?.reason).toBe("--grep and a shard");
});
