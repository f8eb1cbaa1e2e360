import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { serve, type Server } from "@pomkit/test-support";
import { afterAll, beforeAll, expect, test } from "vitest";
import { project } from "./project";

const shop = ({ prefix = "", coupon = "Apply coupon", total = "42" }) => `
  <title>Shop</title><main><h1>Your basket</h1><p>Total: <b>${total}</b> EUR</p>
  <form id="${prefix}checkout" aria-label="Checkout" onsubmit="return false">
    <label>Street <input id="${prefix}street" name="street" autocomplete="street-address"></label>
    ${coupon && `<button type="button" id="coupon" class="link">${coupon}</button>`}
    <button id="${prefix}pay" class="primary" onclick="document.title = 'Thanks'">Place order</button>
  </form></main>`;

const pages = `import { PageObject } from "pomkit";
export class Shop extends PageObject<string> {
  constructor(page) { super(page, process.env.ORIGIN, "/shop"); }
  protected defineLocators() {
    this.add("form").locator("#checkout");
    this.add("form.street").locator("#street");
    this.add("form.coupon").getByRole("button", { name: "Apply coupon" });
    this.add("unused").locator("h1");
  }
}
export const payButton = (page) => page.getByRole("main").locator("#pay");
`;

const spec = `import { expect, test } from "pomkit";
import { payButton, Shop } from "./pages";
test.beforeEach(({ page }) => page.goto(process.env.ORIGIN + "/shop"));
test("pays", async ({ page }) => {
  await new Shop(page).getNestedLocator("form.street").fill("Kettle " + "Road");
  await payButton(page).click();
  await expect(page).toHaveTitle("Thanks");
});
test("takes a coupon", async ({ page }) => {
  await expect(page.getByText("Total: 42 EUR")).toBeVisible();
  await new Shop(page).getNestedLocator("form.coupon").click();
});
`;

let release: string | undefined = shop({});
let server: Server;
let env;
const app = project({ "pages.ts": pages, "a.spec.ts": spec });
const folder = join(app.folder, "locator-memory");
const memory = () =>
  readdirSync(folder)
    .map((name) => readFileSync(join(folder, name), "utf8"))
    .join("");

beforeAll(async () => {
  server = await serve({
    "/shop": (_, response) => {
      if (release === undefined) response.writeHead(302, { location: "/login" }).end();
      else response.writeHead(200, { "content-type": "text/html" }).end(release);
    },
    "/login":
      '<main><form aria-label="Log in"><label>User <input></label><button id="go">Log in</button></form></main>',
  });
  env = { ORIGIN: server.origin };
});
afterAll(() => server.close());

const SLOW = 900_000;

test("an ordinary run records nothing", { timeout: SLOW }, async () => {
  expect(await app.run([], env)).toMatchObject({ exitCode: 0, stdout: "No file was changed. The tests pass.\n" });
  expect(existsSync(folder)).toBe(false);
});

test(
  "record saves the links that tests used, a partial run adds to them, and a repeat changes no byte",
  { timeout: SLOW },
  async () => {
    expect((await app.run(["record", "--grep", "pays"], env)).stdout).toMatch(
      /^Recorded 4 locators from 1 passing test in locator-memory/,
    );
    expect(memory()).not.toContain("form.coupon");
    await app.run(["record", "--grep", "coupon"], env);
    const both = memory();
    for (const used of ["form.street", "form.coupon", "Place order"]) expect(both).toContain(used);
    expect(both).not.toMatch(/unused|Kettle/);

    expect((await app.run(["record", "--workers=2", "--fully-parallel"], env)).exitCode).toBe(0);
    expect(memory()).toBe(both);
  },
);

test.for([
  ["a removed button", shop({ coupon: "" }), /^removed$/],
  ["a wrong total", shop({ total: "43" }), /^notSure$/],
  ["a redirect to the login page", undefined, /^otherPage$/],
] as const)("a real bug stays red: %s", { timeout: SLOW }, async ([, page, reason]) => {
  release = page;
  const { exitCode, left } = await app.json(["--write"], env);
  expect([exitCode, app.changed()]).toEqual([1, []]);
  expect(left[0]?.reason).toMatch(reason);
});

test("below a mended parent it goes on to a child that the failed test does not use", { timeout: SLOW }, async () => {
  release = shop({ prefix: "shop-" });
  const { edits } = await app.json(["--grep", "coupon"], env);
  expect(edits.map(({ path, confidence }) => `${path} ${confidence}`)).toEqual(["form sure", "form.street sure"]);
});

test(
  "after a redesign it prints the whole diff, and --write makes those automatic edits",
  { timeout: SLOW },
  async () => {
    release = shop({ prefix: "shop-" });
    const dry = await app.run([], env);
    expect([dry.exitCode, app.changed()]).toEqual([1, []]);
    expect(dry.stderr).toContain("✗ 1/2 a.spec.ts › pays");
    expect(dry.stdout).toMatch(
      /^--- a\/pages\.ts\n\+\+\+ b\/pages\.ts\n@@[^]*\n\+.*"#shop-checkout"[^]*\n\+.*"#shop-street"/,
    );
    expect(dry.stdout).toContain("2 tests failed. Pass --write to make 3 edits");

    const { edits, exitCode } = await app.json(["--write"], env);
    expect(exitCode).toBe(0);
    expect(edits.map(({ line, confidence }) => [line, confidence])).toEqual([5, 6, 11].map((line) => [line, "sure"]));
    expect(app.read("pages.ts")).toContain('getByRole("main").locator("#shop-pay")');
  },
);
