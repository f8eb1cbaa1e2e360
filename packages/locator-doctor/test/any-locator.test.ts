import { allSteps, runPlaywright, serve, type PlaywrightRun } from "@pomkit/test-support";
import { beforeAll, describe, expect, test } from "vitest";

const pages = `
export class LoginPage {
  constructor(page) {
    this.form = page.getByRole("form", {
      name: "Login",
    });
    this.user = this.form.getByLabel("User");
  }
}`;

const objects = `
import { PageObject } from "@pomkit/page-object";
export const long = "a".repeat(90) + "." + "b".repeat(90);
export class Orders extends PageObject<string> {
  constructor(page, origin) { super(page, origin, "/orders"); }
  defineLocators() {
    this.add("save").getByRole("button", { name: "Save changes" });
    this.add("header").locator("header");
    this.add("header.help").getByRole("link", { name: "Help centre" });
    this.add("cookies").getByRole("dialog", { name: "Cookie settings" });
    this.add("row").locator("tr").first();
    this.add("modal").locator("#modal-root");
    this.add("modal.ok").getByRole("button", { name: "Okay" });
    this.add("a".repeat(90)).locator("body");
    this.add(long).getByRole("button", { name: "Save long" });
  }
}`;

const spec = `
import { chromium } from "@playwright/test";
import { expect, test } from "@pomkit/locator-doctor";
import { long, Orders } from "./objects";
import { LoginPage } from "./pages";
const origin = process.env.ORIGIN;
const soon = { timeout: 500 };
const patient = { timeout: 3000 };
const renamed = '<form aria-label="Sign in"><input aria-label="User"></form>';
const login = async (page) => { await page.setContent(renamed); return new LoginPage(page); };
const fail = async (page) => (await login(page)).user.fill("ada", soon);
const timeOut = async (page) => { const filling = (await login(page)).user.fill("ada"); await page.title(); test.setTimeout(1); await filling; };
const path = (page, name) => new Orders(page, origin).getNestedLocator(name);
// An expected failure costs no new worker. The others leave a page open, which only a new worker is rid of.
test.beforeEach(({}, { title }) => test.fail(!/^(two users|path from beforeAll)$/.test(title)));
const role = test.extend({
  admin: async ({ browser }, use) => { const context = await browser.newContext(); await use(await context.newPage()); await context.close(); },
});
const ownPage = test.extend({ page: async ({ browser }, use) => { const page = await browser.newPage(); await use(page); await page.close(); } });
const persistent = test.extend({
  page: async ({ launchOptions }, use) => {
    const context = await chromium.launchPersistentContext("", launchOptions);
    await use(context.pages()[0]);
    await context.close();
  },
});

test("action", ({ page }) => fail(page));
test("assertion", async ({ page }) => { await expect((await login(page)).user.describe("The user")).toHaveValue("", soon); });
test("test timeout", ({ page }) => timeOut(page));
role("role fixture", ({ admin, page }) => fail(admin));
role("role fixture, test timeout", ({ admin }) => timeOut(admin));
ownPage("own page", ({ page }) => fail(page));
persistent("persistent context", ({ page }) => fail(page));
test.describe(() => {
  let user, page;
  test.beforeAll(async ({ browser }) => { page = await browser.newPage(); ({ user } = await login(page)); });
  test.afterAll(() => page.close());
  test("shared page", () => user.fill("ada", soon));
});
test.describe(() => {
  test.beforeAll(async ({ browser }) => fail(await browser.newPage()));
  test("failure in beforeAll", () => {});
});
test("two users", async ({ page, browser }) => {
  const bob = await browser.newPage();
  await bob.setContent(renamed.replace("Sign in", "Login"));
  const [forAlice, forBob] = [(await login(page)).user, new LoginPage(bob).user];
  await forBob.fill("bob");
  await forAlice.fill("ada", soon);
});
test("two users who both lack it", async ({ page, context }) => {
  await (await context.newPage()).goto(origin + "/login");
  await fail(page);
});
test("frame", async ({ page }) => {
  await page.setContent('<iframe name="pay" srcdoc="<form><button>Pay today</button></form>"></iframe>');
  await page.frame("pay").locator("form").getByRole("button", { name: "Pay now" }).click(soon);
});
test.describe(() => {
  test.afterEach(({ page }) => page.goto(origin + "/login"));
  test("page that moved on", ({ page }) => fail(page));
});
test("unreadable", async ({ page }) => {
  await page.setContent(renamed);
  throw new Error("Call log:\\n  - waiting for locator('a').nth(process.exit(7))");
});

test.describe(() => {
  let save;
  test.beforeAll(async ({ browser }) => { save = path(await browser.newPage(), "save"); });
  test("path from beforeAll", () => save.click(soon));
});
test("paths of two users", async ({ page, context }) => {
  const bob = await context.newPage();
  await bob.setContent("<button>Save changes</button>");
  const [forAlice, forBob] = [path(page, "save"), path(bob, "save")];
  await forBob.click();
  await forAlice.click(soon);
});
test("handler", async ({ page }) => {
  await page.setContent('<dialog open aria-label="Cookie settings">Cookies</dialog><button>Store</button>');
  await page.addLocatorHandler(path(page, "cookies"), (dialog) => dialog.evaluate((node) => node.remove()));
  await path(page, "save").click(patient);
});
test("long names", async ({ page }) => { await page.setContent("<button>Save lung</button>"); await path(page, long).click(soon); });
test("another page", async ({ page }) => { await page.goto(origin.replace("//", "//ada:hunter2@") + "/private"); await path(page, "save").click(soon); });
test("header on another page", async ({ page }) => { await page.goto(origin + "/login"); await path(page, "header.help").click(soon); });
test("covered", async ({ page }) => {
  await page.setContent('<button>Save changes</button><dialog aria-label="Offer">Buy</dialog><script>document.querySelector("dialog").showModal()</script>');
  await path(page, "save").click(patient);
});
test.describe(() => {
  test.use({ locateOnlyVisible: true });
  test("only visible, first", ({ page }) => path(page, "row").click(soon));
  const modal = '<div id="modal-root"><button style="position:fixed">OK</button></div>';
  test("only visible, parent", async ({ page }) => { await page.setContent(modal); await path(page, "modal.ok").click(soon); });
  test("only visible, plain", async ({ page }) => { await page.setContent(modal); await page.locator("#modal-root").getByText("Okay").first().click(soon); });
});
`;

let run: PlaywrightRun;
let origin: string;
beforeAll(async () => {
  const server = await serve({
    "/login": '<header><a href="/h">Help center</a></header><button>Save change</button>',
    "/private": (_, response) => response.writeHead(302, { location: "/login" }).end(),
  });
  ({ origin } = server);
  run = await runPlaywright(
    { "pages.js": pages, "objects.ts": objects, "a.spec.ts": spec },
    { config: { timeout: 60_000 }, env: { ORIGIN: origin } },
  );
  await server.close();
}, 900_000);

const attachment = (title, name) => run.test(title).attachments.find((each) => each.name === name)?.text;
const diagnosisOf = (title) => attachment(title, "locator diagnosis");

describe("a plain Locator", () => {
  test.for([
    "action",
    "assertion",
    "test timeout",
    "role fixture",
    "role fixture, test timeout",
    "own page",
    "persistent context",
    "shared page",
    "failure in beforeAll",
    "two users",
    "two users who both lack it",
  ])("gets its broken link, the replacement and the line that defines it: %s", (title) => {
    expect(diagnosisOf(title)?.split("\n")).toEqual([
      "getByRole('form', { name: 'Login' }).getByLabel('User') is broken at getByRole('form', { name: 'Login' })",
      "Closest on the page: getByRole('form', { name: 'Sign in' })",
      `Defined at pages.js:${run.lineOf("pages.js", "getByRole")}`,
      "  ✗ getByRole('form', { name: 'Login' })  0 matches",
    ]);
  });

  test("that was made on a Frame is examined there", () => {
    expect(diagnosisOf("frame")).toMatch(
      /is broken at getByRole\('button'.*\nClosest inside locator\('form'\): .*Pay today/,
    );
  });

  test("is not judged by the page that a hook went on to", () => {
    expect(diagnosisOf("page that moved on")).toMatch(
      /was not diagnosed: the page went on to .*\/login after the failure$/,
    );
  });

  test("whose text cannot be parsed leaves the error alone, and is not run", () => {
    expect(run.test("unreadable")).toMatchObject({
      status: "failed",
      errors: [{ message: expect.stringContaining("Call log") }],
    });
    expect(diagnosisOf("unreadable")).toBeUndefined();
  });
});

test.for(["path from beforeAll", "paths of two users", "handler"])("the path that failed is blamed: %s", (title) => {
  expect(diagnosisOf(title)).toMatch(/^save is broken\n/);
});

test("locateOnlyVisible applies to a chain's last part only", () => {
  expect(diagnosisOf("only visible, first")).toMatch(/^row is broken\n/);
  expect(diagnosisOf("only visible, parent")).toMatch(/^modal\.ok is broken\n/);
  expect(diagnosisOf("only visible, plain")).toMatch(/ is broken at getByText\('Okay'\)\.first\(\)\n/);
});

test("on another URL the cause is named, and no edit is suggested", () => {
  expect(diagnosisOf("another page")).toMatch(
    /^The test went to .*\nsave cannot be reached\nThe browser is on .*\/login, and Orders is .*\/orders\n/,
  );
  expect(diagnosisOf("another page")).toContain(
    `The test went to ${origin}/private, and was sent on to ${origin}/login`,
  );
  expect(diagnosisOf("another page")).not.toContain("'Save change'");
});

test("a password in a URL stays out of the diagnosis", () => {
  expect(diagnosisOf("another page")).not.toContain("hunter2");
});

test("on another URL, a link whose parent is there still gets its suggestion", () => {
  expect(diagnosisOf("header on another page")).toMatch(/^header\.help is broken\n.*Help center/);
});

test("a modal that covers the element is named", () => {
  expect(diagnosisOf("covered")).toMatch(
    /^The dialog "Offer" is open.*\nsave cannot be reached\nIt is there, but behind the dialog "Offer"\n/,
  );
});

test("the link, its line and the best suggestion come within the terminal's 300 characters", () => {
  const shown = diagnosisOf("long names")?.slice(0, 300);
  expect(shown).toContain(`${"b".repeat(90)} is broken`);
  expect(shown).toContain(`objects.ts:${run.lineOf("objects.ts", "Save long")}`);
  expect(shown).toContain("getByRole('button', { name: 'Save lung' })");
});

test.for(["action", "assertion", "test timeout", "role fixture", "two users", "failure in beforeAll"])(
  "error-context.md holds the diagnosis beside a snapshot of the page that failed: %s",
  (title) => {
    expect(attachment(title, "error-context")).toMatch(/# Closest on the page: .*Sign in[^]*- form "Sign in"/);
  },
);

test("the doctor adds no error, and no step that points into a build", () => {
  const failed = run.tests.filter(({ status }) => status === "failed");
  expect(failed.filter(({ errors }) => errors.length !== 1)).toEqual([]);
  expect(run.tests.flatMap(allSteps).filter(({ location }) => location?.file.includes("/dist/"))).toEqual([]);
});
