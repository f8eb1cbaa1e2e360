import { allSteps, runPlaywright, type PlaywrightRun, type Server } from "@pomkit/test-support";
import { afterAll, beforeAll, expect, test } from "vitest";
import { serveApp } from "./app";

const setup = `
import { test } from "@pomkit/session-storage";
test("log in", async ({ page, sessionStorage }) => {
  await page.goto("/");
  await page.evaluate(() => window.sessionStorage.setItem("token", "abc"));
  await sessionStorage.save(".auth/user.json");
});
`;

const spec = `
import { expect, mergeTests, test as base } from "@playwright/test";
import { test as storageTest } from "@pomkit/session-storage";

const overriding = (name) => base.extend({
  context: async ({ context }, use) => { await context.addInitScript("window." + name + " = true"); await use(context); },
  page: async ({ page }, use) => { await use(page); },
});
const test = mergeTests(overriding("before"), storageTest, overriding("after"));
const { APP, OTHER } = process.env;
const via = (url, to) => url + "?to=" + encodeURIComponent(to);
const seen = (page) => page.evaluate("seen");
const loggedIn = { token: "abc" };
async function leaveFor(page, url) {
  await page.evaluate((href) => void setTimeout(() => location.assign(href)), url);
  await expect(page).toHaveURL(APP + "/end");
  await page.waitForLoadState();
}
async function popup(page, features) {
  const opened = page.context().waitForEvent("page");
  await page.evaluate((list) => void window.open("/end", "", list), features);
  const tab = await opened;
  await tab.waitForURL("/end");
  return tab;
}

test("starts logged in, beside other overrides of context", async ({ page }) => {
  await page.goto("/");
  expect(await page.evaluate("[seen, window.before, window.after]")).toEqual([loggedIn, true, true]);
});
test("stays logged out", async ({ page, sessionStorage }) => {
  await page.goto("/");
  await leaveFor(page, via("/logout", via(OTHER + "/bounce", APP + "/end")));
  for (const url of [APP, OTHER, APP]) {
    expect(await seen(page)).toEqual({});
    await page.goto(url);
  }
  await sessionStorage.setOnNextNavigation({ token: "second login" }, { origin: APP });
  for (const url of [OTHER, APP, OTHER, APP]) await page.goto(url);
  expect(await seen(page)).toEqual({ token: "second login" });
});
test("tabs that start together are all logged in", async ({ context }) => {
  const start = async () => {
    const tab = await context.newPage();
    await tab.goto("/");
    return seen(tab);
  };
  expect(await Promise.all(Array.from({ length: 8 }, start))).toEqual(Array(8).fill(loggedIn));
});
test("new tabs each start logged in, and stay logged out", async ({ context }) => {
  for (let run = 0; run < 5; run++) {
    const tab = await context.newPage();
    await leaveFor(tab, via(APP + "/logout", via(OTHER + "/bounce", APP + "/end")));
    expect(await tab.evaluate("[localStorage.hadToken, seen, nameSeen]")).toEqual(["abc", {}, ""]);
    await tab.close();
  }
});
test("a tab that the app opens is logged in, unless it copies a logged-out opener", async ({ page, sessionStorage }) => {
  await page.goto("/");
  expect(await seen(await popup(page, ""))).toEqual(loggedIn);
  await sessionStorage.clear();
  expect(await seen(await popup(page, "noopener"))).toEqual(loggedIn);
  const copy = await popup(page, "");
  expect(await seen(copy)).toEqual({});
  for (const url of [OTHER, APP]) await copy.goto(url);
  expect(await seen(copy)).toEqual({});
});
test("after a replace, a new tab is not the old user, and a tab that was open still is", async ({ page, context, sessionStorage }) => {
  await page.goto("/");
  const open = await context.newPage();
  await sessionStorage.restore({ token: "other" }, { origin: APP, replace: true });
  const later = await context.newPage();
  for (const tab of [page, open, later]) await tab.goto("/");
  expect([await seen(page), await seen(open), await seen(later)]).toEqual([{ token: "other" }, loggedIn, {}]);
  await leaveFor(open, via("/logout", APP + "/end"));
  expect(await seen(open)).toEqual({});
});
test("a failed first navigation does not use the state up", async ({ page, browserName }) => {
  await page.route("**/*", (route) => route.abort(), { times: 1 });
  const errorPage = browserName === "chromium" && page.waitForEvent("load");
  await expect(page.goto("/")).rejects.toThrow();
  await errorPage;
  await page.goto("/");
  expect(await seen(page)).toEqual(loggedIn);
});
test("a seed on the page wins over the state", async ({ page, context, sessionStorage }) => {
  await sessionStorage.setOnNextNavigation({ token: "expired" });
  const first = await context.newPage();
  for (const url of [APP, OTHER]) await first.goto(url);
  for (const url of [APP, OTHER, APP]) await page.goto(url);
  expect(await seen(page)).toEqual({ token: "expired" });
});
for (const [title, sessionStorageState, expected] of [
  ["a flat file is for baseURL", "flat.json", { flat: "yes" }],
  ["a storageState with sessionStorage merged in is read", { cookies: [], origins: [{ origin: OTHER, localStorage: [] }, { origin: APP, localStorage: [], sessionStorage: [{ name: "a", value: "1" }] }] }, { a: "1" }],
  ["so is one that has it as an object", { cookies: [], origins: [{ origin: APP, sessionStorage: { a: "2" } }] }, { a: "2" }],
  ["so is one that has it beside the origins", { cookies: [], origins: [], sessionStorage: { a: "3" } }, { a: "3" }],
  ["an empty snapshot turns it off", { version: 1, origins: [] }, {}],
  ["missing file", "missing.json", {}],
]) {
  test.describe(() => {
    test.use({ sessionStorageState });
    test(title, async ({ page }) => {
      await page.goto("/");
      expect(await seen(page)).toEqual(expected);
    });
  });
}
`;

const withoutPage = `
import { test } from "@pomkit/session-storage";
test.use({ launchOptions: { executablePath: "/no/such/browser" } });
test("no page", () => {});
`;

let server: Server;
let run: PlaywrightRun;
beforeAll(async () => {
  server = await serveApp();
  const projects = [
    { name: "setup", testMatch: "login.setup.ts" },
    { name: "app", dependencies: ["setup"], use: { sessionStorageState: ".auth/user.json" } as object },
  ];
  run = await runPlaywright(
    { "login.setup.ts": setup, "a.spec.ts": spec, "b.spec.ts": withoutPage, "flat.json": '{ "flat": "yes" }' },
    { config: { projects, use: { baseURL: server.origin } }, env: { APP: server.origin, OTHER: server.otherOrigin } },
  );
});
afterAll(() => server.close());

test.for([
  "starts logged in, beside other overrides of context",
  "stays logged out",
  "tabs that start together are all logged in",
  "new tabs each start logged in, and stay logged out",
  "a tab that the app opens is logged in, unless it copies a logged-out opener",
  "a failed first navigation does not use the state up",
  "a seed on the page wins over the state",
  "after a replace, a new tab is not the old user, and a tab that was open still is",
  "a storageState with sessionStorage merged in is read",
  "so is one that has it as an object",
  "so is one that has it beside the origins",
  "a flat file is for baseURL",
  "an empty snapshot turns it off",
])("with sessionStorageState: %s", (title) => {
  expect(run.test(title).errors).toEqual([]);
  expect(run.test(title).status).toBe("passed");
});

test("a test that uses no page starts no browser", () => {
  expect(run.test("no page").status).toBe("passed");
  expect(allSteps(run.test("no page")).map((step) => step.title)).not.toContain("Launch browser");
});

test("a missing file fails the test, naming the option and the file", () => {
  const [error] = run.test("missing file").errors;
  expect(error?.message).toContain('sessionStorageState: The snapshot file "missing.json" does not exist at');
  expect(error?.location?.file ?? "").not.toContain("/dist/");
});
