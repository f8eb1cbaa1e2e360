// Ways of writing a locator that are recorded and then edited, and what a recording does over a few days' work.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { launchOptions } from "@pomkit/test-support/chromium";
import { beforeAll, expect, test } from "vitest";
import { after, before, configOf, project } from "./project";

const SPEC = `import { $getByTestId, $table, expect, test } from "pomkit";
import { translate } from "./translate";
namespace Shop { export enum Id { Keep = «"keep"»‹"keep-it"› } }
const now = (old, next) => (process.env.RELEASE ? next : old);
const button = (id) => \`<main><button data-testid=\${now(id, id + "-it")}>Go on</button></main>\`;
const random = () => "x" + Math.random().toString(36).slice(2, 7).padEnd(5, "q");
const show = async (page, path, body) => {
  await page.route("**", (route) => route.fulfill({ contentType: "text/html", body: route.request().url().endsWith("/inner") ? button("pay") : body }));
  await page.goto("https://shop.test" + path);
};
const pick = (page, name) => page.locator(«"h2.tile-name"»‹"h2.tile-title"›, { hasText: name }).click();

test("a selector beside a parameter", async ({ page }) => {
  await show(page, "/tiles", ["Dock", "Farm"].map((name) => \`<h2 class=\${now("tile-name", "tile-title")}>\${name}</h2>\`).join(""));
  await pick(page, ["Farm"].join(""));
});
test("a name that a new sibling holds", async ({ page }) => {
  await show(page, "/exact", now("", "<button>Continue later</button>") + "<button>Continue</button>");
  await page.getByRole("button", { name: "Continue"«»‹, exact: true› }).click();
});
test("locators inside locators, and an enum in a namespace", async ({ page }) => {
  await show(page, "/nested", button("send") + button("keep") + button("mark"));
  const [send, mark] = [page.getByTestId(«"send"»‹"send-it"›), page.getByTestId(«"mark"»‹"mark-it"›)];
  await send.within(page.locator("body")).click();
  await page.locator("body").locator(mark).click();
  await page.getByTestId(Shop.Id.Keep).click();
});
test("a frame with a URL of its own", async ({ page }) => {
  await show(page, "/outer", "<iframe src=/inner></iframe>");
  await page.frameLocator("iframe").getByTestId(«"pay"»‹"pay-it"›).click();
});
test("a table in expect.poll", async ({ page }) => {
  await show(page, "/table", \`<table data-testid=\${now("bed-list", "beds")}><tr><th>Name<tr><td>Fern</table>\`);
  await expect.poll(() => $table($getByTestId(«"bed-list"»‹"beds"›)).records(), { timeout: 4000 }).toEqual([{ Name: "Fern" }]);
});
test("a click before the router's first redirect", async ({ page }) => {
  await show(page, "/", button("menu") + now("", "<script>location.replace('#/home')</script>"));
  await page.getByTestId(«"menu"»‹"menu-it"›).click();
});
test("a text from the tests' own JSON", async ({ page }) => {
  await show(page, "/texts", \`<button>\${now("Book", "Book now")}</button>\`);
  await expect(page.getByRole("button", { name: translate("desk.book"), exact: true })).toBeVisible();
});
test("a random name", async ({ page }) => {
  const name = random();
  await show(page, "/random", \`<h1>Hello \${name}</h1><a href=#>\${name}</a>\`);
  await page.getByRole("link", { name }).click();
  await expect(page.locator("h1")).toHaveText("Hello " + name);
});
test.describe(() => {
  test.use({ javaScriptEnabled: false });
  test("no JavaScript", async ({ page }) => {
    await show(page, "/plain", button("read"));
    await page.getByTestId(«"read"»‹"read-it"›).click();
  });
});
`;
const TEXTS = `{ "desk": { "book": «"Book"»‹"Book now"› } }\n`;

const app = project({
  "playwright.config.js": configOf({
    expect: { timeout: 1000 },
    use: { launchOptions: launchOptions(), actionTimeout: 2000 },
  }),
  "a.spec.ts": before(SPEC),
  "old.spec.ts": `import { test } from "pomkit";
test("soon deleted", async ({ page }) => { await page.setContent("<b>Legacy</b>"); await page.getByText("Legacy").click(); });`,
  "en.json": before(TEXTS),
  "translate.ts": `import en from "./en.json" with { type: "json" };
export const translate = (key) => key.split(".").reduce((texts, part) => texts[part], en);\n`,
});
const folder = join(app.folder, "locator-memory");
const recording = () =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]));
const RELEASE = { RELEASE: "1" };

let fixed, afterFix, again;
beforeAll(async () => {
  expect((await app.run(["record"])).exitCode).toBe(0);
  fixed = await app.json(["--write", "--likely", "a.spec"], RELEASE);
  afterFix = recording();
  writeFileSync(join(app.folder, "old.spec.ts"), "");
  again = await app.run(["record"], RELEASE);
}, 600_000);

test("each is edited in just what changed", () => {
  expect(fixed.left).toEqual([]);
  expect([app.read("a.spec.ts"), app.read("en.json")]).toEqual([after(SPEC), after(TEXTS)]);
});

test("each has found its record, so that only the new sibling and the reworded text took an answer", () => {
  expect(fixed.edits.filter(({ confidence }) => confidence !== "sure").map(({ file, to }) => [file, to])).toEqual([
    ["a.spec.ts", expect.stringContaining("Continue")],
    ["en.json", expect.stringContaining("Book now")],
  ]);
});

test("--write puts the new records in the place of the old", () => {
  const codes = Object.values(afterFix).map((text) => JSON.parse(text).records[0].code);
  expect(codes).toEqual(expect.arrayContaining(["pay-it", "read-it", "keep-it"].map((id) => `getByTestId('${id}')`)));
  expect(codes).not.toContain("getByTestId('pay')");
});

test("a whole, green record then drops a deleted test's record, and changes no other byte, random names or not", () => {
  const isStale = ([name]) => /legacy|\.menu\./.test(name);
  expect(again.stdout).toMatch(/Dropped \d records? that no test uses any more\./);
  expect(Object.entries(recording())).toEqual(Object.entries(afterFix).filter((entry) => !isStale(entry)));
  expect(Object.keys(afterFix).filter((name) => name.startsWith("locators-random"))).toHaveLength(1);
});
