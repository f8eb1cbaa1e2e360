import { allSteps, runPlaywright, serve, type PlaywrightRun, type Server } from "@pomkit/test-support";
import { afterAll, beforeAll, expect, test } from "vitest";

const pages = `
import { $, $getByRole, $table, initDesktopOrMobile, WebElement } from "@pomkit/components";
export const cart = $("ul").with({ rows: $("li").with({ price: $("b") }) });
export const users = $table("table");
export const header = $("header").with({
  menu: initDesktopOrMobile($("nav"), $("aside")).with({ link: $("a") }),
});
export const firstLink = header.menu.link.first();
export class Panel extends WebElement {
  readonly link = this.$getByRole("link");
  readonly #title = this.$("h1");
  open = (name: string) => this.$getByRole("link", { name });
  get conditions() { return [async () => (await this.#title.count()) === 0]; }
}
export class Never extends WebElement {
  get conditions() { return [() => false]; }
}
export class HomePage { readonly heading = $("h1"); }
`;

const spec = `
import { mergeTests, test as plain } from "@playwright/test";
import { $, $combobox, BrowserInstance, buildPageObject, expect, initDesktopOrMobile, test, type PageObjects } from "@pomkit/components";
import * as module from "./pages";
const { cart, users, firstLink, Panel, Never } = module;
expect.extend({
  async toHaveTag(locator, tag) {
    const actual = await locator.evaluate((node) => node.localName);
    return { pass: actual === tag, message: () => "The tag is " + actual };
  },
});
test("page", async ({ page }) => {
  await page.goto("/");
  await $("h1").expect().toHaveText("Home");
});
test("goto", async ({ goto }) => {
  await goto();
  await $("h1").expect().toHaveText("Home");
  expect((await goto("/other", { waitUntil: "domcontentloaded" })).status()).toBe(200);
  await $("h1").expect().toHaveText("Other");
});
test("initBrowserInstance", async ({ initBrowserInstance }) => {
  await $("body").expect().toBeAttached();
});
test("context", async ({ context }) => {
  expect(await context.newPage()).toBe(BrowserInstance.currentPage);
});
test("usePage", async ({ goto, usePage, browser }) => {
  await goto();
  const second = await browser.newPage();
  const text = await usePage(second, async () => {
    await goto("/other");
    return $("h1").textContent();
  });
  expect([text, await $("h1").textContent()]).toEqual(["Other", "Home"]);
  await second.close();
});
test.fail("no page", async () => {
  await cart.rows.count();
});
test("custom matcher", async ({ goto }) => {
  await goto();
  await $("h1").expect().toHaveTag("h1");
  await $("h1").expect().not.toHaveTag("p");
});
test.fail("soft", async ({ goto }) => {
  await goto();
  await $("h1").softExpect("first").toHaveTag("p");
  await $("h1").softExpect("second").toHaveText("Nope", { timeout: 50 });
});
test.fail("failed action", async ({ goto }) => {
  await goto();
  await cart.rows.nth(7).price.click({ timeout: 50 });
});
test.fail("configured timeout", async ({ page }) => {
  await new Never("main").loaded;
});
test("steps", async ({ goto }) => {
  await goto();
  await cart.rows.first().price.click();
  await cart.rows.first().dragTo(cart.rows.last());
  await cart.screenshot({ mask: [cart.rows.price] });
  await cart.expect().toHaveScreenshot({ mask: [cart.rows.price] });
  await cart.rows.getAll({ count: 2 });
  await cart.rows.map((row) => row.getText());
  await cart.rows.syncForEach((row) => row.hover());
  await cart.addHandler(() => {}, { noWaitAfter: true });
  await cart.removeHandler();
  await cart.cacheElementForStalenessCheck();
  await cart.cacheElementForStalenessCheck();
  await cart.cacheHasGoneStale();
  await cart.waitUntil(() => cart.isVisible());
  await $("iframe").iFrameIsReady();
  await users.records();
  await users.records({ scroll: true });
  await $combobox("select").choose("Tea");
  await (await users.cell({ Name: "Ada" }, "Name")).click();
  await new Panel("nav, aside").first().loaded;
  await initDesktopOrMobile(new Panel("nav"), new Panel("aside")).loaded;
  await BrowserInstance.followPopup(() => new Panel("nav, aside").first().open("Wide").click());
  await BrowserInstance.switchToPreviousTab();
  await BrowserInstance.switchToTabByIndex(1);
  await BrowserInstance.startNewPage();
});
for (const isMobile of [false, true, false].entries()) {
  test.describe(() => {
    test.use({ isMobile: isMobile[1] });
    test("device flag " + isMobile[0], () => {
      expect([BrowserInstance.isContextMobile, initDesktopOrMobile(false, true)]).toEqual([isMobile[1], isMobile[1]]);
    });
    test("device element " + isMobile[0], async ({ goto }) => {
      await goto();
      await firstLink.expect().toHaveText(isMobile[1] ? "Narrow" : "Wide");
    });
  });
}
const withPages = test.extend<{ pages: PageObjects<typeof module> }>({
  pages: ({}, use) => use(buildPageObject(module)),
});
withPages("page objects", async ({ pages, goto }) => {
  await goto();
  await pages.home.heading.expect().toHaveText("Home");
});
const other = plain.extend({
  context: ({ context }, use) => use(context),
  page: async ({ page }, use) => { await page.goto("/other"); await use(page); },
});
for (const [index, merged] of [mergeTests(test, other), mergeTests(other, test)].entries()) {
  merged("merged " + index, async ({ page }) => {
    await $("h1").expect().toHaveText("Other");
  });
}
test.describe(() => {
  test.beforeAll(async ({ browser }) => {
    BrowserInstance.withPage(await browser.newPage());
    await BrowserInstance.currentPage.setContent("<h1>Shared</h1>");
  });
  test("own page", async ({ page }) => expect(BrowserInstance.currentPage).toBe(page));
  test("page from beforeAll", () => $("h1").expect().toHaveText("Shared"));
});
`;

let server: Server;
let run: PlaywrightRun;

beforeAll(async () => {
  server = await serve({
    "/": `<h1>Home</h1><header><nav><a href="/other" target="_blank">Wide</a></nav><aside><a>Narrow</a></aside></header>
      <ul><li><b>€4</b><li><b>€3</b></ul><table><tr><th>Name<tr><td>Ada</table><iframe></iframe>
      <select><option>Milk<option>Tea</select>`,
    "/other": "<h1>Other</h1>",
  });
  run = await runPlaywright(
    { "pages.ts": pages, "a.spec.ts": spec },
    { config: { use: { baseURL: server.origin }, expect: { timeout: 4321 } }, args: ["--update-snapshots"] },
  );
});
afterAll(() => server.close());

const passing = [
  "page",
  "goto",
  "initBrowserInstance",
  "context",
  "usePage",
  "custom matcher",
  "steps",
  "page objects",
];
const devices = [0, 1, 2].flatMap((index) => [`device flag ${index}`, `device element ${index}`]);

test.for([...passing, ...devices, "merged 0", "merged 1", "own page", "page from beforeAll"])("passes: %s", (title) => {
  expect(run.test(title)).toMatchObject({ errors: [], status: "passed" });
});

test("an element in a test without a page says what to add", () => {
  expect(run.test("no page").errors[0]?.message).toContain(
    `"rows" has no page to look in. In a test, import test from pomkit or @pomkit/components and add page or goto`,
  );
});

test("with a page fixture of the user's own, the error gives the line that helps", async () => {
  const source = `import { $, BrowserInstance, test } from "@pomkit/components";
    for (const isAdvised of [false, true]) {
      test.extend({
        page: async ({ browser }, use) => {
          const page = await browser.newPage();
          if (isAdvised) BrowserInstance.withPage(page);
          await use(page);
        },
      })("advised: " + isAdvised, async ({ page }) => { await $("body").count(); });
    }`;
  const { tests } = await runPlaywright({ "a.spec.ts": source });
  expect(tests.map(({ status }) => status)).toEqual(["failed", "passed"]);
  expect(tests[0]?.errors[0]?.message).toContain("call BrowserInstance.withPage(page) in it, before use(page)");
});

test("a test that uses no page starts no browser", async () => {
  const source = `import { test } from "@pomkit/components"; test("sum", () => {}); test("page", ({ page }) => {});`;
  const use = { launchOptions: { executablePath: "/no/such/browser" } };
  const { tests } = await runPlaywright({ "a.spec.ts": source }, { config: { use } });
  expect(tests.map(({ status }) => status)).toEqual(["passed", "failed"]);
});

test("soft assertions let the test go on", () => {
  const [first, second] = run.test("soft").errors;
  expect(first?.message).toMatch(/first\s+The tag is h1/);
  expect(second?.message).toContain("second");
});

test("a failed action points at the test's line", () => {
  expect(run.test("failed action").errors[0]?.location?.line).toBe(run.lineOf("a.spec.ts", "nth(7)"));
});

test("loaded follows the configured expect timeout, and fails at the test's line", () => {
  const [error] = run.test("configured timeout").errors;
  expect(error?.message).toContain(`Timed out after 4321 ms: "Never" did not load.`);
  expect(error?.location?.line).toBe(run.lineOf("a.spec.ts", 'new Never("main")'));
});

test("a step names an element by its property path", () => {
  const line = run.lineOf("a.spec.ts", "first().price.click()");
  const step = allSteps(run.test("steps")).find(({ location }) => location?.line === line);
  expect(`${step?.title} ${step?.subtitle}`).toContain("rows.price");
});

test("no step is located in a build", () => {
  const steps = run.tests.flatMap(allSteps);
  expect(steps.filter(({ location }) => location?.file.includes("dist")).map(({ title }) => title)).toEqual([]);
  const ofBody = run.test("steps").steps.filter(({ category }) => category !== "hook");
  expect(ofBody.length).toBeGreaterThan(20);
  expect(ofBody.filter(({ location }) => !location?.file.endsWith("a.spec.ts"))).toEqual([]);
});
