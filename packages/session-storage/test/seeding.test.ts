import { SessionStorage } from "@pomkit/session-storage";
import { test, type Server } from "@pomkit/test-support";
import { afterAll, beforeAll, expect } from "vitest";
import { seen, serveApp, via } from "./app";

let server: Server;
let app: string;
let other: string;
beforeAll(async () => {
  server = await serveApp();
  [app, other] = [server.origin, server.otherOrigin];
});
afterAll(() => server.close());

test("a seed is not visible in the current document, and outlasts its same-document navigations", async ({ page }) => {
  await page.goto(app);
  const storage = new SessionStorage(page);
  await storage.setOnNextNavigation({ token: "abc" });
  await page.evaluate(() => history.pushState(null, "", "/pushed"));
  await page.goto(`${app}/pushed#hash`);
  expect(await storage.get()).toEqual({});
  await page.reload();
  expect(await seen(page)).toEqual({ token: "abc" });
});

test("after a logout, a reload or a trip to another origin finds the user logged out", async ({ page }) => {
  await new SessionStorage(page).setOnNextNavigation({ token: "abc" });
  await page.goto(app);
  expect(await seen(page)).toEqual({ token: "abc" });
  await page.evaluate(() => sessionStorage.clear());
  for (const navigate of [() => page.reload(), () => page.goto(other), () => page.goBack()]) {
    await navigate();
    expect(await seen(page)).toEqual({});
  }
});

test("calls merge with each other and with what is stored, and the last one wins", async ({ page }) => {
  await page.goto(app);
  const storage = new SessionStorage(page);
  await storage.set({ kept: "yes" });
  await storage.setOnNextNavigation({ cart: [1] });
  for (let call = 1; call <= 12; call++) await storage.setOnNextNavigation({ call });
  await new SessionStorage(page, { origin: app }).setOnNextNavigation({ user: "Ada" });
  await page.reload();
  expect(await seen(page)).toEqual({ kept: "yes", cart: "[1]", call: "12", user: "Ada" });
  await storage.clear();
  await page.reload();
  expect(await seen(page)).toEqual({});
});

test("only the seeded origin is written, whether it is embedded or passed through", async ({
  page,
  onTestFinished,
}) => {
  // Another port of the same host, because Chromium gives a frame from another site no storage at all.
  const { origin: other, close } = await serveApp();
  onTestFinished(close);
  const embed = async (url: string) => {
    await page.setContent(`<iframe src="${url}"></iframe>`);
    return page.frames()[1]!.evaluate("seen");
  };
  await new SessionStorage(page, { origin: other }).setOnNextNavigation({ token: "abc" }, { origin: `${app}/login` });
  await page.goto(other);
  expect([await seen(page), await embed(app)]).toEqual([{}, { token: "abc" }]);
  await page.goto(app);
  expect([await seen(page), await embed(other)]).toEqual([{ token: "abc" }, {}]);
  await page.goto(other);
  expect(await seen(page)).toEqual({});
});

test("without an origin, the seed skips redirects and pages that have no storage", async ({ page }) => {
  await new SessionStorage(page).setOnNextNavigation({ token: "abc" });
  await page.goto("data:text/html,nothing");
  await page.goto(via(`${other}/302`, app));
  expect(await seen(page)).toEqual({ token: "abc" });
});

test("a navigation that fails does not use the seed up", async ({ page }) => {
  await new SessionStorage(page, { origin: app }).setOnNextNavigation({ token: "abc" });
  await page.route("**/*", (route) => route.abort(), { times: 1 });
  // Only Chromium loads a page for the error.
  const isChromium = page.context().browser()?.browserType().name() === "chromium";
  const errorPage = isChromium ? page.waitForEvent("load") : undefined;
  await expect(page.goto(app)).rejects.toThrow(isChromium ? "net::ERR_FAILED" : "page.goto");
  await errorPage;
  await page.goto(app);
  expect(await seen(page)).toEqual({ token: "abc" });
});

test("another tab is not seeded", async ({ page, context }) => {
  await new SessionStorage(page).setOnNextNavigation({ token: "abc" });
  const tab = await context.newPage();
  await tab.goto(app);
  expect(await seen(tab)).toEqual({});
});

test("the app finds no trace of the seeding, and keeps its window's name", async ({ page }) => {
  const problems: unknown[] = [];
  page.on("pageerror", (error) => problems.push(error)).on("console", (message) => problems.push(message.text()));
  await page.goto(app);
  await page.evaluate(() => (window.name = "shop"));
  await new SessionStorage(page).setOnNextNavigation({ token: "abc" });
  for (let load = 0; load < 2; load++) {
    await page.reload();
    const traces = "[seen, nameSeen, { ...localStorage }, Object.keys(window).filter((key) => /pomkit/.test(key))]";
    expect(await page.evaluate(traces)).toEqual([{ token: "abc" }, "shop", {}, []]);
  }
  expect(problems).toEqual([]);
});

test("__proto__, lone surrogates and a 4 MB value are seeded unchanged", async ({ page }) => {
  const entries = new Map([
    ["__proto__", "a\ud800"],
    ["big", "x".repeat(4e6)],
  ]);
  const storage = new SessionStorage(page);
  await storage.setOnNextNavigation(Object.fromEntries(entries));
  await page.goto(app);
  expect(new Map(Object.entries(await storage.get()))).toEqual(entries);
});

test("once Node has answered, the first document leaves without a mark", async ({ page }) => {
  await new SessionStorage(page).setOnNextNavigation({ token: "abc" });
  await page.goto(app);
  // Node answers in order, so once a later binding that does the same work is answered, so is the seed's.
  await page.exposeFunction("answered", async () => {
    await page.addInitScript("void 0");
  });
  await page.evaluate("answered()");
  await page.evaluate(() => {
    addEventListener(
      "pagehide",
      () => (localStorage.atExit = JSON.stringify([window.name, Object.keys(sessionStorage)])),
    );
  });
  await page.reload();
  expect(await page.evaluate("localStorage.atExit")).toBe('["",["token"]]');
});
