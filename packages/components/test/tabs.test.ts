import { $, BrowserInstance, initDesktopOrMobile, usePage } from "@pomkit/components";
import { errorOf, serve, type Server } from "@pomkit/test-support";
import { afterAll, beforeAll, expect } from "vitest";
import { testInNewContext as test } from "./on-page";

let server: Server;
beforeAll(async () => {
  server = await serve({
    "*": `<h1></h1><a target="_blank">Open</a><script>
      document.querySelector("h1").append(location.pathname);
      document.querySelector("a").href = location.pathname + "-popup";</script>`,
  });
});
afterAll(() => server.close());

const heading = $("h1");
const openPopup = () => BrowserInstance.followPopup(() => $("a").click());

test("a new tab becomes current, and the switches move between tabs", async ({ page, context }) => {
  await page.goto(`${server.origin}/a`);
  const [popup] = await Promise.all([context.waitForEvent("page"), $("a").click()]);
  expect(BrowserInstance.currentPage).toBe(popup);
  await BrowserInstance.switchToPreviousTab();
  expect(await heading.getText()).toBe("/a");
  await BrowserInstance.switchToTabByIndex(1);
  await heading.expect().toHaveText("/a-popup");
  expect(await context.newPage()).toBe(BrowserInstance.currentPage);
});

test("when the current tab closes its opener is current again, and another tab's closing changes nothing", async ({
  page,
  context,
}) => {
  await page.goto(`${server.origin}/a`);
  const popup = await openPopup();
  const [third, fourth] = [await context.newPage(), await context.newPage()];
  await third.close();
  expect(BrowserInstance.currentPage).toBe(fourth);
  await BrowserInstance.switchToTabByIndex(1);
  await popup.close();
  expect(BrowserInstance.currentPage).toBe(page);
  await page.close();
  expect(BrowserInstance.currentPage).toBe(fourth);
  await fourth.close();
  expect((await errorOf(() => heading.count())).code).toBe("POMKIT_NO_PAGE");
});

test("a tab that does not exist is an error that lists the tabs", async ({ page }) => {
  await page.goto(`${server.origin}/a?token=secret`);
  expect((await errorOf(() => BrowserInstance.switchToPreviousTab())).code).toBe("POMKIT_NO_TAB");
  await (await openPopup()).waitForLoadState();
  expect((await errorOf(() => BrowserInstance.switchToTabByIndex(9))).message).toBe(
    `There is no tab 9. The open tabs are:\n  0: "${server.origin}/a"\n  1: "${server.origin}/a-popup" (current)`,
  );
});

test("followPopup times out if nothing opens, and passes on the action's error", async ({ page }) => {
  expect((await errorOf(() => BrowserInstance.followPopup(() => page.title(), { timeout: 50 }))).message).toBe(
    "Timed out after 50 ms: followPopup() ran its action, but the current page opened no tab.",
  );
  const error = new Error("no");
  expect(await errorOf(() => BrowserInstance.followPopup(() => Promise.reject(error)))).toBe(error);
});

test.for(["their own contexts", "one context"])(
  "two users in %s have no cross-talk",
  async (kind, { browser, context, page }) => {
    const open = () => (kind === "one context" ? context.newPage() : browser.newPage());
    const [alice, bob] = [await open(), await open()];
    BrowserInstance.withPage(page);
    await Promise.all([
      page.goto(`${server.origin}/main`),
      alice.goto(`${server.origin}/alice`),
      bob.goto(`${server.origin}/bob`),
    ]);
    const withPopup = usePage(alice, async () => {
      await (await openPopup()).waitForLoadState();
      return heading.getText();
    });
    const afterwards = () => withPopup.then(() => heading.getText());
    expect(await Promise.all([withPopup, usePage(bob, afterwards), afterwards()])).toEqual([
      "/alice-popup",
      "/bob",
      "/main",
    ]);
    await Promise.all([alice.close(), bob.close()]);
  },
);

test("usePage nests, restores the page after an error, and leaves no listener", async ({ page, browser }) => {
  const other = await browser.newPage();
  const listeners = () =>
    [other, other.context()].map((source: any) => [source.listenerCount("close"), source.listenerCount("page")]);
  const before = listeners();
  await errorOf(() =>
    usePage(other, async () => {
      expect(await usePage(page, () => BrowserInstance.currentPage)).toBe(page);
      expect(BrowserInstance.currentContext).toBe(other.context());
      throw new RangeError("stop");
    }),
  ).then((error) => expect(error).toBeInstanceOf(RangeError));
  expect([BrowserInstance.currentPage === page, listeners()]).toEqual([true, before]);
  await other.close();
});

test("the setters and the with methods take Playwright's objects, and nothing else", async ({
  page,
  context,
  browser,
}) => {
  BrowserInstance.currentContext = BrowserInstance.browser = undefined;
  const reads = [
    () => BrowserInstance.currentPage,
    () => BrowserInstance.currentContext,
    () => BrowserInstance.browser,
  ];
  const codes = await Promise.all(reads.map(async (read) => (await errorOf(read)).code));
  expect(codes).toEqual(["POMKIT_NO_PAGE", "POMKIT_NO_CONTEXT", "POMKIT_NO_BROWSER"]);
  BrowserInstance.withContext(context);
  expect(BrowserInstance.browser).toBe(browser);
  BrowserInstance.withBrowser(browser);
  BrowserInstance.currentPage = page;
  expect(reads.map((read, index) => read() === [page, context, browser][index])).toEqual([true, true, true]);
  expect((await errorOf(() => BrowserInstance.withPage(context as never))).code).toBe("POMKIT_INVALID_ARGUMENT");
  expect((await errorOf(() => BrowserInstance.startNewPage({ locale: "de" }))).message).toContain("startNewContext");
});

test("initDesktopOrMobile picks an element at each use, also through children and refinements", async ({ page }) => {
  await page.setContent("<nav><a>wide 1</a><a>wide 2</a></nav><aside><b>narrow 1</b><b>narrow 2</b></aside>");
  const menu = initDesktopOrMobile($("nav").with({ links: $("a") }), $("aside").with({ links: $("b") }));
  const link = $("body").with({ menu }).menu.links.last();
  const onMobile = await usePage(page, () => {
    BrowserInstance.isContextMobile = true;
    return link.getText();
  });
  expect([onMobile, await link.getText()]).toEqual(["narrow 2", "wide 2"]);
  BrowserInstance.currentContext = undefined;
  expect((await errorOf(() => initDesktopOrMobile("a", "b"))).code).toBe("POMKIT_UNKNOWN_DEVICE");
});
