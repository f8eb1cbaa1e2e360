import { allSteps, runPlaywright, type PlaywrightRun } from "@pomkit/test-support";
import { beforeAll, expect, test } from "vitest";
import { loginHtml, USER } from "./login-page";

const pages = `
import { PageObject } from "@pomkit/page-object";
export class Login extends PageObject<string> {
  constructor(page) { super(page, "http://localhost", "/"); }
  defineLocators() {
    this.add("main").locator("main");
    this.add("main.section").locator("section");
    this.add("main.section.form").getByRole("form", { name: "Login" });
    this.add("main.section.form.fields").getByRole("group");
    this.add("${USER}").getByLabel("Username");
    this.add("main.forms").locator("form");
  }
}`;

const spec = `
import { $, $getByRole } from "@pomkit/components";
import { audit, expect, test } from "@pomkit/locator-doctor";
import { Login } from "./pages";
const html = ${JSON.stringify(loginHtml.replace("Login", "Sign in").replace("<h1>", '<input type="password" aria-label="Login key"><h1>'))};
const open = async (page) => { await page.setContent(html); return new Login(page); };
const user = async (page) => (await open(page)).getNestedLocator("${USER}");
const soon = { timeout: 300 };
// An expected failure costs no new worker. The terminal prints only the others.
test.beforeEach(({}, { title }) => test.fail(!/^(action|audit|crashed|busy|dialog)$/.test(title)));

test("action", async ({ page }) => { await (await user(page)).fill("ada", soon); });
test("expect", async ({ page }) => { await expect(await user(page)).toBeVisible(soon); });
test("test timeout", async ({ page }) => {
  const login = await open(page);
  const [field, later] = [login.getNestedLocator("${USER}"), login.getNestedLocator("main")];
  const filling = field.fill("ada");
  await later.waitFor();
  test.setTimeout(1);
  await filling;
});
test("test timeout on an own page", async ({ browser }) => {
  const filling = (await user(await browser.newPage())).fill("ada");
  test.setTimeout(1);
  await filling;
});
test("chained further", async ({ page }) => { await (await user(page)).first().locator("b").click(soon); });
test("popup", async ({ page }) => {
  const [popup] = await Promise.all([page.waitForEvent("popup"), page.evaluate(() => void window.open())]);
  await (await user(popup)).click(soon);
});
test("wrapped error", async ({ page }) => {
  await (await user(page)).click(soon).catch((cause) => { throw new Error("Could not log in", { cause }); });
});
test("password", async ({ page }) => {
  const field = await user(page);
  await page.getByLabel("Login key").fill("hunter" + 2);
  await field.click(soon);
});
test("component", async ({ page }) => {
  await page.setContent(html);
  await $("main").with({ form: $getByRole("form", { name: "Login" }).with({ user: $("[name=user]") }) }).on(page).form.user.click(soon);
});
test("component in a path", async ({ page }) => {
  await $("input").describe("Field").on((await open(page)).getNestedLocator("main.section.form")).click(soon);
});
test("strict", async ({ page }) => { await (await open(page)).getNestedLocator("main.forms").click(); });
test("wrong count", async ({ page }) => { await expect((await open(page)).getNestedLocator("main.forms")).toHaveCount(3, soon); });

test("unrelated", async ({ page }) => { await expect(await user(page)).toBeHidden(); expect(1).toBe(2); });
test("unrelated timeout", async ({ page }) => { await expect(await user(page)).toBeHidden(); test.setTimeout(1); await new Promise(() => {}); });
test.describe(() => {
  test.use({ locatorDiagnosis: false });
  test("turned off", async ({ page }) => { await (await user(page)).click(soon); });
});

const failThen = (title, spoil) => test(title, async ({ page }) => {
  const error = await (await user(page)).click(soon).catch((error) => error);
  await spoil(page);
  throw error;
});
failThen("closed", (page) => page.close());
failThen("crashed", async (page) => {
  const session = await page.context().newCDPSession(page);
  void session.send("Page.crash").catch(() => {});
  await page.waitForEvent("crash");
});
failThen("busy", (page) => Promise.all([page.waitForEvent("console"), void page.evaluate(() => { console.log(1); for (;;); }).catch(() => {})]));
failThen("dialog", (page) => Promise.all([page.waitForEvent("dialog"), void page.evaluate(() => alert(1)).catch(() => {})]));

test("matcher", async ({ page }) => { await expect(await open(page)).toHaveValidLocators(soon); });
test("audit", async ({ page }) => { await audit(await open(page), { screenshot: true }); });
`;

let run: PlaywrightRun;
beforeAll(async () => {
  run = await runPlaywright({ "pages.ts": pages, "a.spec.ts": spec }, { config: { timeout: 60_000 } });
});

const diagnosisOf = (title) => run.test(title).attachments.find(({ name }) => name === "locator diagnosis")?.text;

test.for([
  "action",
  "expect",
  "test timeout",
  "test timeout on an own page",
  "chained further",
  "popup",
  "wrapped error",
  "password",
])("the renamed link is blamed first, with its new name and its source: %s", (title) => {
  expect(diagnosisOf(title)?.split("\n").slice(0, 6)).toEqual([
    `${USER} is broken at main.section.form`,
    "Closest inside main.section: getByRole('form', { name: 'Sign in' })",
    `Defined at pages.ts:${run.lineOf("pages.ts", '"Login"')}`,
    "  ✓ main               locator('main')                       1 match",
    "  ✓ main.section       locator('section')                    1 match",
    "  ✗ main.section.form  getByRole('form', { name: 'Login' })  0 matches",
  ]);
});

test("the terminal shows the verdict", () => {
  expect(run.stdout).toMatch(
    /locator diagnosis.*\n\s+main\.section\.form\.fields\.user is broken at main\.section\.form\n\s+Closest/,
  );
});

test("a component is diagnosed like a path", () => {
  expect(diagnosisOf("component")).toMatch(/^form\.user is broken at form\n.*name: 'Sign in'/);
});

test("a component inside a broken path leads on to that path's diagnosis", () => {
  expect(diagnosisOf("component in a path")).toMatch(
    /^Field is broken at its root, main\.section\.form, .*\n\nmain\.section\.form is broken\n.*'Sign in'/,
  );
});

test("several matches are a fault only where one was needed", () => {
  expect(diagnosisOf("strict")).toMatch(
    /^main\.forms is broken\nIt has 2 matches.*\nTo pick one: getByRole\('form', \{ name: 'Sign in' \}\)/,
  );
  expect(diagnosisOf("wrong count")).toMatch(/^main\.forms is not broken: it has 2 matches\n/);
});

test("a password is in no diagnosis", () => {
  expect(diagnosisOf("password")).not.toContain("hunter2");
});

test.for(["unrelated", "unrelated timeout", "turned off"])("no locator is blamed: %s", (title) => {
  expect([run.test(title).status === "passed", diagnosisOf(title)]).toEqual([false, undefined]);
});

test.for(["closed", "crashed", "busy", "dialog"])(
  "on a page that cannot answer, the original error stands alone: %s",
  (title) => {
    expect(run.test(title)).toMatchObject({
      status: "failed",
      errors: [{ message: expect.stringContaining("locator.click: Timeout 300ms") }],
    });
    expect(diagnosisOf(title)).toBeUndefined();
  },
);

test("a failed toHaveValidLocators shows the tree, and it and audit attach the picture", () => {
  expect(run.test("matcher").errors[0]?.message).toMatch(
    /✗ main\.section\.form +missing +try getByRole\('form', \{ name: 'Sign in' \}\)/,
  );
  for (const title of ["matcher", "audit"]) {
    expect(run.test(title).attachments).toContainEqual(
      expect.objectContaining({ name: "locator audit", contentType: "image/png" }),
    );
  }
});

test("no step points into a build", () => {
  expect(run.tests.flatMap(allSteps).filter(({ location }) => location?.file.includes("/dist/"))).toEqual([]);
});
