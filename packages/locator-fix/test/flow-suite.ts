import { configOf, project } from "./project";
import { launchOptions } from "@pomkit/test-support/chromium";

const done = "document.querySelector('output').value='done'";
const menu = (items) =>
  `<button aria-haspopup=menu aria-expanded=false onclick="setTimeout(() => document.body.insertAdjacentHTML('beforeend', this.dataset.items), 150)"
    data-items="<div role=menu>${items}</div>">More</button>`;
const row = (name, cell) => `<tr><td>${name}<td>${cell}`;
const item = (name, onclick = "") => `<div role=menuitem onclick=&quot;${onclick}&quot;>${name}</div>`;
const dialog = (content) => `<button onclick="d.showModal()">Delete</button><dialog id=d>${content}</dialog>`;
const listbox = (...options) =>
  `<span id=l>Size</span><button role=combobox aria-labelledby=l aria-expanded=false onclick="b.hidden=false">Small</button>
  <div id=b role=listbox hidden>${options.map((name) => `<div role=option onclick="${name === "Large" ? done : ""}">${name}</div>`).join("")}</div>`;

/** Each page as it is after the change. */
const PAGES = {
  open: `<table>${row("Atlas", menu(item("Renew")))}${row("Birch", menu(item("Share") + item("Renew", done)))}</table>`,
  confirm: dialog(`<h2>Sure?</h2><button onclick="d.close(); ${done}">Yes, delete</button><button>Cancel</button>`),
  select: listbox("Small", "Large", "Large plus"),
  drop: `<a href="#" onclick="${done}">Finish</a>`,
  noMenuHasIt: `<button>Erase all</button>${menu(item("Print"))}<details><summary>Help</summary><button>Reset</button></details>
    <script>onclick = ({ target }) => console.log("pressed " + target.textContent)</script>`,
  errorDialog: dialog(`<h2>Error</h2><p>The note is locked</p><button onclick="d.close()">OK</button>`),
  noSuchOption: listbox("Small", "Medium"),
  stepIsChecked: `<a href="#" onclick="${done}">Finish</a>`,
};

/** The page objects, with `«old»‹new›` for each edit. */
export const SOURCES = {
  "plain.ts": `export class Plain {
  private readonly remove;

  constructor(private readonly page) {
    this.remove = page.getByRole("button", { name: "Delete" });
  }

  async open(title: string) {
    «await this.page.getByRole("row", { name: title }).getByRole("button", { name: "Renew" }).click();»‹await this.page.getByRole("row", { name: title }).getByRole("button", { name: "More" }).click();
    await this.page.getByRole("menuitem", { name: "Renew" }).click();›
  }

  async confirm() {
    await this.remove.click(); // for good«»‹
    await this.page.getByRole("dialog").getByRole("button", { name: "Yes, delete" }).click();›
  }

  async select(size: string) {
    await this.page.getByLabel("Size").«selectOption(size);»‹click();
    await this.page.getByRole("option", { name: size, exact: true }).click();›
  }

  async drop() {
«    await this.page.getByRole("checkbox", { name: "Terms" }).check();
»‹›    await this.page.getByText("Finish").click();
  }
}
`,
  "paths.ts": `import { PageObject } from 'pomkit'

export class Paths extends PageObject {
  constructor(page) {
    super(page, 'https://shop.test', /[/].+/)
  }

  protected defineLocators() {
    this.add('row').getByRole('row', { name: 'Birch' })
    this.add('row.renew').getByRole(«'button'»‹'menuitem'›, { name: 'Renew' })«»‹.portal()›
    this.add('remove').getByRole('button', { name: 'Delete' })
    this.add('size').getByLabel('Size')
    this.add('terms').getByRole('checkbox', { name: 'Terms' })
    this.add('finish').getByText('Finish')
  }

  protected pageActionsToPerformAfterNavigation() {
    return []
  }

  async open() {
    «»‹await this.getNestedLocator('row').getByRole('button', { name: 'More' }).click()
    ›await this.getNestedLocator('row.renew').click()
  }

  async confirm() {
    await this.getNestedLocator('remove').click()«»‹
    await this.page.getByRole('dialog').getByRole('button', { name: 'Yes, delete' }).click()›
  }

  async select() {
    await this.getNestedLocator('size').«selectOption({ label: 'Large' })»‹click()
    await this.page.getByRole('option', { name: 'Large', exact: true }).click()›
  }

  async drop() {
«    await this.getNestedLocator('terms').check()
»‹›    await this.getNestedLocator('finish').click()
  }
}
`,
  "component.ts": `import { $getByLabel, $getByRole, $getByText } from "pomkit";

const rows = $getByRole("row").with({ renew: $getByRole(«"button"»‹"menuitem"›, { name: "Renew" })«»‹.portal()› });

export const component = {
  async open(title: string) {
    «»‹await rows.hasText(title).$getByRole("button", { name: "More" }).click();
    ›await rows.hasText(title).renew.click();
  },
  async confirm() {
    await $getByRole("button", { name: "Delete" }).click();«»‹
    await $getByRole("dialog").$getByRole("button", { name: "Yes, delete" }).click();›
  },
  async select() {
    await $getByLabel("Size").«selectOption("Large");»‹click();
    await $getByRole("option", { name: "Large", exact: true }).click();›
  },
  async drop() {
«    await $getByRole("checkbox", { name: "Terms" }).check();
»‹›    await $getByText("Finish").click();
  },
};
`,
  "test.ts": `export const steps = {
  open: async (page) => {
    const row = page.locator("tr", { hasText: "Birch" });
    «await row.getByText("Renew").click();»‹await row.getByRole("button", { name: "More" }).click();
    await page.getByText("Renew").click();›
  },
  confirm: async (page) => {
    await page.click("text=Delete");«»‹
    await page.getByRole("dialog").getByRole("button", { name: "Yes, delete" }).click();›
  },
  select: async (page) => {
    await page.getByRole("combobox").«selectOption("large");»‹click();
    await page.getByRole("option", { name: "Large", exact: true }).click();›
  },
  drop: async (page) => {
«    await page.getByLabel("Terms").check();
»‹›    await page.getByText("Finish").click();
  },
};
`,
};

const CALLS = {
  "plain.ts": (kind) => `new Plain(page).${kind}(${{ open: '"Birch"', select: '"Large"' }[kind] ?? ""})`,
  "paths.ts": (kind) => `new Paths(page).${kind}()`,
  "component.ts": (kind) => `component.${kind}("Birch")`,
  "test.ts": (kind) => `steps.${kind}(page)`,
};

export const KINDS = ["open", "confirm", "select", "drop"];

/** A test of one page. Its steps come between the page's load and a check of their effect. */
export const testOf = (title, page, steps) => `test("${title}", async ({ page }) => {
  page.on("console", (message) => appendFileSync("pressed.txt", message.text() + "\\n"));
  await page.route("**", (route) => route.fulfill({ contentType: "text/html", body: ${JSON.stringify(`${PAGES[page]}<output></output>`)} }));
  await page.goto("https://shop.test/${page}");
  ${steps}
  await expect(page.locator("output")).toHaveText("done");
});
`;

/** One kind of step in one way of writing a test. */
export const flowOf = (file, kind) => testOf(`${kind} in ${file}`, kind, `await ${CALLS[file](kind)};`);

export function flowProject(files: Record<string, string>, tests: string[]) {
  const imports = `import { appendFileSync } from "node:fs";
import { expect, test } from "pomkit";
import { component } from "./component";
import { Paths } from "./paths";
import { Plain } from "./plain";
import { steps } from "./test";
`;
  return project({
    "playwright.config.js": configOf({
      expect: { timeout: 700 },
      use: { launchOptions: launchOptions(), actionTimeout: 1500 },
    }),
    "flows.spec.ts": imports + tests.join(""),
    ...files,
  });
}

export const acceptAll = ({ questions }) =>
  questions.filter(({ choices }) => choices.length > 0).flatMap(({ id }) => ["--accept", id]);
