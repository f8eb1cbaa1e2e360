/* eslint-disable @typescript-eslint/no-restricted-imports -- only the fixtures know the action that failed, and a real run for each case would be slow */
import { diagnose } from "@pomkit/locator-doctor";
import { CallSite } from "@pomkit/runtime";
import { sharedPageTest as test } from "@pomkit/test-support";
import { expect } from "vitest";
import { examine } from "../src/diagnosis/examine";
import { formatExamination } from "../src/diagnosis/format";
import { Probe } from "../src/page/probe";
import { treeOfAny } from "../src/page/tree";
import { afterRedesign, answerOf, button, css } from "./redesign";

function examineAfter(action: string, locator, memory?) {
  const caller = new CallSite(examineAfter);
  const tree = treeOfAny(locator, "test", caller);
  return examine({ probe: new Probe(caller, 0), tree, root: tree.root(), chain: tree.chain(), action, memory });
}

const orders = "<a href=#o>Orders</a>";

test.for([
  [
    "a menu",
    `<button aria-controls=m aria-expanded=false>Menu</button><p>Hi</p><nav id=m hidden>${orders}</nav>`,
    'the button "Menu"',
  ],
  ["a disclosure", `<details><summary>More</summary>${orders}</details>`, 'the summary "More"'],
  [
    "a tab",
    `<button role=tab id=a>Home</button><button role=tab id=b>Sales</button><p>Hi</p><div role=tabpanel aria-labelledby=b hidden>${orders}</div>`,
    'the tab "Sales"',
  ],
  ["a popover", `<button popovertarget=p>Account</button><div id=p popover>${orders}</div>`, 'the button "Account"'],
  [
    "a dropdown beside its button",
    `<button aria-expanded=false>Shop</button><ul hidden><li>${orders}</ul>`,
    'the button "Shop"',
  ],
  [
    "a menu in a menu",
    `<button data-bs-target="#n">Menu</button><nav id=n hidden><button aria-controls=s>Shop</button><p id=s hidden>${orders}</p></nav>`,
    'the button "Menu"',
  ],
  [
    "a drawer that is off screen",
    `<button aria-controls=d>Menu</button><aside id=d style="position:fixed;left:0;width:200px;translate:-100%">${orders}</aside>`,
    'the button "Menu"',
  ],
  [
    "a panel that is folded flat",
    `<button aria-controls=d>Menu</button><div id=d style="height:0;overflow:hidden">${orders}</div>`,
    'the button "Menu"',
  ],
  ["a menu that nothing is said to open", `<button>Menu</button><nav hidden>${orders}</nav>`, ""],
])("a link in %s is hidden, with the control that opens it and no suggestion", async ([, html, opener], { page }) => {
  await page.setContent(html);
  for (const locator of [page.getByRole("link", { name: "Orders" }), page.locator("a")]) {
    const diagnosis = await diagnose(locator);
    expect([diagnosis.fault, diagnosis.suggestions]).toEqual(["hidden", []]);
    expect(String(diagnosis).split("\n")[1]).toBe(`It is there, but hidden${opener && `. To open it, use ${opener}`}`);
  }
});

test.for([
  `<p style="margin-top:3000px">${orders}</p>`,
  `<aside style="position:fixed;height:100px;overflow:auto"><p style="margin-top:3000px">${orders}</p></aside>`,
  `<div style="height:0;overflow:hidden"><p style="position:absolute">${orders}</p></div>`,
])("what can be scrolled to or seen is not hidden: %s", async (html, { page }) => {
  await page.setContent(html);
  expect((await diagnose(page.locator("a"))).fault).toBeUndefined();
});

test("a visible button with a hidden span of its old name is renamed", async ({ page }) => {
  await page.setContent('<button><span style="display:none">Add to basket</span><span>Buy</span></button>');
  for (const locator of [page.getByRole("button", { name: "Add to basket" }), page.getByText("Add to basket")]) {
    const { finding } = await examineAfter("click", locator);
    expect([finding?.fault, finding?.suggestions?.[0]?.code]).toEqual([
      "missing",
      "getByRole('button', { name: 'Buy' })",
    ]);
  }
  expect((await examineAfter("to.be.visible", page.getByText("Add to basket"))).finding?.fault).toBe("hidden");
});

test("a link with a hidden twin stays as it is, with visible()", async ({ page }) => {
  const card = "<ul><li data-testid=plan><span>Active</span></li></ul>";
  const [before, after] = [`<main>${card}</main>`, `<div hidden>${card}</div><main>${card}</main>`];
  const paths = { it: (l) => l.getByTestId("plan"), "it.state": (l) => l.getByText("Active") };
  const { suggestions } = await afterRedesign(page, before, after, paths, "it.state");
  expect(suggestions.map(({ code, confidence }) => [code, confidence])).toEqual([
    ["getByTestId('plan').visible()", "sure"],
  ]);
  expect(answerOf(await diagnose(page.getByTestId("plan").first()))).toBe(
    "likely getByTestId('plan').visible().first()",
  );
});

test("a hidden namesake does not hide that the remembered element was renamed", async ({ page }) => {
  const form = (mark) => `<h1>Profile</h1><form><input aria-label=Town><button class=${mark}>Store</button></form>`;
  const after = `${form("profile-send")}<dialog><p>Report a fault</p><a class=send href=/report>Tell us</a></dialog>`;
  expect(answerOf(await afterRedesign(page, form("send"), after, css(".send")))).toBe(
    "likely locator('.profile-send')",
  );
});

test("what is not on the page may lie behind an earlier step, and the last action is named", async ({ page }) => {
  const diagnosis = await afterRedesign(page, "<h1>Shed</h1><button>Lend</button>", "<h1>Shed</h1>", button("Lend"));
  const sentence = "It is not on the page now: removed, or an earlier step no longer leads there";
  expect([diagnosis.removed, String(diagnosis).split("\n")[1]]).toEqual([true, sentence]);
  const examination = await examineAfter("click", page.getByText("Lend"));
  const finding = { index: 0, fault: "missing", removed: true } as const;
  expect(formatExamination({ ...examination, finding, lastAction: "a click on Ladder" })).toContain(
    `${sentence}. Last action: a click on Ladder\n`,
  );
});

const parts = ["Day", "Month"]
  .map((name) => `<span role=spinbutton contenteditable aria-label=${name}>1</span>`)
  .join("");

test.for([
  [
    "fill",
    `<div role=group id=due-date-picker><input aria-label=When><button>Pick</button></div>`,
    "getByLabel('When')",
  ],
  ["fill", `<div role=group id=due-date-picker>${parts}</div>`, undefined],
  ["to.have.value", `<p id=due-date-hint>Soon</p><input id=date-due-field>`, "locator('#date-due-field')"],
  ["selectOption", `<button id=due-date-button>Soon</button>`, undefined],
  [
    "check",
    `<div id=due-date-row><input type=checkbox aria-label=Remind></div>`,
    "getByRole('checkbox', { name: 'Remind' })",
  ],
  ["click", `<button id=due-date-button>Soon</button>`, "locator('#due-date-button')"],
])("a suggestion can take a %s: %s", async ([action = "", html, code], { page }) => {
  await page.setContent(html);
  expect((await examineAfter(action, page.locator("#due-date"))).finding?.suggestions?.[0]?.code).toBe(code);
});
