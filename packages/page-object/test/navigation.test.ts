import { pathToFileURL } from "node:url";
import { route } from "@pomkit/page-object";
import { errorOf, serve, test, warningsOf, writeScratch } from "@pomkit/test-support";
import { afterAll, expect } from "vitest";
import { pageAt } from "./any-page";

const server = await serve({
  "/account": (_, response) => response.writeHead(302, { location: "/login" }).end(),
  "/sso": `<script>if (!sessionStorage.back) { sessionStorage.back = 1; history.replaceState(null, "", "/login"); setTimeout(() => location.assign("/sso"), 200); }</script>`,
  "/stuck": '<img src="/never">',
  "/never": () => undefined,
  "*": "<p>page</p>",
});
const { origin } = server;
afterAll(server.close);

test("actions run in order after gotoThisPage and expectThisPage, and after nothing else", async ({ page }) => {
  const login = pageAt(page, `${origin}/en`, "/login");
  const seen: string[] = [];
  login.actions = [async () => seen.push(await page.evaluate(() => location.pathname)), () => seen.push("then")];
  await login.navigation.gotoThisPage();
  await login.navigation.expectThisPage();
  await login.navigation.goto("/help");
  expect(page.url()).toBe(`${origin}/en/help`);
  await login.navigation.expectAnotherPage();
  await login.navigation.goto(`${server.otherOrigin}/away`);
  expect(page.url()).toBe(`${server.otherOrigin}/away`);
  expect(seen).toEqual(["/en/login", "then", "/en/login", "then"]);
});

test("an action that is a promise rather than a function is refused", async ({ page }) => {
  const login = pageAt(page, origin, "/login");
  login.actions = [Promise.resolve()];
  await expect(login.navigation.gotoThisPage()).rejects.toThrow("must return functions");
});

test("the expect calls wait for a navigation that comes later", async ({ page }) => {
  await page.goto(`${origin}/login`);
  const waits = [
    pageAt(page, origin, "/home").navigation.expectThisPage(),
    pageAt(page, origin, "/login").navigation.expectAnotherPage(),
  ];
  await page.evaluate(() => history.pushState(null, "", "/home"));
  await expect(Promise.all(waits)).resolves.toHaveLength(2);
});

test("a query on the same page is not another page", async ({ page }) => {
  await page.goto(`${origin}/login?error=1`);
  const { navigation } = pageAt(page, origin, "/login", { label: "Login", navOptions: { timeout: 200 } });
  await navigation.expectThisPage({ timeout: 10_000 });
  expect(await errorOf(() => navigation.expectAnotherPage({ timeout: undefined }))).toMatchObject({
    code: "POMKIT_UNEXPECTED_URL",
    message: `Login: expected the URL to leave ${origin}/login, and it is ${origin}/login?error=1. Timeout 200ms exceeded.`,
    cause: { name: "TimeoutError" },
  });
});

test("a wrong URL names both, within the page's own default timeout", async ({ page }) => {
  page.setDefaultNavigationTimeout(100);
  await expect(pageAt(page, origin, /^\/a$/).navigation.expectThisPage()).rejects.toThrow(
    `AnyPage: expected the URL to be /^\\/a$/ under ${origin}, and it is about:blank. Timeout 100ms exceeded.`,
  );
});

test("waitUntil and waitForLoadState decide when a page counts as loaded", async ({ page }) => {
  const { navigation } = pageAt(page, origin, "/stuck", { navOptions: { waitUntil: "domcontentloaded" } });
  await navigation.gotoThisPage();
  const message = `the page at ${origin}/stuck did not reach "load". Timeout 100ms exceeded.`;
  await expect(navigation.expectThisPage({ waitUntil: "load", timeout: 100 })).rejects.toThrow(message);
  await expect(navigation.expectThisPage({ waitForLoadState: "load", timeout: 100 })).rejects.toThrow(message);
});

test("a query is encoded, and joins or overrides the path's own", async ({ page }) => {
  const query = { q: "a&b #c", tag: [1, true], skip: undefined, sort: "new" };
  await pageAt(page, origin, "/s?in=all&sort=old#top").navigation.gotoThisPage({ query });
  expect(page.url()).toBe(`${origin}/s?in=all&q=a%26b+%23c&tag=1&tag=true&sort=new#top`);
});

test("params reads the current URL, and throws on another page", async ({ page }) => {
  const { navigation } = pageAt(page, origin, route("/ws/:id"));
  await page.goto(`${origin}/ws/7?tab=a#x`);
  expect(navigation.params()).toStrictEqual({ id: "7" });
  await page.goto(`${origin}/ws/100%`);
  expect(navigation.params()).toStrictEqual({ id: "100%" });
  await page.goto(`${origin}/ws/7/edit`);
  expect(() => navigation.params()).toThrow(
    `and it is ${origin}/ws/7/edit. Await expectThisPage() before reading params().`,
  );
});

test.for(["a/b c?", "50%", "%2F", "#名前", "a\\b", "a+b"])(
  "the parameter %j comes back as it went",
  async (id, { page }) => {
    for (const start of ["/ws", "/#/ws"]) {
      const { navigation } = pageAt(page, origin, route(`${start}/:id`));
      await navigation.gotoThisPage({ params: { id } });
      expect([page.url(), navigation.params()]).toEqual([`${origin}${start}/${encodeURIComponent(id)}`, { id }]);
    }
  },
);

test("numbers, wildcards and optional parts", async ({ page }) => {
  const { navigation } = pageAt(page, origin, route("/v/:n{/by/:user}/files/*path"));
  await navigation.gotoThisPage({ params: { n: 0, user: undefined, path: ["a b", 2] } });
  expect([page.url(), navigation.params()]).toEqual([`${origin}/v/0/files/a%20b/2`, { n: "0", path: ["a b", "2"] }]);
});

test.for<[unknown, string]>([
  [undefined, "Missing parameters: id"],
  [{ id: ".." }, 'The parameter "id" cannot be ".."'],
  [{ id: "" }, 'The parameter "id" cannot be ""'],
  [{ id: NaN }, 'The parameter "id" cannot be NaN'],
  [{ id: 1, idd: 2 }, `It has no parameter "idd", only [ 'id' ]`],
])("the params %j are refused before navigating", async ([params, reason], { page }) => {
  const { navigation } = pageAt(page, origin, route("/ws/:id"));
  await expect(navigation.gotoThisPage({ params })).rejects.toThrow(
    `AnyPage: cannot fill in the route "/ws/:id". ${reason}.`,
  );
  expect(page.url()).toBe("about:blank");
});

test("what cannot be navigated to says why", async ({ page }) => {
  expect(() => route("/s?q=:q")).toThrow('Invalid route "/s?q=:q". Unexpected ? at index 2');
  expect(() => route(undefined as never)).toThrow("It must be a string.");
  await expect(pageAt(page, origin, /a/).navigation.gotoThisPage()).rejects.toThrow("has a RegExp part");
  await expect(pageAt(page, origin, "/ws/:id").navigation.gotoThisPage({ params: { id: 1 } })).rejects.toThrow(
    "wrap it in route()",
  );
  await expect(pageAt(page, origin, "/").navigation.goto(undefined)).rejects.toThrow(
    "takes a path or a URL, but got undefined",
  );
});

test("params and query must match when they are given", async ({ page }) => {
  const { navigation } = pageAt(page, origin, route("/orders/:id/*rest"), { label: "Order" });
  const asked = { params: { id: 1, rest: ["a", 2] }, query: { tab: "a", tag: ["x", "y"] } };
  await navigation.gotoThisPage(asked);
  await navigation.expectThisPage({ ...asked, exact: true });
  const right = [
    { params: { id: "1" } },
    { query: { tag: ["y", "x"], gone: [] } },
    { query: new URLSearchParams("tab=a") },
  ];
  const wrong = [
    { params: { id: 2 } },
    { params: { rest: ["a"] } },
    { query: { tag: "x" } },
    { query: { tab: [] } },
    { query: { tab: "a" }, exact: true },
  ];
  expect(right.filter((options) => !navigation.isCurrent(options))).toEqual([]);
  expect(wrong.filter((options) => navigation.isCurrent(options))).toEqual([]);
  await navigation.expectAnotherPage({ params: { id: 2 } });
  await expect(navigation.expectThisPage({ params: { id: 2 }, query: { tab: "b" }, timeout: 100 })).rejects.toThrow(
    `to be /orders/:id/*rest under ${origin} with :id as "2" and ?tab as "b", and it is ${origin}/orders/1/a/2?tab=a`,
  );
  expect(() => navigation.isCurrent({ params: { idd: 1 } })).toThrow('It has no parameter "idd"');
  expect(() => pageAt(page, origin, /orders/).navigation.isCurrent({ params: { id: 1 } })).toThrow("use route()");
});

test.for([
  ["/#/orders?tab=old&n=1", "/#/orders?n=1&tab=new&lang=de"],
  ["/?lang=en#!/orders", "/?lang=de#!/orders?tab=new"],
  ["/orders?tab=old#top", "/orders?tab=new&lang=de#top"],
])("a query on %s goes where the app reads it", async ([path, expected = ""], { page }) => {
  const { navigation } = pageAt(page, origin, path);
  const query = { tab: "new", lang: "de" };
  await navigation.gotoThisPage({ query, mustArrive: true });
  expect([page.url(), navigation.isCurrent({ query, exact: true })]).toEqual([origin + expected, true]);
});

test("a route follows a file: base", async ({ page }) => {
  const file = pathToFileURL(`${writeScratch({ "my app/index.html": "<p>App</p>" })}/my app/index.html`).href;
  const { navigation, fullUrl } = pageAt(page, file, route("/#/orders/:id"));
  await navigation.gotoThisPage({ params: { id: 7 } });
  expect([page.url(), navigation.params(), fullUrl.test(page.url())]).toEqual([`${file}#/orders/7`, { id: "7" }, true]);
});

test("gotoThisPage resolves on another page, unless it must arrive", async ({ page }) => {
  await pageAt(page, origin, "/account").navigation.gotoThisPage();
  const error = {
    code: "POMKIT_UNEXPECTED_URL",
    message: expect.stringContaining(`/account, and it is ${origin}/login.`),
  };
  const strict = pageAt(page, origin, "/account", { navOptions: { mustArrive: true } });
  strict.actions = [() => Promise.reject(new Error("The action ran"))];
  expect(await errorOf(() => strict.navigation.gotoThisPage())).toMatchObject(error);
  await strict.navigation.gotoThisPage({ mustArrive: false, runPostNavigationActions: false });
  await pageAt(page, origin, "/sso").navigation.gotoThisPage({ mustArrive: true, timeout: 30_000 });
  expect(page.url()).toBe(`${origin}/sso`);
});

test("an action that fails on another page says where the browser is, and stays Playwright's error", async ({
  page,
}) => {
  const failOn = (path) => {
    const object = pageAt(page, origin, path);
    object.actions = [() => page.locator("h1").waitFor({ timeout: 50 })];
    return errorOf(() => object.navigation.gotoThisPage());
  };
  const { name, message, stack } = await failOn("/account");
  const place = expect.stringMatching(new RegExp(`waiting for locator[^]*, and it is ${origin}/login`));
  expect([name, message, stack]).toEqual(["TimeoutError", place, place]);
  expect((await failOn("/help")).message).not.toContain("expected the URL");
});

test("goto with no target is gotoThisPage, and the actions can be skipped", async ({ page }) => {
  const orders = pageAt(page, origin, route("/orders{/:id}"));
  const seen: string[] = [];
  orders.actions = [() => seen.push(page.url())];
  await orders.navigation.goto();
  await orders.navigation.goto({ params: { id: 7 } });
  await orders.navigation.goto({ runPostNavigationActions: false });
  await orders.navigation.expectThisPage({ runPostNavigationActions: false });
  await orders.navigation.goto("/help", { query: { q: 1 } });
  expect([...seen, page.url()]).toEqual(["/orders", "/orders/7", "/help?q=1"].map((path) => origin + path));
});

test("an unknown option gets one warning, and the call goes on", async ({ page }) => {
  const warnings = await warningsOf(async () => {
    const { navigation } = pageAt(page, origin, "/help", { lable: "Help", navOptions: { timout: 1 } });
    for (let call = 0; call < 2; call++) await navigation.gotoThisPage({ querry: { a: 1 } });
  });
  expect(warnings.map((text) => /nearest is "(\w+)"/.exec(text)?.[1])).toEqual(["label", "timeout", "query"]);
  expect(page.url()).toBe(`${origin}/help`);
});

test("a page object passes on its storage schema and strictChains", async ({ page }) => {
  const schema = { n: { parse: Number, stringify: (value) => `0${value}` } };
  const object = pageAt(page, origin, "/", { sessionStorage: { schema }, locators: { strictChains: true } });
  await object.sessionStorage.seed("n", 7);
  await object.navigation.goto();
  expect([await object.sessionStorage.get("n"), await page.evaluate("sessionStorage.n")]).toEqual([7, "07"]);
  object.add("form.user").locator("input");
  expect(() => object.getNestedLocator("form.user")).toThrow("strictChains is set");
});
