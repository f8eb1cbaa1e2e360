import { defineConfig, type Page } from "@playwright/test";
import {
  json,
  SessionStorage,
  test as fixtures,
  text,
  type SessionStorageFixtures,
  type SessionStorageSnapshot,
} from "@pomkit/session-storage";
import { expectTypeOf, test } from "vitest";

declare const page: Page;
interface Cart {
  items: string[];
}
declare const cart: Cart;

test("a schema types keys and values", async () => {
  const schema = { cart: json<Cart>(), id: text(), theme: text<"dark" | "light">() };
  const storage = new SessionStorage(page, { schema });
  expectTypeOf(await storage.get()).toEqualTypeOf<{ cart?: Cart; id?: string; theme?: "dark" | "light" }>();
  expectTypeOf(await storage.get(["cart"])).toEqualTypeOf<{ cart?: Cart }>();
  expectTypeOf(await storage.get(["cart"], { raw: true })).toEqualTypeOf<{ cart?: string }>();
  await storage.set({ cart, theme: "dark" });
  // @ts-expect-error not in the schema
  await storage.set({ crat: cart });
  // @ts-expect-error not one of the themes
  await storage.setOnNextNavigation({ theme: "blue" });
  // @ts-expect-error not in the schema
  await storage.get(["crat"]);
  // @ts-expect-error not in the schema
  await storage.clear("crat");
});

test("one entry is typed by its codec, the user's own included", async () => {
  const since = { parse: (raw: string) => new Date(raw), stringify: (date: Date) => date.toISOString() };
  const storage = new SessionStorage(page, { schema: { cart: json<Cart>(), since } });
  expectTypeOf(await storage.get("since")).toEqualTypeOf<Date | null>();
  expectTypeOf(await storage.get("cart", { raw: true })).toEqualTypeOf<string | null>();
  await storage.seed("since", new Date(), { origin: "https://shop.test" });
  // @ts-expect-error not a Date
  await storage.set("since", "today");
  // @ts-expect-error not in the schema
  await storage.get("crat");
});

test("a schema written in the call keeps its types", async () => {
  const storage = new SessionStorage(page, { schema: { id: text(), count: json<number>() } });
  expectTypeOf(await storage.get()).toEqualTypeOf<{ id?: string; count?: number }>();
});

test("without a schema any key goes, and values are unknown unless the caller says", async () => {
  const storage = new SessionStorage(page, { label: "Login", origin: undefined });
  expectTypeOf(storage).toEqualTypeOf<SessionStorage>();
  await storage.set(cart);
  expectTypeOf(await storage.get(["a"])).toEqualTypeOf<Record<string, unknown>>();
  expectTypeOf(await storage.get<Cart>(["a"])).toEqualTypeOf<Record<string, Cart>>();
  expectTypeOf(await storage.get(["a"], { raw: true })).toEqualTypeOf<{ a?: string }>();
  expectTypeOf(await storage.save()).toEqualTypeOf<SessionStorageSnapshot>();
  expectTypeOf(await storage.get("a")).toEqualTypeOf<unknown>();
  expectTypeOf(await storage.get<Cart>("a")).toEqualTypeOf<Cart | null>();
  await storage.set("cart", cart);
  await storage.seed("cart", cart);
  await storage.set<Cart>({ cart }, { reload: true });
  await storage.setOnNextNavigation<Cart>({ cart });
  await storage.set<string>({ a: "1" });
  await storage.set({ a: "1", b: 2 });
  // @ts-expect-error not a Cart
  await storage.set<Cart>({ cart: 1 });
});

test("the fixture and the option are typed", () => {
  fixtures("typed", ({ sessionStorage }) => {
    expectTypeOf(sessionStorage).toEqualTypeOf<SessionStorage>();
  });
  defineConfig<SessionStorageFixtures>({ use: { sessionStorageState: "user.json" } });
  // @ts-expect-error neither a path nor a snapshot
  defineConfig<SessionStorageFixtures>({ use: { sessionStorageState: 1 } });
});
