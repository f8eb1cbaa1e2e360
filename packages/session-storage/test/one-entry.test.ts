import { promises as fs, readFileSync } from "node:fs";
import { SessionStorage } from "@pomkit/session-storage";
import { errorOf, test, warningsOf, writeScratch } from "@pomkit/test-support";
import { afterAll, expect, vi } from "vitest";
import { seen, serveApp } from "./app";

const server = await serveApp();
const { origin: app, otherOrigin: other } = server;
afterAll(server.close);

test("get and set take one key, and a missing one is null", async ({ page }) => {
  await page.goto(app);
  const storage = new SessionStorage(page);
  await storage.set("__proto__", { items: [1] });
  await storage.set("empty", "", { reload: true });
  expect(await page.evaluate("Object.keys(seen)")).toContain("empty");
  const read = [
    storage.get("__proto__"),
    storage.get("__proto__", { raw: true }),
    storage.get("empty"),
    storage.get("no"),
  ];
  expect(await Promise.all(read)).toEqual([{ items: [1] }, '{"items":[1]}', "", null]);
  expect((await errorOf(() => storage.set("a", undefined))).code).toBe("POMKIT_INVALID_VALUE");
});

test("seed writes at once on its origin, and otherwise waits for it", async ({ page }) => {
  const storage = new SessionStorage(page, { origin: app });
  await storage.seed("early", 1);
  await page.goto(other);
  await storage.seed({ later: "2" });
  await storage.seed("here", "3", { origin: other });
  await new SessionStorage(page).seed({ any: "4" });
  expect(await storage.get()).toEqual({ here: "3", any: "4" });
  await page.goto(app);
  expect(await seen(page)).toEqual({ early: "1", later: "2" });
  await storage.seed("now", "5");
  expect(await storage.get("now")).toBe("5");
  await storage.clear();
  await page.reload();
  expect(await seen(page)).toEqual({});
});

test("a codec of the user's own is used both ways, also for strings, and its errors name the key", async ({ page }) => {
  await page.goto(app);
  const schema = {
    since: { parse: (raw: string) => new Date(Number(raw)), stringify: (date: Date) => String(date.getTime()) },
    token: { parse: atob, stringify: btoa },
    wrong: { parse: String, stringify: (() => 1) as never },
  };
  const storage = new SessionStorage(page, { schema });
  await storage.set({ since: new Date(5), token: "abc" });
  expect(await storage.get(undefined, { raw: true })).toEqual({ since: "5", token: "YWJj" });
  expect(await storage.get()).toEqual({ since: new Date(5), token: "abc" });
  await expect(storage.set("token", "€")).rejects.toThrow(`Cannot store "token": the schema's stringify() threw`);
  await expect(storage.set("wrong", "a" as never)).rejects.toThrow("must return a string, but returned a number");
  await page.evaluate(() => sessionStorage.setItem("token", "!"));
  await expect(storage.get("token")).rejects.toThrow(`parse() threw on what "token" holds`);
});

test("an unknown option gets a warning, and the call goes on", async ({ page }) => {
  await page.goto(app);
  const warnings = await warningsOf(async () => {
    const storage = new SessionStorage(page, { orgin: app } as object);
    await storage.set({ a: "1" }, { relaod: true } as object);
    await storage.setOnNextNavigation({ b: "1" }, { url: app } as object);
    expect(await storage.get(["a"], { row: true } as object)).toEqual({ a: "1" });
  });
  expect(warnings.map((text) => /nearest is "(\w+)"/.exec(text)?.[1])).toEqual(["origin", "reload", "origin", "raw"]);
});

test("seed refuses an unknown option, which might have named another origin", async ({ page }) => {
  await expect(new SessionStorage(page).seed({ a: "1" }, { orign: app } as object)).rejects.toThrow('mean "origin"?');
});

test("save tries again while the file is held open, as Windows makes it", async ({ page, onTestFinished }) => {
  await page.goto(app);
  const held = Object.assign(new Error("held"), { code: "EPERM" });
  const rename = vi.spyOn(fs, "rename").mockRejectedValueOnce(held).mockRejectedValueOnce(held);
  onTestFinished(() => rename.mockRestore());
  const path = `${writeScratch()}/user.json`;
  const snapshot = await new SessionStorage(page).save(path);
  expect([JSON.parse(readFileSync(path, "utf8")), rename.mock.calls.length]).toEqual([snapshot, 3]);
  rename.mockRejectedValue(held);
  await expect(new SessionStorage(page).save(path)).rejects.toThrow("cannot be written (EPERM)");
});
