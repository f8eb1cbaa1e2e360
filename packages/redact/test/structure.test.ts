import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { serve, test, writeScratch } from "@pomkit/test-support";
import { launchOptions } from "@pomkit/test-support/chromium";
import fc from "fast-check";
import { afterAll, beforeAll, expect } from "vitest";
import { clean, config, playwright, REDACT } from "./clean";
import { unzip } from "./unpack";
import { openInViewer } from "./viewer";

const server = await serve({
  "/admin": `<link rel="stylesheet" href="/test/admin.css"><p class="admin test">pass 1234</p><input>`,
  "/test/admin.css": (_, response) => response.setHeader("content-type", "text/css").end(".admin { width: 1234px }"),
});
afterAll(server.close);

const spec = `import { expect, test } from "@playwright/test";
test.describe("admin", { tag: "@admin" }, () => {
  test("passes", async ({ page }, info) => {
    await page.goto("${server.origin}/admin");
    await test.step("test", () => page.locator("input").fill("admin"), { params: { id: "pass" } });
    await page.evaluate((data) => console.log(data), { test: 1234 });
    await info.attach("note", { body: "x" });
    console.log(Buffer.from("test"));
  });
  test("fails", () => expect("pass").toBe("test"));
  test("is expected to", () => { test.fail(); throw new Error("no"); });
  test.skip("is skipped", () => {});
});`;

const COMMON = ["test", "pass", "admin", "1234"];
let trace: Buffer;
let blob: Buffer;
let words: string[];

beforeAll(async () => {
  const folder = writeScratch({
    "tests/admin.spec.ts": spec,
    "playwright.config.js": config([["blob", { outputFile: "blob.zip" }]], {
      projects: [{ name: "admin", use: { trace: "on", launchOptions: launchOptions() } }],
    }),
  });
  await playwright(folder, "test");
  const passed = readdirSync(join(folder, "results")).find((name) => name.includes("passes"))!;
  trace = readFileSync(join(folder, "results", passed, "trace.zip"));
  blob = readFileSync(join(folder, "blob.zip"));
  const text = JSON.stringify([await eventsIn(trace), await eventsIn(blob)]);
  // Each key and each short value, and each word in those.
  words = [
    ...new Set([...(text.match(/(?<=")[\w@.:/-]{2,60}(?=")/g) ?? []), ...(text.match(/[a-z]{3,}|\d{4}/gi) ?? [])]),
  ];
});

async function eventsIn(zip: Buffer) {
  const files = (await unzip(zip)).filter(([name]) => /\.(trace|network|stacks|jsonl)$/.test(name));
  return files.flatMap(([, bytes]) => String(bytes).match(/.+/g) ?? []).map((line) => JSON.parse(line));
}

/** Every key, and the values by which events refer to each other and to files. */
function skeletonOf(value, key = "") {
  if (Array.isArray(value))
    return value.map((item, index) => (key === "html" && index === 0 ? item : skeletonOf(item, key)));
  if (typeof value !== "object" || value === null)
    return /^(\w+Id|_?file|class|category|phase|pageref|_frameref|contentType|mimeType)$/.test(key) ? value : "";
  return Object.entries(value).map(([name, field]) => [name, skeletonOf(field, name)]);
}

async function shapeOf(zip: Buffer) {
  const events = await eventsIn(zip);
  return [(await unzip(zip)).map(([name]) => name), events.map((each) => [each.type, each.method, skeletonOf(each)])];
}

async function merged(zip: Buffer) {
  const { stdout } = await playwright(
    writeScratch({ "blobs/a.zip": zip }),
    "merge-reports",
    "--reporter=json",
    "blobs",
  );
  const { stats, suites } = JSON.parse(stdout);
  const specs = suites[0].suites[0].specs.map(({ id, file, line, tests: [{ results, ...rest }] }) => ({
    ...{ id, file, line, project: rest.projectName, outcome: rest.status, expected: rest.expectedStatus },
    annotations: rest.annotations.map(({ type }) => type),
    results: results.map(({ status, errors, attachments }) => [
      status,
      errors.length,
      attachments.map(({ contentType, path }) => [contentType, path && readFileSync(path).length > 0]),
    ]),
  }));
  return { stats, title: suites[0].title, specs };
}

test("with secrets drawn from their own keys and words, a trace and a blob keep their structure", async () => {
  const shapes = [await shapeOf(trace), await shapeOf(blob)];
  const results = await merged(blob);
  expect(results.stats).toMatchObject({ expected: 2, unexpected: 1, skipped: 1 });
  const secrets = fc.shuffledSubarray(words, { minLength: 5, maxLength: 60 });
  let runs = 0;
  await fc.assert(
    fc.asyncProperty(secrets, async (redact) => {
      const { files, isGreen } = await clean({ trace, blob }, { redact });
      expect([isGreen, await shapeOf(files.trace!), await shapeOf(files.blob!)]).toEqual([true, ...shapes]);
      // A merge is a process, so only the first few have one. The first has every word at once.
      if (runs++ < 3) expect(await merged(files.blob!)).toEqual(results);
    }),
    { seed: 1, numRuns: 12, endOnFailure: true, examples: [[words], [COMMON]] },
  );
});

test("with common words as passwords, the trace opens, and its page still has its styles", async ({ page }) => {
  const { files } = await clean({ trace }, { redact: COMMON });
  await openInViewer(page, join(writeScratch(files), "trace"));
  await page.getByRole("treeitem", { name: /^Evaluate/ }).click();
  const text = page.frameLocator("iframe.snapshot-visible").getByText("[redacted] [redacted]");
  await expect.poll(() => text.evaluate((element) => element.clientWidth), { timeout: 60_000 }).toBe(1234);
});

test("with common words as passwords, a run's blob merges, and the JSON that it prints parses", async () => {
  const folder = writeScratch({
    "tests/admin.spec.ts": spec.replace(/test\("passes"[^]*?\n {2}\}\);/, 'test("passes", () => {});'),
    "playwright.config.js": config([[REDACT, { redact: COMMON }], ["blob", { outputFile: "blob.zip" }], ["json"]], {
      use: { trace: "on" },
    }),
  });
  const printed = JSON.parse((await playwright(folder, "test")).stdout);
  const { stats, title } = await merged(readFileSync(join(folder, "blob.zip")));
  for (const report of [
    { stats, title },
    { stats: printed.stats, title: printed.suites[0].title },
  ])
    expect(report).toMatchObject({ stats: { expected: 2, unexpected: 1, skipped: 1 }, title: "tests/admin.spec.ts" });
});
