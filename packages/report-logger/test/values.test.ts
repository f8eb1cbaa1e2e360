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

test("so is each of the others, and a dialog says what it asks", async ({ page }) => {
  await page.setContent(`<input type="file"><a href="data:,tea" download="tea.txt">Get</a>`);
  const [dialog] = await Promise.all([
    page.waitForEvent("dialog").then(async (each) => (await each.dismiss(), each)),
    page.evaluate(`alert("Two books\\nare overdue")`),
  ]);
  const [message] = await Promise.all([page.waitForEvent("console"), page.evaluate(`console.warn("Low")`)]);
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.locator("input").click()]);
  const [download] = await Promise.all([page.waitForEvent("download"), page.locator("a").click()]);
  expect([dialog, message, chooser, download].map((value) => logged(value))).toEqual([
    String.raw`Dialog alert "Two books\nare overdue"`,
    'ConsoleMessage warning "Low"',
    "FileChooser",
    'Download "tea.txt"',
  ]);
  const context = page.context();
  const parts = [page, context].flatMap((owner) => Object.entries(owner).filter(([name]) => !name.startsWith("_")));
  expect(parts.map(([name]) => name)).toEqual(expect.arrayContaining(["keyboard", "coverage", "clock", "tracing"]));
  for (const [name, part] of [...parts, ["type", context.browser()!.browserType()] as const])
    expect(logged(part), name).toMatch(/^.{1,60}$/);
  for (const holder of [Promise.resolve(dialog), new Proxy({ dialog }, {}), Object.assign(() => 1, { dialog })])
    expect(logged(holder).length).toBeLessThan(100_000);
});

test("what is not printed is not read", () => {
  let reads = 0;
  class Row {
    get [Symbol.toStringTag]() {
      reads++;
      return "Object";
    }
  }
  const rows = Array.from({ length: 20_000 }, () => new Row());
  expect(logged(rows)).toContain("19900 more items");
  expect(logged(new Set(rows))).toContain("19901 more items");
  expect(reads).toBeLessThan(2000);
});

test("a value that would print without end is cut, and says where", () => {
  let shared: unknown = "leaf";
  for (let depth = 0; depth < 18; depth++) shared = { a: shared, b: shared, c: shared };
  expect(logged(shared)).toMatch(/a: 'leaf'[^]*2 more fields\n\}$/);
  expect(logged({ id: 7, file: "x".repeat(5e6) })).toBe("{ id: 7, file: [a string of 5000000 characters] }");
});
