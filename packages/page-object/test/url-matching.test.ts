import { expect as playwrightExpect } from "@playwright/test";
import { route } from "@pomkit/page-object";
import { errorOf, sharedPageTest as test } from "@pomkit/test-support";
import { expect } from "vitest";
import { answerEverything, pageAt } from "./any-page";

test.for([
  ["http://h/", "/login", "http://h/login"],
  ["http://h/en", "/cart", "http://h/en/cart"],
  ["http://h/en/", "cart", "http://h/en/cart"],
  ["http://h/en", "", "http://h/en"],
  ["http://h/en", "?a=1", "http://h/en?a=1"],
  ["http://h/#", "/active", "http://h/#/active"],
  ["http://h/index.html", "/#/active", "http://h/index.html#/active"],
  ["http://h/index.php", "/cart", "http://h/index.php/cart"],
  ["http://shop.php", "/#/active", "http://shop.php/#/active"],
  ["", "/login", "/login"],
])("%j with %j is %j", ([base, path, full], { page }) => {
  expect(pageAt(page, base, path)).toMatchObject({ baseUrl: base, urlPath: path, fullUrl: full });
});

const H = "http://h.test";

test.for<[base: unknown, path: unknown, here: string[], elsewhere: string[]]>([
  [
    H,
    "/login",
    ["/login", "/login/", "/login?error=1", "/login#top", "/%6cogin"],
    ["/Login", "/login/help", "/en/login", "http://other.test/login", "https://h.test/login"],
  ],
  [H, "", ["/", "/?a=1"], ["/login"]],
  [H, "/søk", ["/søk", "/s%c3%b8k"], ["/sok"]],
  [H, "/my page", ["/my%20page"], ["/my+page"]],
  [H, "/100%", ["/100%", "/100%25"], ["/100"]],
  [H, "/a%2Fb", ["/a%2fb"], ["/a/b"]],
  [H, "/files/*/:id", ["/files/*/:id"], ["/files/a/7"]],
  [H, "/s?f={a}", ["/s?f={a}", "/s?x=1&f=%7Ba%7D"], ["/s", "/s?f=a"]],
  [H, "/#/active", ["/#/active", "/?a=1#/active/", "/#/active?page=2"], ["/", "/#/completed"]],
  [H, "/#/", ["/", "/#/"], ["/#/active"]],
  ["http://ada:pw@h.test", "/login", ["/login"], ["/"]],
  [H, /\/login/i, ["/LOGIN", "/login/help"], ["/en/login", "/home?next=/login", "/home#/login"]],
  [H, /login/, ["/login", "/en/login"], ["/home?next=/login"]],
  [H, /\/orders\/\d+/, ["/orders/7"], ["/admin/orders/7"]],
  [H, /(\/en)?\/cart|basket$/, ["/cart", "/en/cart", "/de/basket"], ["/de/cart", "/basket/1"]],
  [H, /\/[^/]+\/settings/, ["/acme/settings"], ["/login?next=/settings"]],
  [
    `${H}/#/`,
    /\/orders\/\d+$/,
    ["/#/orders/7", "/?a=1#/orders/7/?b=2"],
    ["/orders/7", "/#/a/orders/7", "/#/?to=/orders/7"],
  ],
  [H, route("/"), ["/", "/?a=1"], ["/a"]],
  [H, route("/:org/settings"), ["/acme/settings", "/a%2Fb/settings/"], ["/login?next=/settings", "//settings"]],
  [H, route("/orders/:id"), ["/orders/7"], ["/orders/?page=2", "/orders/#7"]],
  [H, route("{/:locale}/orders/:id"), ["/orders/7", "/de/orders/7"], ["/a/b/orders/7"]],
  [H, route("/files/*rest"), ["/files/a/b/"], ["/files/", "/files//", "/files/?a=b"]],
  [/(?<shop>h)\.test/, route("{/:locale}/cart"), ["/cart", "/de/cart"], ["http://other.test/?next=http://h.test/cart"]],
  [/h\.test/, "/s?q=a b", ["/s?x=1&q=a+b", "/s/?q=a%20b"], ["/s", "/s?q=a+bc", "/s#?q=a+b"]],
  [H, /^\/user\/\d+$/, ["/user/7", "/user/7/", "/user/7?tab=a#x"], ["/user/7/edit", "/en/user/7"]],
  [H, /\/a|\/b/, ["/a", "/b"], ["http://other.test/b", "http://h.test.other.test/b"]],
  [H, /^\/user/gy, ["/user", "/user/1", "/user/2"], ["/en/user"]],
  [H, /^\/s\?q=\d+$/, ["/s?q=1"], ["/s", "/s?q=a"]],
  [H, /#\/item\/\d+$/, ["/#/item/1"], ["/item/1"]],
  [`${H}/en`, /^\/søk$/, ["/en/søk"], ["/søk", "/english/søk"]],
  [
    /^http:\/\/(h|other)\.test$/,
    "/login",
    ["/login", "http://other.test/login?a=1"],
    ["/en/login", "http://third.test/login"],
  ],
  [/H\.TEST/i, "/login", ["/login"], ["/admin/login"]],
  [/\.test\/(en|no)\/$/, /^\/cart$/, ["/en/cart", "/no/cart"], ["/cart", "/de/cart"]],
  [H, route("/ws/:id"), ["/ws/7?tab=a#x", "/ws/7/"], ["/ws/7/edit", "/ws", "/WS/7"]],
  [`${H}/en`, route("/søk/:term"), ["/en/søk/a"], ["/søk/a"]],
  [H, route("/#/orders/:id"), ["/#/orders/7", "/?a=1#/orders/7?b=2"], ["/orders/7", "/#/orders"]],
])("base %s, path %j", async ([base, path, here, elsewhere], { page }) => {
  await answerEverything(page);
  const { navigation, fullUrl } = pageAt(page, base, path);
  for (const url of [...here, ...elsewhere]) {
    await page.goto(url.startsWith("/") ? H + url : url);
    if (typeof fullUrl !== "string") expect(fullUrl.test(page.url()), `fullUrl on ${url}`).toBe(here.includes(url));
    expect(navigation.isCurrent(), url).toBe(here.includes(url));
    await (here.includes(url) ? navigation.expectThisPage() : navigation.expectAnotherPage());
  }
});

test.for<[path: unknown, here: string, elsewhere: string[]]>([
  ["/login?a=1&b=2", "/login?b=2&a=1", ["/login/?a=1&b=2", "/login?a=1&b=2&c=3", "/login?a=1&b=2#top"]],
  [/^\/login$/, "/login", ["/login/", "/login?a=1", "/login#top"]],
  [route("/ws/:id"), "/ws/7", ["/ws/7/", "/ws/7?a=1", "/ws/7#top"]],
])("with exact, %j takes nothing that it does not name", async ([path, here, elsewhere], { page }) => {
  await answerEverything(page);
  const { navigation } = pageAt(page, H, path, { navOptions: { exact: true } });
  for (const url of [here, ...elsewhere]) {
    await page.goto(H + url);
    expect([navigation.isCurrent(), navigation.isCurrent({ exact: false })], url).toEqual([url === here, true]);
  }
});

test.for<[base: unknown, path: unknown, here: string, elsewhere: string]>([
  [H, /\/login/i, "/LOGIN", "http://other.test/login"],
  [H, /^\/user\/\d+$/, "/user/7?tab=a", "/en/user/7"],
  [H, /\/a|\/b/, "/b", "http://other.test/b"],
  [/^http:\/\/h\.test$/, "/a.b", "/a.b", "/axb"],
  [/h\.test\/$/, "/søk", "/søk", "/en/søk"],
  [H, route("/ws/:id"), "/ws/7?tab=a", "/ws/7/edit"],
])("fullUrl of %s and %j is a RegExp for toHaveURL", async ([base, path, here, elsewhere], { page }) => {
  await answerEverything(page);
  const { fullUrl } = pageAt(page, base, path);
  await page.goto(H + here);
  await playwrightExpect(page).toHaveURL(fullUrl);
  expect(new URL(elsewhere, H).href).not.toMatch(fullUrl);
});

test.for<[path: unknown, here: string]>([
  ["/login", "/login"],
  ["", "/app/"],
  ["cart", "/app/cart"],
  [/^\/u\/\d$/, "/u/1"],
  [/\/u\/\d$/, "/app/u/1"],
  [route("/ws/:id"), "/ws/1"],
  [route("ws/:id"), "/app/ws/1"],
  [route("{/:locale}"), "/"],
])('a base of "" is the context\'s baseURL, for %j', async ([path, here], { browser }) => {
  const page = await browser.newPage({ baseURL: `${H}/app/` });
  await answerEverything(page);
  const { navigation } = pageAt(page, "", path);
  await page.goto(here);
  await navigation.expectThisPage();
  await page.goto(`http://other.test${here}`);
  expect(navigation.isCurrent()).toBe(false);
  await page.close();
});

test('a base of "" with no baseURL says what to set', async ({ page }) => {
  const { navigation } = pageAt(page, "", "/login");
  const message = `AnyPage: the base URL is "", but Playwright's baseURL is undefined. Set use.baseURL to an absolute URL.`;
  await expect(navigation.gotoThisPage()).rejects.toThrow(message);
  await expect(navigation.expectAnotherPage()).rejects.toThrow(message);
});

test.for<[unknown, unknown, string]>([
  [undefined, "/", "the base URL is undefined. Is an environment variable unset?"],
  ["localhost:3000", "/", 'the base URL is "localhost:3000". Give an absolute URL'],
  ["undefined/en", "/", 'the base URL is "undefined/en".'],
  ["http://", "/", 'the base URL is "http://".'],
  [H, undefined, "the URL path is undefined."],
  [H, `${H}/login`, 'the URL path is "http://h.test/login", a whole URL.'],
  ["http://ada:pw@h.test/?a=1", "/login", 'the base URL "http://h.test/?a=1" has a query'],
])("the constructor refuses %j with %j", async ([base, path, message], { page }) => {
  expect(await errorOf(() => pageAt(page, base, path))).toMatchObject({
    code: "POMKIT_INVALID_URL",
    message: expect.stringContaining(`AnyPage: ${message}`),
  });
});
