import { json, SessionStorage, text } from "@pomkit/session-storage";
import { errorOf, serve, sharedPageTest, test as testInNewContext, type Server } from "@pomkit/test-support";
import type { Page } from "@playwright/test";
import { afterAll, beforeAll, describe, expect } from "vitest";

let server: Server;
beforeAll(async () => {
  server = await serve({
    "/sandboxed": (_, response) =>
      response.writeHead(200, { "content-type": "text/html", "content-security-policy": "sandbox" }).end("<p>"),
    "*": `<script>window.seen = sessionStorage.getItem("token")</script>`,
  });
});
afterAll(() => server.close());

/** A test on the shared page, whose storage is emptied afterwards. */
const test = sharedPageTest.extend<{ page: Page }>({
  page: async ({ context }, use) => {
    const page = context.pages()[0]!;
    await use(page);
    if (page.url().startsWith("http")) await page.evaluate(() => Storage.prototype.clear.call(sessionStorage));
  },
});

async function open(page: Page, entries: Record<string, string> = {}) {
  await page.goto(server.origin);
  await page.evaluate(
    (all) => Object.entries(all).forEach(([key, value]) => sessionStorage.setItem(key, value)),
    entries,
  );
  return new SessionStorage(page);
}
const stored = (page: Page) => page.evaluate(() => Object.fromEntries(Object.entries(sessionStorage)));

describe("set and get", () => {
  test("the app reads a string without quotes, and other values as JSON", async ({ page }) => {
    const storage = await open(page);
    await storage.set({ token: "abc", cart: { ids: [1], note: undefined }, n: 5, no: null, at: new Date(0) });
    expect(await stored(page)).toEqual({
      token: "abc",
      cart: '{"ids":[1]}',
      n: "5",
      no: "null",
      at: '"1970-01-01T00:00:00.000Z"',
    });
  });

  test("text that is not a JSON object or array comes back as written", async ({ page }) => {
    const texts = ["", "123", "1.10", "12345678901234567890", "null", "true", '"quoted"', "{broken", "[object Object]"];
    const entries = Object.fromEntries(texts.map((value, index) => [`k${index}`, value]));
    expect(await (await open(page, entries)).get()).toEqual(entries);
  });

  test("objects and arrays are parsed unless raw is set, and missing keys are left out", async ({ page }) => {
    const storage = await open(page, { a: ' {"x": 1}', b: "[1]", other: "decoy" });
    expect(await storage.get(["a", "b", "missing"])).toStrictEqual({ a: { x: 1 }, b: [1] });
    expect(await storage.get(["a", "missing"], { raw: true })).toStrictEqual({ a: ' {"x": 1}' });
  });

  test("awkward keys, lone surrogates and a 4 MB value make the round trip", async ({ page }) => {
    const storage = await open(page);
    const entries = Object.fromEntries([
      ["__proto__", "proto"],
      ["getItem", "shadow"],
      ["length", "7"],
      ["", "empty"],
      ["\ud800", "a\udc00b\ud83d"],
      ["code", "`${x}`</script>\u2028\0\\"],
      ["big", "x".repeat(4_000_000)],
    ]);
    await storage.set(entries);
    expect(new Map(Object.entries(await storage.get()))).toEqual(new Map(Object.entries(entries)));
    expect(await page.evaluate(() => Storage.prototype.getItem.call(sessionStorage, "__proto__"))).toBe("proto");
  });

  test("reload lets the app start with the value", async ({ page }) => {
    const storage = await open(page);
    await storage.set({ token: "first" });
    expect(await page.evaluate("seen")).toBeNull();
    await storage.set({ token: "second" }, { reload: true });
    expect(await page.evaluate("seen")).toBe("second");
  });
});

describe("clear", () => {
  test("removes one key, some keys or all", async ({ page }) => {
    const storage = await open(page, { a: "1", b: "2", c: "3", d: "4", "": "5" });
    await storage.clear("");
    await storage.clear(["a", "b"], { waitForContext: true });
    expect(await stored(page)).toEqual({ c: "3", d: "4" });
    await storage.clear({ waitForContext: true });
    expect(await stored(page)).toEqual({});
    await storage.set({ a: "1" });
    await storage.clear();
    expect(await stored(page)).toEqual({});
  });

  test("an empty list clears nothing and reads nothing", async ({ page }) => {
    const storage = await open(page, { a: "1" });
    await storage.clear([]);
    expect(await storage.get([])).toEqual({});
    expect(await stored(page)).toEqual({ a: "1" });
  });

  test.for([null, 0, { a: "1" }, new Set(["a"]), [undefined]])("%o is refused", async (keys, { page }) => {
    const storage = await open(page, { a: "1" });
    expect(await errorOf(() => storage.clear(keys as never))).toMatchObject({ code: "POMKIT_INVALID_ARGUMENT" });
    expect(await stored(page)).toEqual({ a: "1" });
  });
});

describe("values that cannot be stored", () => {
  const cycle: Record<string, unknown> = { secret: "hunter2" };
  cycle.self = cycle;

  test.for([
    ["undefined", undefined],
    ["a BigInt", 1n],
    ["contains itself", cycle],
    ["a function", { run() {} }],
    ["a symbol", Symbol("hunter2")],
    ["not finite", [NaN]],
    ["hold undefined", [undefined]],
    ["a Map", { nested: new Map([["a", "hunter2"]]) }],
    ["a Promise", Promise.resolve("hunter2")],
  ] as const)("%s: the error names the key, and storage is as it was", async ([problem, bad], { page }) => {
    const storage = await open(page, { a: "old" });
    for (const method of ["set", "setOnNextNavigation"] as const) {
      const error = await errorOf(() => storage[method]({ a: "new", bad }));
      expect(error.code).toBe("POMKIT_INVALID_VALUE");
      expect(error.message).toMatch(new RegExp(`^SessionStorage.${method}: Cannot store "bad": .*${problem}`));
      expect(`${error.message} ${String(error.cause)}`).not.toContain("hunter2");
    }
    await page.reload();
    expect(await stored(page)).toEqual({ a: "old" });
  });

  test("over the quota, the error names the key, and storage is as it was", async ({ page }) => {
    const before = { shrinks: "x".repeat(1000), grows: "old" };
    const storage = await open(page, before);
    const error = await errorOf(() => storage.set({ grows: "newer", shrinks: "", added: "1", big: "x".repeat(6e6) }));
    expect(error.code).toBe("POMKIT_STORAGE_QUOTA");
    expect(error.message).toMatchInlineSnapshot(
      `"SessionStorage.set: The value of "big" exceeds the browser's sessionStorage quota. Nothing was written. Store less, or clear other keys first."`,
    );
    expect(await stored(page)).toEqual(before);
  });

  test("only the end result has to fit the quota", async ({ page }) => {
    const storage = await open(page, { old: "x".repeat(4e6) });
    await storage.set({ new: "y".repeat(4e6), old: "" });
    expect(await page.evaluate(() => sessionStorage.getItem("new")?.length)).toBe(4e6);
  });

  test.for([undefined, "token", [["a", "b"]], new Map()])("entries of %o are refused", async (entries, { page }) => {
    const error = await errorOf(() => new SessionStorage(page).set(entries as never));
    expect(error.message).toContain('The entries must be an object such as { token: "abc" }');
  });
});

describe("a page without storage", () => {
  testInNewContext("on about:blank each call fails and names the fix", async ({ page }) => {
    const storage = new SessionStorage(page, { label: "Login" });
    for (const call of [() => storage.set({ a: "1" }), () => storage.clear(), () => storage.save()]) {
      expect(await errorOf(call)).toMatchObject({ code: "POMKIT_STORAGE_UNAVAILABLE" });
    }
    expect((await errorOf(() => storage.get())).message).toMatchInlineSnapshot(
      `"Login.SessionStorage.get: The page is on about:blank, which has no sessionStorage. Go to the app first, seed it with setOnNextNavigation(), or pass { waitForContext: true } if a navigation is on its way."`,
    );
  });

  testInNewContext("a sandboxed document is named as the cause, without its query", async ({ page }) => {
    await page.goto(`${server.origin}/sandboxed?token=hunter2`);
    const { message } = await errorOf(() => new SessionStorage(page).get());
    expect(message).toContain(`${server.origin}, which has no sessionStorage. The document is sandboxed`);
  });

  testInNewContext("waitForContext waits for a navigation that is coming", async ({ page }) => {
    const writing = new SessionStorage(page).set({ a: "1" }, { waitForContext: true });
    await page.goto("data:text/html,no storage here either");
    await page.goto(server.origin);
    await writing;
    expect(await stored(page)).toEqual({ a: "1" });
  });

  testInNewContext(
    "with no navigation coming, it fails at the call's timeout, else at the page's",
    async ({ page }) => {
      const storage = new SessionStorage(page);
      page.setDefaultTimeout(70);
      const error = await errorOf(() => storage.get(["a"], { waitForContext: true, timeout: 150 }));
      expect(error.code).toBe("POMKIT_TIMEOUT");
      expect(error.message).toMatchInlineSnapshot(
        `"SessionStorage.get: Expected a navigation to a page with sessionStorage, but the page was still on about:blank after 150 ms. Pass { timeout } to wait longer."`,
      );
      expect((await errorOf(() => storage.clear({ waitForContext: true }))).message).toContain("after 70 ms");
    },
  );

  testInNewContext("where Playwright's timeout is unlimited, it fails after 10 seconds", async ({ page }) => {
    page.setDefaultTimeout(0);
    const error = await errorOf(() => new SessionStorage(page).clear("a", { waitForContext: true }));
    expect(error).toMatchObject({ code: "POMKIT_TIMEOUT", message: expect.stringContaining("after 10000 ms") });
  });

  testInNewContext("a reload that never ends fails at the timeout", async ({ page }) => {
    const storage = await open(page);
    await page.route("**/*", () => undefined);
    const error = await errorOf(() => storage.set({ a: "1" }, { reload: true, timeout: 100 }));
    expect(error.message).toContain(`were written, but ${server.origin} did not finish reloading after 100 ms`);
  });
});

describe("a schema", () => {
  const schema = { name: json<string>(), count: json<number>(), note: text() };

  test("fixes the encoding both ways, and other keys still come back", async ({ page }) => {
    await open(page, { other: "[1]" });
    const storage = new SessionStorage(page, { schema });
    await storage.set({ name: "Ada", count: 2, note: "[1]" });
    expect(await stored(page)).toEqual({ name: '"Ada"', count: "2", note: "[1]", other: "[1]" });
    expect(await storage.get()).toEqual({ name: "Ada", count: 2, note: "[1]", other: [1] });
  });

  test("refuses unknown keys and wrong values without showing the values", async ({ page }) => {
    await open(page, { name: "hunter2" });
    const storage = new SessionStorage(page, { schema });
    const errors = [
      await errorOf(() => storage.set({ cuont: 1, counts: 1 } as never)),
      await errorOf(() => storage.clear("zzz" as never)),
      await errorOf(() => storage.set({ note: 1 } as never)),
      await errorOf(() => storage.get(["name"])),
    ];
    expect(errors.map((error) => [error.code, error.message, error.cause])).toMatchInlineSnapshot(`
      [
        [
          "POMKIT_UNKNOWN_KEY",
          "SessionStorage.set: The schema has no key "cuont". Did you mean "count"?",
          undefined,
        ],
        [
          "POMKIT_UNKNOWN_KEY",
          "SessionStorage.clear: The schema has no key "zzz". It has [ 'name', 'count', 'note' ].",
          undefined,
        ],
        [
          "POMKIT_INVALID_VALUE",
          "SessionStorage.set: Cannot store "note": the schema says text(), but its value is a number. Nothing was written.",
          undefined,
        ],
        [
          "POMKIT_INVALID_VALUE",
          "SessionStorage.get: The schema says "name" is json(), but the stored text is not JSON. Declare it as text(), or read it with { raw: true }.",
          undefined,
        ],
      ]
    `);
  });
});

test("the constructor refuses a wrong page, origin or schema", async ({ page, context }) => {
  const errors = [
    await errorOf(() => new SessionStorage(context as never)),
    await errorOf(() => new SessionStorage(page, { label: "Login", origin: "localhost:3000?token=hunter2" })),
    await errorOf(() => new SessionStorage(page, { schema: { cart: json } as never })),
  ];
  expect(errors.map((error) => error.message)).toMatchInlineSnapshot(`
    [
      "SessionStorage: The first argument must be a Playwright Page, but it is an object.",
      "Login.SessionStorage: The origin must be a URL such as "https://shop.test", but it is "localhost:3000".",
      "SessionStorage: The schema's "cart" is not a codec. Write it like { cart: json<Cart>(), id: text() }. A codec of your own has parse and stringify.",
    ]
  `);
});
