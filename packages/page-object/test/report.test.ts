import { allSteps, runPlaywright, serve, type PlaywrightRun } from "@pomkit/test-support";
import { beforeAll, expect, test } from "vitest";

const spec = `
import { test as base } from "@playwright/test";
import { PageObject, pageFixtures } from "@pomkit/page-object";
class LoginPage extends PageObject<"main"> {
  constructor(page) { super(page, "", "/login"); }
  defineLocators() { this.add("main").locator("main"); }
  pageActionsToPerformAfterNavigation() { return [() => this.getLocator("main").waitFor()]; }
}
class BrokenPage extends LoginPage {
  defineLocators() { super.defineLocators(); this.add("main").locator("body"); }
}
const test = base.extend(pageFixtures({ loginPage: LoginPage, brokenPage: BrokenPage })).extend({
  byHand: async ({ page }, use) => { await use(new BrokenPage(page)); },
});
test.use({ baseURL: process.env.ORIGIN });
test("steps", async ({ loginPage }) => {
  await loginPage.navigation.gotoThisPage();
  await loginPage.navigation.expectThisPage();
  await loginPage.navigation.goto("/help?token=secret");
  await loginPage.navigation.expectAnotherPage({ waitForLoadState: "load" });
});
test.fail("no limit configured", async ({ loginPage }) => {
  test.setTimeout(0);
  await loginPage.navigation.expectThisPage({ exact: true });
});
test.extend({
  adminPage: async ({ browser }, use) => { const page = await browser.newPage(); await use(page); await page.close(); },
}).extend(pageFixtures({ adminLogin: LoginPage }, { page: "adminPage" }))("two roles", async ({ adminLogin, adminPage, loginPage }) => {
  await adminLogin.navigation.goto();
  test.expect([adminLogin.page === adminPage, adminLogin.navigation.isCurrent(), loginPage.navigation.isCurrent()]).toEqual([true, true, false]);
});
test("paused", async ({ loginPage, context, page }) => {
  test.setTimeout(0);
  const arriving = loginPage.navigation.goto("/help").then(() => page.route("**/login", (route) => route.fulfill({ contentType: "text/html", body: "<main>page</main><script>history.replaceState(null, '', '/away')</script>" })))
    .then(() => loginPage.navigation.goto({ mustArrive: true }));
  await page.waitForURL("**/away");
  await context.debugger.requestPause();
  const held = page.evaluate(() => history.replaceState(null, "", "/login"));
  await new Promise((done) => setTimeout(done, 7000)); // Longer than the wait to arrive.
  await context.debugger.resume();
  await Promise.all([held, arriving]);
});
test.fail("broken fixture", async ({ brokenPage }) => { console.log("body" + " ran"); });
test.fail("broken fixture by hand", async ({ byHand }) => { console.log("body" + " ran"); });
`;

let run: PlaywrightRun;
beforeAll(async () => {
  const server = await serve({ "*": "<main>page</main>" });
  const config = { workers: 2, fullyParallel: true, use: { baseURL: "http://overridden.test", actionTimeout: 60_000 } };
  run = await runPlaywright({ "a.spec.ts": spec }, { config, env: { ORIGIN: server.origin } });
  await server.close();
});

const at = (text) => ({ file: `${run.folder}/a.spec.ts`, line: run.lineOf("a.spec.ts", text) });

test("each call is one step, titled with the label and placed at the user's line", () => {
  expect(run.test("steps").errors).toEqual([]);
  expect(run.test("steps").steps.filter(({ category }) => category === "test.step")).toMatchObject([
    {
      title: "LoginPage: go to this page",
      location: at("gotoThisPage"),
      steps: [{ location: at("gotoThisPage") }, { location: at("waitFor()") }],
    },
    { title: "LoginPage: expect this page", location: at("expectThisPage()") },
    { title: "LoginPage: go to /help", location: at("/help") },
    { title: "LoginPage: expect another page", location: at("expectAnotherPage") },
  ]);
});

test("no step points into a build", () => {
  const files = run.tests.flatMap(allSteps).flatMap(({ location }) => location?.file ?? []);
  expect(new Set(files)).toEqual(new Set([`${run.folder}/a.spec.ts`]));
});

test("a wait ends where only actionTimeout is set, which is no limit for navigation, with the error at the user's line", () => {
  expect(run.test("no limit configured").errors).toMatchObject([
    {
      message: expect.stringMatching(/to be exactly .*\/login, and it is about:blank\. Timeout 20000ms exceeded/),
      location: at("exact: true"),
    },
  ]);
});

test.for(["broken fixture", "broken fixture by hand"])(
  "a mistake in defineLocators stops the test before its body: %s",
  (title) => {
    expect(run.test(title)).toMatchObject({
      status: "failed",
      errors: [{ message: expect.stringContaining("registered twice") }],
    });
    expect(run.stdout).not.toContain("body ran");
  },
);

test.for([
  ["page objects are built on another role's page", "two roles"],
  ["time in the debugger does not count against a wait", "paused"],
])("%s", ([, title = ""]) => {
  expect(run.test(title)).toMatchObject({ status: "passed", errors: [] });
});
