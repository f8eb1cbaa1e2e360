import { route } from "@pomkit/page-object";
import { errorOf, serve, test } from "@pomkit/test-support";
import { afterAll, expect } from "vitest";
import { pageAt } from "./any-page";

const server = await serve({ "/stuck": '<img src="/never">', "/never": () => undefined, "*": "<p>page</p>" });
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
  expect(() => route("ws/:id")).toThrow('It must start with "/".');
  await expect(pageAt(page, origin, /a/).navigation.gotoThisPage()).rejects.toThrow("has a RegExp part");
  await expect(pageAt(page, origin, "/ws/:id").navigation.gotoThisPage({ params: { id: 1 } })).rejects.toThrow(
    "wrap it in route()",
  );
  await expect(pageAt(page, origin, "/").navigation.goto(undefined)).rejects.toThrow(
    "takes a path or a URL, but got undefined",
  );
});
