import { readdirSync, readFileSync, statSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { SessionStorage } from "@pomkit/session-storage";
import { errorOf, sharedPageTest, test, writeScratch, type Server } from "@pomkit/test-support";
import { afterAll, beforeAll, describe, expect } from "vitest";
import { FIRST_SCRIPT, seen, serveApp } from "./app";

let server: Server;
beforeAll(async () => {
  server = await serveApp();
});
afterAll(() => server.close());

const fileWith = (content: string | Uint8Array) => join(writeScratch({ "state.json": content }), "state.json");
const snapshotOf = (entries: Record<string, unknown>, origin = server.origin) => ({
  version: 1 as const,
  origins: [
    { origin, sessionStorage: Object.entries(entries).map(([name, value]) => ({ name, value: value as string })) },
  ],
});

describe("save", () => {
  test("returns and writes the current origin's text unchanged, for the owner's eyes only", async ({ page }) => {
    const entries = { a: '{ "n": 1.10 }', b: "\ud800\r\n" };
    await page.goto(server.origin);
    const storage = new SessionStorage(page, { origin: server.otherOrigin });
    await storage.set(entries);
    const path = join(writeScratch(), "new", "folder", "state.json");
    expect(await storage.save(path)).toEqual(snapshotOf(entries));
    expect(JSON.parse(readFileSync(path, "utf8"))).toEqual(snapshotOf(entries));
    expect(statSync(path).mode & 0o777).toBe(0o600);
  });

  test("replaces a file in one move, and leaves nothing beside it", async ({ page }) => {
    await page.goto(server.origin);
    const path = fileWith("old");
    const before = statSync(path);
    await new SessionStorage(page).save(path);
    expect(statSync(path).ino).not.toBe(before.ino);
    expect(statSync(path).mode & 0o777).toBe(0o600);
    expect(readdirSync(join(path, ".."))).toEqual(["state.json"]);
  });

  test("loses nothing when it fails", async ({ page }) => {
    const folder = writeScratch({ "taken/file": "", "state.json": "old" });
    const storage = new SessionStorage(page);
    await expect(storage.save(join(folder, "state.json"))).rejects.toThrow("about:blank");
    await page.goto(server.origin);
    const error = await errorOf(() => storage.save(join(folder, "taken")));
    expect(error).toMatchObject({ code: "POMKIT_SNAPSHOT_UNWRITABLE", cause: { code: "EISDIR" } });
    await expect(storage.save({ path: "a.json" } as never)).rejects.toThrow("a file's name, but it is an object");
    expect(readdirSync(folder)).toEqual(["state.json", "taken"]);
    expect(readFileSync(join(folder, "state.json"), "utf8")).toBe("old");
  });
});

describe("restore", () => {
  test("admin and user snapshots in two contexts each show only their own", async ({ page, browser }) => {
    await page.goto(server.origin);
    const storage = new SessionStorage(page);
    await storage.set({ role: "admin", secret: "1" });
    const adminFile = fileWith("");
    await storage.save(adminFile);
    await storage.clear();
    await storage.set({ role: "user" });
    const [admin, user] = [await browser.newPage(), await browser.newPage()];
    await new SessionStorage(admin).restore(adminFile);
    await new SessionStorage(user).restore(await storage.save());
    await Promise.all([admin.goto(server.origin), user.goto(server.origin)]);
    expect([await seen(admin), await seen(user)]).toEqual([{ role: "admin", secret: "1" }, { role: "user" }]);
    await Promise.all([admin.close(), user.close()]);
  });

  test("replace leaves nothing of the user before, once, and only on the snapshot's origins", async ({ page }) => {
    const storage = new SessionStorage(page);
    await page.goto(server.otherOrigin);
    await storage.set({ other: "1" });
    await storage.restore(snapshotOf({ admin: "1", name: "Ada" }));
    await page.goto(server.origin);
    await storage.restore(snapshotOf({ name: "Bo" }));
    await page.reload();
    expect(await seen(page)).toEqual({ admin: "1", name: "Bo" });
    await storage.restore(snapshotOf({ name: "Cy" }), { replace: true });
    await page.goto(server.otherOrigin);
    expect(await seen(page)).toEqual({ other: "1" });
    await page.goto(server.origin);
    expect(await seen(page)).toEqual({ name: "Cy" });
    await storage.set({ cart: "tea" });
    await page.reload();
    expect(await seen(page)).toEqual({ name: "Cy", cart: "tea" });
    await storage.restore(snapshotOf({}), { replace: true });
    await page.reload();
    expect(await seen(page)).toEqual({});
    await expect(storage.restore(snapshotOf({}), { replace: "no" as never })).rejects.toThrow("true or false");
  });

  test("the checked-in version 1 snapshot must always load", async ({ page }) => {
    await page.route("**/*", (route) => route.fulfill({ contentType: "text/html", body: FIRST_SCRIPT }));
    await new SessionStorage(page).restore("test/fixtures/snapshot-v1.json");
    await page.goto("http://localhost:4173");
    expect(await seen(page)).toEqual({ cart: '{"items":["blåbær"]}', price: "1.10", token: "abc" });
    await page.goto("http://127.0.0.1:4173");
    expect(await seen(page)).toEqual({ theme: "dark" });
  });

  test("origin picks one origin of a snapshot, which must have it", async ({ page }) => {
    const origins = [...snapshotOf({ a: "1" }).origins, ...snapshotOf({ b: "2" }, server.otherOrigin).origins];
    const storage = new SessionStorage(page);
    await expect(storage.restore(snapshotOf({}), { origin: server.otherOrigin })).rejects.toThrow(
      `has nothing for ${server.otherOrigin}, only [ '${server.origin}' ]`,
    );
    await storage.restore({ version: 1, origins }, { origin: server.otherOrigin });
    await page.goto(server.origin);
    expect(await seen(page)).toEqual({});
    await page.goto(server.otherOrigin);
    expect(await seen(page)).toEqual({ b: "2" });
  });

  test("a flat file needs the call's origin or the helper's", async ({ page }) => {
    const entries = { version: "2", origins: "[]", token: "abc" };
    const path = fileWith(JSON.stringify(entries));
    await expect(new SessionStorage(page).restore(path)).rejects.toThrow("is flat, so it names no origin. Pass one");
    const storage = new SessionStorage(page, { origin: server.origin });
    await storage.restore(path);
    await storage.restore(path, { origin: server.otherOrigin });
    for (const origin of [server.origin, server.otherOrigin]) {
      await page.goto(origin);
      expect(await seen(page)).toEqual(entries);
    }
  });

  const utf16 = (text: string) => Buffer.from(text, "utf16le");
  const forms: Record<string, (text: string) => string | Buffer> = {
    "a BOM": (text) => `\ufeff${text}`,
    CRLF: (text) => text.replaceAll("\n", "\r\n"),
    "UTF-16 LE": (text) => utf16(`\ufeff${text}`),
    "UTF-16 BE": (text) => utf16(`\ufeff${text}`).swap16(),
    "UTF-16 LE and no BOM": utf16,
    "UTF-16 BE and no BOM": (text) => utf16(text).swap16(),
  };
  test.for(Object.keys(forms))("a file with %s gives the same result", async (form, { page }) => {
    const entries = { name: "blåbær 🫐\n" };
    await new SessionStorage(page).restore(fileWith(forms[form]!(JSON.stringify(snapshotOf(entries), null, 2))));
    await page.goto(server.origin);
    expect(await seen(page)).toEqual(entries);
  });
});

describe("a bad file", () => {
  const good = () => JSON.stringify(snapshotOf({ token: "hunter2" }));
  const withOrigin = (extra: unknown) =>
    JSON.stringify({ version: 1, origins: [...snapshotOf({ token: "hunter2" }).origins, extra] });
  const oversized = () => {
    const path = fileWith(good());
    truncateSync(path, 64 * 2 ** 20 + 1);
    return path;
  };

  const INVALID = "POMKIT_INVALID_SNAPSHOT";
  sharedPageTest.for<[string, string, () => string]>([
    ["is cut short", INVALID, () => fileWith(good().slice(0, -6))],
    ["is cut short", INVALID, () => fileWith(Buffer.from('{"a":"hunter2å').subarray(0, -1))],
    ["is empty", INVALID, () => fileWith("\n")],
    ["is not valid JSON.", INVALID, () => fileWith('{"token": hunter2}')],
    ["is not valid JSON at line 2, column 1", INVALID, () => fileWith('{"token": "hunter2",\n}')],
    ["is not UTF-8 or UTF-16 text", INVALID, () => fileWith(Buffer.from('{"a":"hunter2å"}', "latin1"))],
    ["but holds an array", INVALID, () => fileWith('["hunter2"]')],
    ['has an object for "user"', INVALID, () => fileWith('{"user":{"token":"hunter2"}}')],
    ["is a Playwright storageState", INVALID, () => fileWith('{"cookies":["hunter2"],"origins":[]}')],
    ['needs "version": 1', INVALID, () => fileWith(good().replace('"version":1,', ""))],
    ["at origins[1].origin", INVALID, () => fileWith(withOrigin({ origin: "hunter2", sessionStorage: [] }))],
    [
      "needs a string at origins[1].sessionStorage[0].value, but has an array",
      INVALID,
      () => fileWith(withOrigin(snapshotOf({ a: ["hunter2"] }).origins[0])),
    ],
    ['has two values for "token"', INVALID, () => fileWith(withOrigin(snapshotOf({ token: "other" }).origins[0]))],
    ["has version 2", "POMKIT_SNAPSHOT_VERSION", () => fileWith(good().replace('"version":1', '"version":2'))],
    ["does not exist", "POMKIT_SNAPSHOT_NOT_FOUND", () => join(writeScratch(), "missing.json")],
    ["is not a regular file", "POMKIT_SNAPSHOT_UNREADABLE", () => writeScratch()],
    ["the limit is 64 MiB", "POMKIT_SNAPSHOT_TOO_LARGE", oversized],
  ])("that %s is named without its values, and seeds nothing", async ([problem, code, makeFile], { page }) => {
    const path = makeFile();
    const error = await errorOf(() => new SessionStorage(page, { origin: server.origin }).restore(path));
    expect(error.code).toBe(code);
    expect(error.message).toContain(`The snapshot file "${path}"`);
    expect(error.message).toContain(problem);
    expect(`${error.stack} ${String(error.cause)}`).not.toContain("hunter2");
    await page.goto(server.origin);
    expect(await seen(page)).toEqual({});
  });
});
