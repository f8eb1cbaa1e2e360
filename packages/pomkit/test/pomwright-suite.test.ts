import { allSteps, runPlaywright, serve, typeCheck } from "@pomkit/test-support";
import { expect, test } from "vitest";

/** A suite laid out as POMWright 2 recommends, with only its import changed. */
const suite = {
  "common.locators.ts": `
    import type { LocatorRegistry } from "pomkit";
    export type Paths = "common.nav.logo" | "main";
    export function defineLocators(registry: LocatorRegistry<Paths>) {
      registry.add("common.nav.logo").getByRole("img", { name: "Shop" });
      registry.add("main").locator("main");
    }`,
  "search.locators.ts": `
    import type { LocatorRegistry } from "pomkit";
    import { type Paths as Common, defineLocators as addCommon } from "./common.locators.js";
    export type Paths = Common | "main.form@search" | "main.form@search.input@term" | "main.button@go";
    export function defineLocators(registry: LocatorRegistry<Paths>) {
      addCommon(registry);
      registry.add("main.form@search").getByRole("form", { name: "Search" });
      registry.add("main.form@search.input@term").getByLabel("Term");
      registry.add("main.button@go").getByRole("button", { name: "Go" });
    }`,
  "pages.ts": `
    import { type Page } from "@playwright/test";
    import { PageObject, step } from "pomkit";
    import { type Paths, defineLocators } from "./search.locators.js";
    export class SearchPage extends PageObject<Paths> {
      constructor(page: Page) { super(page, process.env.ORIGIN ?? "", "/search"); }
      protected defineLocators(): void { defineLocators(this.locatorRegistry); }
      protected pageActionsToPerformAfterNavigation() {
        return [async () => { await this.getNestedLocator("common.nav.logo").waitFor({ state: "visible" }); }];
      }
      @step()
      async search(term: string) {
        await this.getNestedLocator("main.form@search.input@term").fill(term);
        await this.getNestedLocator("main.button@go").click();
      }
    }
    export class ResultsPage extends PageObject<"main" | "main.heading"> {
      constructor(page: Page) { super(page, process.env.ORIGIN ?? "", "/results"); }
      protected defineLocators(): void {
        this.add("main").locator("main");
        this.add("main.heading").getByRole("heading");
      }
      protected pageActionsToPerformAfterNavigation() { return null; }
    }`,
  "fixtures.ts": `
    import { test as base } from "@playwright/test";
    import { PlaywrightReportLogger, type LogEntry, type LogLevel } from "pomkit";
    import { ResultsPage, SearchPage } from "./pages.js";
    export const test = base.extend<{ searchPage: SearchPage; resultsPage: ResultsPage; log: PlaywrightReportLogger }>({
      searchPage: async ({ page }, use) => { await use(new SearchPage(page)); },
      resultsPage: async ({ page }, use) => { await use(new ResultsPage(page)); },
      log: async ({}, use, testInfo) => {
        const entries: LogEntry[] = [];
        const level: { current: LogLevel; initial: LogLevel } = { current: "info", initial: "info" };
        const log = new PlaywrightReportLogger(level, entries, "TestCase");
        await use(log);
        log.attachLogsToTest(testInfo);
      },
    });`,
  "a.spec.ts": `
    import { expect } from "@playwright/test";
    import { test } from "./fixtures.js";
    test("searches", async ({ searchPage, resultsPage, log }) => {
      await searchPage.navigation.gotoThisPage();
      await searchPage.search("tea");
      await resultsPage.navigation.expectThisPage();
      await expect(resultsPage.getNestedLocator("main.heading")).toHaveText("?term=tea");
      log.info("Found it");
    });`,
};

test("it compiles under strict, with declarations", async () => {
  expect((await typeCheck(suite, { declaration: true })).stdout).toBe("");
});

test("it runs, with its steps and its log in the report", async () => {
  const server = await serve({
    "/search": `<img alt="Shop" width="9" height="9"><input aria-label="Term"><button>Go</button>
      <main><form id="f" action="/results" aria-label="Search"><input aria-label="Term" name="term"></form><button form="f">Go</button></main>`,
    "/results": "<main><h1></h1></main><script>document.querySelector('h1').append(location.search)</script>",
  });
  const run = await runPlaywright(suite, { env: { ORIGIN: server.origin } });
  await server.close();
  const result = run.test("searches");
  expect(result).toMatchObject({
    errors: [],
    attachments: [{ name: "log", text: expect.stringContaining("Found it") }],
  });
  expect(
    allSteps(result)
      .filter(({ category }) => category === "test.step")
      .map(({ title }) => title),
  ).toEqual(["SearchPage: go to this page", "SearchPage.search", "ResultsPage: expect this page"]);
});
