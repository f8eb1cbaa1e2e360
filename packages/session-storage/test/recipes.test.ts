import { runPlaywright, type PlaywrightRun } from "@pomkit/test-support";
import { beforeAll, expect, test } from "vitest";
import { serveApp } from "./app";

const header = `
import { chromium, expect, mergeTests, test as base } from "@playwright/test";
import { SessionStorage, test as ours } from "@pomkit/session-storage";
const loggedIn = { token: "abc" };
const visit = async (page, url = process.env.APP) => { await page.goto(url); return page.evaluate("seen"); };`;

const globalSetup = `${header}
export default async ({ projects }) => {
  const browser = await chromium.launch(projects[0].use.launchOptions);
  const page = await browser.newPage();
  await page.goto(process.env.APP);
  await new SessionStorage(page).set("token", "abc");
  await new SessionStorage(page).save("user.json");
  await browser.close();
};`;

const spec = `${header}
const ownContext = base.extend({
  context: async ({ browser }, use) => { const context = await browser.newContext(); await use(context); await context.close(); },
});
const persistent = base.extend({
  context: async ({ launchOptions }, use) => {
    const context = await chromium.launchPersistentContext("", launchOptions);
    await use(context);
    await context.close();
  },
});
const ownPage = base.extend({ page: async ({ browser }, use) => { const page = await browser.newPage(); await use(page); await page.close(); } });
const orders = (theirs) => [["before", mergeTests(theirs, ours)], ["after", mergeTests(ours, theirs)]];

for (const [name, theirs] of [["own", ownContext], ["persistent", persistent]])
  for (const [order, test] of orders(theirs))
    test(name + " context " + order, async ({ page, context }) => {
      expect([await visit(page), await visit(await context.newPage())]).toEqual([loggedIn, loggedIn]);
    });
for (const [order, test] of orders(ownPage)) {
  test("own page " + order, async ({ page, browser }) => {
    expect([await visit(page), browser.contexts().length]).toEqual([{}, 1]);
  });
}

for (const [order, test] of [["default", ours], ...orders(ownContext)])
  test.describe(() => {
    test.use({ sessionStorageTabs: "first" });
    test("first tab " + order, async ({ page, context }) => {
      expect(await visit(page)).toEqual(loggedIn);
      const open = async (features) => {
        const opened = context.waitForEvent("page");
        await page.evaluate((list) => void window.open("/end", "", list), features);
        await (await opened).waitForURL("**/end");
        return (await opened).evaluate("seen");
      };
      await page.evaluate(() => sessionStorage.setItem("token", "rotated"));
      expect([await open(""), await open("noopener"), await visit(await context.newPage())]).toEqual([{ token: "rotated" }, {}, {}]);
      await page.evaluate(() => sessionStorage.clear());
      expect(await visit(page)).toEqual({});
    });
  });
ours.describe(() => {
  ours.use({ sessionStorageTabs: "first" });
  ours("first tab of a test without a page", async ({ context }) => {
    expect([await visit(await context.newPage()), await visit(await context.newPage())]).toEqual([loggedIn, {}]);
  });
});

ours.describe.serial(() => {
  let page;
  ours.beforeAll(async ({ browser }) => { page = await browser.newPage(); await new SessionStorage(page).restore("user.json"); });
  ours.afterAll(() => page.close());
  ours("shared page logs out", async () => { expect(await visit(page)).toEqual(loggedIn); await new SessionStorage(page).clear(); });
  ours("shared page stays logged out", async () => { expect(await visit(page)).toEqual({}); });
});

ours.extend({
  workerState: [async ({ browser }, use, { parallelIndex }) => {
    const page = await browser.newPage();
    await visit(page);
    await new SessionStorage(page).set("token", "worker " + parallelIndex);
    const snapshot = await new SessionStorage(page).save();
    await page.close();
    await use(snapshot);
  }, { scope: "worker" }],
  sessionStorageState: ({ workerState }, use) => use(workerState),
})("one login for each worker", async ({ page }) => { expect(await visit(page)).toEqual({ token: "worker 0" }); });

mergeTests(ours, ownPage)("fails on its own page", async ({ page }) => { expect(await visit(page)).toEqual(loggedIn); });
ours("fails on another origin", async ({ page }) => { expect(await visit(page, process.env.OTHER)).toEqual(loggedIn); });
ours("fails logged in", async ({ page }) => { expect(await visit(page)).toEqual({}); });
ours("fails without a browser", async ({ request }) => { expect(1).toBe(2); });
`;

const slowReload = `${header}
import { createServer } from "node:http";
ours("a reload is not cut off at actionTimeout", async ({ page, sessionStorage }) => {
  const server = createServer((_, response) => setTimeout(() => response.end("slow"), 1500)).unref();
  await new Promise((done) => server.listen(0, "127.0.0.1", done));
  await page.goto("http://127.0.0.1:" + server.address().port);
  await sessionStorage.set({ a: "1" }, { reload: true });
});`;

let run: PlaywrightRun;
let app: string;
beforeAll(async () => {
  const server = await serveApp();
  app = server.origin;
  const projects = [
    { name: "recipes", testMatch: "a.spec.ts", use: { sessionStorageState: "user.json" } as object },
    { name: "slow", testMatch: "slow.spec.ts", use: { actionTimeout: 1000 } },
  ];
  run = await runPlaywright(
    { "setup.ts": globalSetup, "a.spec.ts": spec, "slow.spec.ts": slowReload },
    { config: { projects, globalSetup: "./setup.ts", timeout: 90_000 }, env: { APP: app, OTHER: server.otherOrigin } },
  );
  await server.close();
});

test("each of Playwright's recipes starts as it should", () => {
  const recipes = run.tests.filter(({ title }) => !title.startsWith("fails"));
  expect(recipes.filter(({ status }) => status !== "passed").map(({ title, errors }) => ({ title, errors }))).toEqual(
    [],
  );
  expect(recipes, run.stdout).toHaveLength(14);
});

test("a test that fails after the state reached no page is told so, with the line to add", () => {
  const notices = (title) =>
    run
      .test(title)
      .errors.slice(1)
      .map(({ message }) => message);
  expect(notices("fails on its own page")).toEqual([
    expect.stringMatching(/reached no page.*\n.*\n {2}await new SessionStorage\(page\).restore\("user.json"\);$/),
  ]);
  expect(notices("fails on another origin")).toEqual([expect.stringContaining(`context went to ${app}.`)]);
  expect([notices("fails logged in"), notices("fails without a browser")]).toEqual([[], []]);
});
