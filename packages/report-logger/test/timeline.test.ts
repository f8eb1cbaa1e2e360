import { allSteps, runPlaywright, type PlaywrightRun } from "@pomkit/test-support";
import { beforeAll, describe, expect, test } from "vitest";
import { logOf } from "./run";

const spec = String.raw`
import { mergeTests, test as base } from "@playwright/test";
import { test as logTest } from "@pomkit/report-logger";
const test = mergeTests(base, logTest);
test("off", ({ log }) => log.warn("no step"));
test("attached by hand", ({ log }, testInfo) => {
  log.warn("line");
  log.attachLogsToTest(testInfo);
});
test.describe(() => {
  test.use({ logOptions: { level: "info", timeline: true, redact: "hunter2" } });
  let earlier;
  test("on", async ({ page, log }) => {
    log.info("before");
    await page.setContent("<button>Go</button>");
    log.debug("below the level");
    await test.step("Group", async () => {
      log.getNewChildLogger("Cart").warn("as hunter2\nnext");
      await page.getByRole("button").click();
    });
    log.error("x".repeat(300));
    earlier = log;
  });
  test("next", () => earlier.warn("late"));
  test("flood", ({ log }) => { for (let line = 0; line < 1100; line++) log.info(line); });
});
`;

const FILES = ["a.spec.mts", "a.spec.cts"];
let run: PlaywrightRun;
beforeAll(async () => {
  // Each title starts with its file's name.
  run = await runPlaywright(
    Object.fromEntries(FILES.map((file) => [file, spec.replaceAll('test("', `test("${file} `)])),
  );
});

describe.for(FILES)("in %s", (file) => {
  const testOf = (title: string) => run.test(`${file} ${title}`);
  const at = (text: string) => ({ file: `${run.folder}/${file}`, line: run.lineOf(file, text) });
  const body = (title: string) => testOf(title).steps.filter((step) => step.category !== "hook");

  test("each line is a step at its own line, in order among the actions", () => {
    expect(body("on")).toMatchObject([
      { title: "INFO [TestCase] before", location: at('"before"') },
      { title: "Set content" },
      {
        title: "Group",
        steps: [{ title: "WARN [TestCase -> Cart] as [redacted] next", location: at('"Cart"') }, { title: "Click" }],
      },
      { title: `ERROR [TestCase] ${"x".repeat(183)}…` },
    ]);
    expect(JSON.stringify(testOf("on"))).not.toContain("hunter2");
    expect(logOf(run, `${file} on`)).toHaveLength(4);
  });

  test("there are no steps without the option, or after the test has ended", () => {
    expect([body("off"), body("next")]).toEqual([[], []]);
    expect(testOf("next").status).toBe("passed");
  });

  test("the timeline says where it ends, and the attachment goes on", () => {
    expect(
      body("flood")
        .map((step) => step.title)
        .slice(999),
    ).toEqual(["INFO [TestCase] 999", "The timeline ends after 1000 lines. The log attachment has the rest."]);
    expect(logOf(run, `${file} flood`)).toHaveLength(1100);
  });

  test("no step points into a dist folder", () => {
    expect(body("attached by hand")).toMatchObject([{ title: 'Attach "log"', location: at("attachLogsToTest") }]);
    expect(run.tests.flatMap(allSteps).filter((step) => step.location?.file.includes("/dist/"))).toEqual([]);
  });
});
