import { typeCheck } from "@pomkit/test-support";
import { expect, test } from "vitest";

const source = `
import type { Page } from "@playwright/test";
import { json, SessionStorage, test as base, text } from "@pomkit/session-storage";
export const schema = { cart: json<string[]>(), id: text() };
export const storage = (page: Page) => new SessionStorage(page, { schema });
export const read = (page: Page) => storage(page).get();
export const save = (page: Page) => storage(page).save();
export const test = base.extend<{ user: string }>({ user: "Ada" });
`;

test("users can export what the package returns, with declarations on", async () => {
  const result = await typeCheck({ "a.mts": source, "b.cts": source }, { declaration: true });
  expect(result).toMatchObject({ exitCode: 0, stdout: "" });
});
