import { diagnose } from "@pomkit/locator-doctor";
import { sharedPageTest as test } from "@pomkit/test-support";
import { expect } from "vitest";
import { afterRedesign, answerOf, button, css } from "./redesign";

const checkout = (label, id = "id=pay") =>
  `<main><h1>Checkout</h1><button ${id}>${label}</button><button>Pay later</button><button>Go back</button></main>`;

test.for([
  ...["undefined", "null", "NaN", "[object Object]", "{{label}}", "${x}", "%s", "{0}", "Pay undefined", "Pay $NaN"],
  ...["checkout.payButton", "PAY_BUTTON", "pay_button", "common:pay", "Pay now checkout.total"],
])("a button that now says %s gets no suggestion, whatever its link", async (text, { page }) => {
  for (const [link, was, is] of [
    [button("Pay now", { exact: true }), "id=pay", "id=pay"],
    [button("Pay now", { exact: true }), "", ""],
    [(l) => l.getByTestId("pay"), "data-testid=pay", "data-testid=pay-button"],
  ]) {
    const diagnosis = await afterRedesign(page, checkout("Pay now", was as string), checkout(text, is as string), link);
    expect(answerOf(diagnosis)).toBe("nothing");
    expect(String(diagnosis)).toContain(`The page's text looks broken: "${text}"`);
  }
});

test("a broken text is noticed without a memory too", async ({ page }) => {
  await page.setContent(checkout("undefined", ""));
  expect(String(await diagnose(page.getByRole("button", { name: "Pay now" })))).toContain("text looks broken");
});

test.for([
  ["Allow null", "Allow null values"],
  ["Get the report", "Get report.pdf"],
  ["Visit us", "Visit example.com"],
  ["Save 5", "Save 50%"],
  ["Ask ada.lovelace", "Ask alan.turing"],
  ["More", "<i class=material-icons>more_vert</i> More"],
])("%s may become %s", async ([was, is], { page }) => {
  const diagnosis = await afterRedesign(page, checkout(was), checkout(is, "id=pay-it"), css("#pay"));
  expect(diagnosis.suggestions[0]?.code).toBe("locator('#pay-it')");
});

test.for(["Delete account", "Speichern"])("Save to %s is at most likely, though the id stays", async (is, { page }) => {
  const diagnosis = await afterRedesign(page, checkout("Save"), checkout(is), button("Save"));
  expect(answerOf(diagnosis)).toBe(`likely getByRole('button', { name: '${is}' })`);
});

const shed = (html) => `<main><h1>Shed</h1>${html}<button>Sweep</button></main>`;
const tools = (row) => `<ul>${["Rake", "Hoe", "Spade"].map(row).join("")}</ul><ol><li>Oil the hinges</li></ol>`;
const rack = (id) => tools((name) => `<li data-testid=${id}>${name}</li>`);

test.for<[string, (l) => unknown, string, string, string]>([
  [
    "a test id in CSS",
    css('[data-testid="lend"]'),
    "<button data-testid=lend>Lend</button>",
    "<button data-testid=loan>Lend</button>",
    `sure locator('[data-testid="loan"]')`,
  ],
  [
    "a compound's other parts",
    css("main > button.big[data-qa='lend']:visible"),
    "<button class=big data-qa=lend>Lend</button>",
    "<button class=big data-qa=loan>Lend</button>",
    `sure locator('main > button.big[data-qa=\\'loan\\']:visible')`,
  ],
  [
    "a selector whose ancestor was renamed",
    css("#loans button"),
    "<p id=loans><button>Lend</button></p>",
    "<p id=loan-list><button>Lend</button></p>",
    "sure locator('#loan-list button')",
  ],
  [
    "a title",
    css('[title="Rename"]'),
    `<button class=bar__rename title=Rename aria-label=Rename></button>`,
    `<button class=bar__rename title="Rename Packet" aria-label="Rename Packet"></button>`,
    `likely locator('[title="Rename Packet"]')`,
  ],
  [
    "an id",
    css("button#lend"),
    "<button id=lend>Lend</button>",
    "<button id=loan>Lend</button>",
    "sure locator('button#loan')",
  ],
  [
    "a short form",
    css("data-testid=lend"),
    "<button data-testid=lend>Lend</button>",
    "<button data-testid=loan>Lend</button>",
    "sure locator('data-testid=loan')",
  ],
  [
    "exact, and a name as it is shown",
    button("Sharing", { exact: true }),
    "<button id=share>Sharing</button>",
    `<button id=share aria-label="Open the sharing list">Sharing</button>`,
    "likely getByRole('button', { name: 'Open the sharing list', exact: true })",
  ],
  [
    "a placeholder",
    (l) => l.getByPlaceholder("Find tools"),
    `<input id=q aria-label=Query placeholder="Find tools">`,
    `<input id=q aria-label=Query placeholder="Find a tool">`,
    "likely getByPlaceholder('Find a tool')",
  ],
  [
    "a filter",
    (l) => l.getByTestId("tool").filter({ hasNotText: /Rake|Spade/ }),
    rack("tool"),
    rack("tool-row"),
    "sure getByTestId('tool-row').filter({ hasNotText: /Rake|Spade/ })",
  ],
  ["a list", (l) => l.getByTestId("tool").many(), rack("tool"), rack("tool-row"), "sure getByTestId('tool-row')"],
  [
    "the first of a list",
    (l) => l.getByTestId("tool").nth(0),
    rack("tool"),
    rack("tool-row"),
    "sure getByTestId('tool-row').first()",
  ],
  [
    "the second of a list",
    (l) => l.getByTestId("tool").nth(1),
    rack("tool"),
    rack("tool-row"),
    "sure getByTestId('tool-row').nth(1)",
  ],
  [
    "a list whose items now have an id each",
    (l) => l.getByTestId("tool").many(),
    rack("tool"),
    tools((name) => `<li data-testid=tool-${name}>${name}</li>`),
    "sure locator('ul > li')",
  ],
  [
    "a list by the start of its ids",
    (l) => l.getByTestId(/^tool-/).many(),
    tools((name) => `<li data-testid=tool-${name}>${name}</li>`),
    tools((name) => `<li data-testid=rack-${name}>${name}</li>`),
    "sure getByTestId(/^rack-/)",
  ],
])("the edit keeps %s", async ([, link, before, after, answer], { page }) => {
  expect(answerOf(await afterRedesign(page, shed(before), shed(after), link))).toBe(answer);
});

test.for([[(l) => l.getByRole("checkbox", { name: "Lent", checked: true })], [css("#lent:checked")]])(
  "an edit that would no longer ask for the state %# is not sure",
  async ([link], { page }) => {
    const box = (state) => shed(`<input type=checkbox id=lent aria-label=Lent ${state}>`);
    expect(answerOf(await afterRedesign(page, box("checked"), box(""), link))).toMatch(/^likely/);
  },
);

test("a row that has moved in its list is not sure, since the order may be the bug", async ({ page }) => {
  const reordered = rack("tool-row").replace(/Rake(.*)Hoe/, "Hoe$1Rake");
  const diagnosis = await afterRedesign(page, shed(rack("tool")), shed(reordered), (l) => l.getByTestId("tool").nth(1));
  expect(answerOf(diagnosis)).toMatch(/^likely/);
});

test("a dialog that has gained a namesake is picked by role and name, and not by a class", async ({ page }) => {
  const sheet = (label) => `<div role=dialog class=ui-sheet ${label}><h2>Harvest</h2><button>Back</button></div>`;
  const after = `<div role=dialog aria-label=Hits hidden></div>${sheet('aria-label="Harvest report"')}`;
  const { suggestions } = await afterRedesign(page, sheet(""), after, css('div[role="dialog"]'));
  expect(suggestions[0]?.code).toBe("getByRole('dialog', { name: 'Harvest report' })");
});
