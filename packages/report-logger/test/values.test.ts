import { PlaywrightReportLogger, type LogEntry } from "@pomkit/report-logger";
import { serve, test } from "@pomkit/test-support";
import { expect } from "vitest";

function logged(message, ...values) {
  const entries: LogEntry[] = [];
  new PlaywrightReportLogger({ current: "info", initial: "info" }, entries, "Test").info(message, ...values);
  return entries[0]!.message;
}

test("nested data is logged whole, in class instances, maps and cycles too", () => {
  class Order {
    readonly #id = 7;
    lines = new Map([["tea", { a: { b: { c: { d: new Set([{ reason: "sold out" }]) } } } }]]);
    toJSON = () => this.#id;
  }
  const body: any = { data: { order: new Order() } };
  body.self = body;
  expect(logged(body)).toMatch(/order: Order \{[^]*reason: 'sold out'[^]*self: \[Circular/);
  expect(logged("%j", new Order())).toBe("7");
});

test("each of Playwright's objects is one useful line, wherever it stands", async ({ page, onTestFinished }) => {
  const { origin, close } = await serve({ "*": "ok" });
  onTestFinished(close);
  const response = (await page.goto(`${origin}/cart`))!;
  const values = [
    page,
    page.getByRole("button"),
    response.request(),
    response,
    await page.request.get(`${origin}/api`),
  ];
  expect(values.map((value) => logged(value))).toEqual([
    `Page ${origin}/cart`,
    "Locator getByRole('button')",
    `Request GET ${origin}/cart`,
    `Response 200 ${origin}/cart`,
    `Response 200 ${origin}/api`,
  ]);
  class Cart {
    page = page;
  }
  expect(logged("On", [{ cart: new Cart() }])).toContain(`cart: Cart { page: Page ${origin}/cart }`);
  expect(logged("At %s", page)).toBe(`At Page ${origin}/cart`);
  const error = Object.assign(new Error("Lost"), { page });
  for (const value of [page.keyboard, page.request, page.context(), error])
    expect(logged(value).split("\n").length).toBeLessThan(100);
});
