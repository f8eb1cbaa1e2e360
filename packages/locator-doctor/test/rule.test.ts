/* eslint-disable @typescript-eslint/no-restricted-imports -- the rule is pure so that it can be tested with no page, and is not exported */
import { doubtsFor } from "@pomkit/fix-protocol";
import { readLocator } from "@pomkit/locator-data";
import { describe, expect, test } from "vitest";
import { looksBroken } from "../src/rule/broken-text";
import { doubtsAbout } from "../src/rule/rule";

const AUTOMATIC = "";
const button = (name, more = {}) => ({ role: "button", name, text: name, ...more });

/** Why an edit is a question. By default a test id changes on a Save button that a test clicks. */
function why({ from = "getByTestId('a')", to = "getByTestId('b')", purpose = "action", ...facts }: any) {
  const edit = { was: button("Save"), now: button("Save"), isConfident: true, ...facts };
  const doubts = doubtsAbout({ ...edit, from: readLocator(from), to: readLocator(to) });
  return doubtsFor({ doubts }, purpose)
    .map((doubt) => doubt.why)
    .join(" ");
}

test.for([
  [{}, AUTOMATIC],
  [{ was: undefined }, "There is no recording of it to compare with."],
  [{ isConfident: false }, "It may be another element than the recorded one."],
] as const)("it takes a recording and a confident match: %j", ([edit, expected]) => {
  expect(why(edit)).toBe(expected);
});

describe("the element reads the same", () => {
  test.for([
    ["Save", "SAVE"],
    ["Log in", "Login"],
    ["Name:", "Name"],
    ["Open", "Open…"],
    ["Open...", "Open"],
    ["Schließen", "SCHLIESSEN"],
    ["Сохранить", "СОХРАНИТЬ"],
    ["名前：", "名前"],
    ["Nom\u00a0:", "Nom"],
    ["Cafe\u0301", "Café"],
    ["\uf0c7 Save", "Save"],
  ])("%s as %s", ([was, now]) => {
    expect(why({ was: button(was), now: button(now) })).toBe(AUTOMATIC);
  });

  test.for([
    ["Deploy to staging", "Deploy to production", '"staging" is now "production"'],
    ["Save", "Save changes", 'it gained "changes"'],
    ["Delete all messages", "Delete messages", 'it lost "all"'],
    ["Pay $49", "Pay €49", '"$49" is now "€49"'],
    ["Refund 15.00", "Refund -15.00", '"15.00" is now "-15.00"'],
    ["1.000", "1,000", '"1.000" is now "1,000"'],
    ["Delete", "Delete?", '"Delete" is now "Delete?"'],
    ["Konto sperren", "Konto entsperren", '"sperren" is now "entsperren"'],
    ["Да, удалить", "Нет, удалить", '"Да," is now "Нет,"'],
    ["保存する", "保存しない", '"保存する" is now "保存しない"'],
    ["Sí", "Si", '"Sí" is now "Si"'],
    ["حفظ الملف", "حذف الملف", '"حفظ" is now "حذف"'],
  ])("but not %s as %s", ([was, now, how]) => {
    expect(why({ was: button(was), now: button(now) })).toBe(`Its name changed: ${how}.`);
  });

  test.for([
    [{ text: "Store" }, {}, 'Its text changed: "Store" is now "Save".'],
    [{ heading: "Upload complete" }, { heading: "Upload failed" }, 'Its heading changed: "complete" is now "failed".'],
    [{ placeholder: "Town" }, {}, 'Its placeholder changed: it lost "Town".'],
    [{ row: "Ada" }, { row: "Bob" }, 'Its row or card read "Ada", and now reads "Bob".'],
    [{}, { role: "link" }, 'Its role changed: "button" is now "link".'],
    [{}, { role: "" }, 'Its role changed: "button" is now no role.'],
    [{ type: "password" }, { type: "text" }, 'Its type changed: "password" is now "text".'],
    [{ href: "/privacy" }, { href: "/cookies" }, 'Its href changed: "/privacy" is now "/cookies".'],
    [{ states: [] }, { states: ["disabled"] }, "It is now disabled."],
    [{ states: ["pressed"] }, {}, "It is no longer pressed."],
    [{}, { states: ["pressed"], row: "Ada" }, AUTOMATIC],
  ] as const)("with %j, and now %j", ([was, now, expected]) => {
    expect(why({ was: button("Save", was), now: button("Save", now) })).toBe(expected);
  });

  test.for([
    [{ isShownTwice: true }, "The page now shows it twice."],
    [{ unrecorded: "text" }, "A recording does not keep all of its text, so that cannot be compared."],
  ] as const)("and %j is not so", ([edit, expected]) => {
    expect(why(edit)).toBe(expected);
  });
});

describe("the new locator", () => {
  const SAVE = "getByRole('button', { name: 'Save' })";
  test.for([
    ["locator('.save')", SAVE],
    ["locator('div > button#a')", "locator('section [data-cy=b]')"],
    [SAVE, "getByRole('button', { name: 'Save', exact: true })"],
    [SAVE, `${SAVE}.visible()`],
    ["getByText('Save')", SAVE],
    ["getByLabel('Name:')", "getByLabel('Name')"],
    ["getByText('Sign In', { exact: true })", "getByText('Sign in', { exact: true })"],
    [`locator('#a[title="Save"]')`, "getByTitle('Save', { exact: true })"],
    ["locator('.a').filter({ hasNotText: /x/ }).first()", "locator('.b').filter({ hasNotText: /x/ }).nth(0)"],
    ["locator('div:nth-child(2) > .a:checked')", "locator('.b:checked')"],
  ])("may turn %s into %s", ([from, to]) => {
    expect(why({ from, to })).toBe(AUTOMATIC);
  });

  test.for([
    ["getByRole('form')", "locator('form')", 'the role "form"'],
    ["getByTitle('Save')", SAVE, 'the title "Save"'],
    ["getByLabel('Save')", "getByPlaceholder('Save')", 'the label "Save"'],
    ["getByText('Save', { exact: true })", "getByText('Save')", 'the exact text "Save"'],
    ["getByRole('tab', { selected: true })", "getByRole('tab')", "selected: true"],
    ["locator('#a:checked')", "locator('#a')", ":checked"],
    ["locator('[aria-expanded=true]')", "locator('#a')", '[aria-expanded="true"]'],
    [`locator('input[type="password"]')`, "locator('#a')", '[type="password"]'],
    [`locator('a[href="/a"]')`, "locator('#a')", 'the href "/a"'],
    ["locator('li').filter({ hasNotText: 'Sold' })", "locator('li')", "filter({ hasNotText: 'Sold' })"],
    ["locator('li').filter({ has: locator('b') })", "locator('li')", "has"],
    ["locator('li').nth(1)", "locator('li').nth(2)", "nth: 1"],
    ["locator('li:first-child')", "locator('#a')", ":first-child"],
    ["locator('//button[not(@disabled)]')", "locator('button')", "not(@disabled)"],
  ])("may not turn %s into %s", ([from, to, lost]) => {
    expect(why({ from, to })).toBe(`The locator would no longer ask for ${lost}.`);
  });

  test.for([
    [SAVE, `${SAVE}.first()`, "Only an index tells it from the others."],
    [SAVE, `${SAVE}.portal()`, "It is no longer inside its parent."],
    [SAVE, "getByRole('button', { name: 'Sichern' })", 'Its name changed: "Save" is now "Sichern".'],
  ])("nor %s into %s", ([from, to, expected]) => {
    expect(why({ from, to })).toBe(expected);
  });
});

describe("an identifier", () => {
  const ids = (from, to) => ({ from: `getByTestId('${from}')`, to: `getByTestId('${to}')` });
  const css = (from, to, was = "", now = "") => ({
    from: `locator('${from}')`,
    to: `locator('${to}')`,
    classes: { was: was.split(" ").filter(Boolean), now: now.split(" ") },
  });
  const wordless = { was: { role: "button" }, now: { role: "button" } };
  const onPage = (was, now) => ({ identifiers: () => ({ was: was.split(" "), now: now.split(" ") }) });
  const [presence, check] = [{ purpose: "presence" }, { purpose: "check" }];

  test.for<[string, object]>([
    ["gains a word", { ...ids("viewer-dashboard", "viewer-dashboard-panel"), ...presence }],
    ["is spelled another way", { ...ids("saveButton", "save_button"), ...wordless }],
    ["gives way to the same words as a name", { from: "locator('.save')", to: "getByText('Save')", ...presence }],
    ["changes on an element whose text is checked", { ...ids("total", "sum"), ...check }],
    ["is a lone class of an element whose text is checked", { ...css(".total", ".sum", "total", "sum"), ...check }],
    ["is a variant of a button that is clicked", css(".btn-green", ".btn-blue", "btn btn-green", "btn btn-blue")],
    [
      "has the page's new prefix",
      { ...css(".sv-next", ".sd-next"), ...wordless, ...onPage("sv-next sv-root", "sd-next sd-root") },
    ],
    [
      "has lost the page's prefix",
      { ...css(".sv-next", ".next"), ...wordless, ...onPage("sv-next sv-root", "next root") },
    ],
  ])("may change if it %s", ([, edit]) => {
    expect(why(edit)).toBe(AUTOMATIC);
  });

  test.for<[string, object, string]>([
    [
      "tests only check that the element is there",
      { ...ids("viewer-dashboard", "admin-dashboard"), ...presence },
      "viewer",
    ],
    ["the element has no words", { ...ids("кнопка-назад", "кнопка-вперёд"), ...wordless }, "назад"],
    ["it alone tells the element from its look-alike", { ...ids("cancel-17", "cancel-18"), hasLookAlike: true }, "17"],
    ["it qualifies another class", css(".tab.aktiv", ".tab", "aktiv tab", "tab"), "aktiv"],
    [
      "a check asks for one of an element's variants",
      { ...css(".note-ok", ".note-ko", "note-ok", "note-ko"), ...check },
      "ok",
    ],
    ["it is the value of a data attribute", css("[data-status=paid]", "[data-status=due]"), "paid"],
    ["a filter looks for it", css("li:has(.tick)", "li:has(.cross)"), "tick"],
    [
      "its prefix changed nowhere else",
      { ...ids("viewer-home", "admin-home"), ...presence, ...onPage("viewer-home", "admin-home admin-nav") },
      "viewer",
    ],
    [
      "its prefix is still on the page",
      { ...ids("sv-next", "sd-next"), ...presence, ...onPage("sv-next sv-root", "sd-next sd-root sv-bar") },
      "sv",
    ],
  ])("loses no word if %s", ([, edit, word]) => {
    expect(why(edit)).toContain(`is all that says what it is, and the new locator loses the word "${word}".`);
  });
});

test.for([
  ...[
    "printLabels",
    "Rules &amp; Fees",
    "It&#39;s here",
    "Visit the cafÃ© menu",
    "Itâ€™s here",
    "GrÃ¶ÃŸe",
    "Caf\ufffd",
    "Ð”Ð°",
  ].map((text) => [text, true] as const),
  ...["iPhone", "macOS", "Buy on eBay", "Rules & Fees", "R&D; more", "SÃO PAULO", "À bientôt", "Größe", "保存"].map(
    (text) => [text, false] as const,
  ),
])("%s looks broken: %s", ([text, expected]) => {
  expect(looksBroken(text, ["Before"])).toBe(expected);
});
