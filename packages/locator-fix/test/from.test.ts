import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { runNode } from "@pomkit/test-support";
import { beforeAll, expect, test } from "vitest";
import { after, before, configOf, project } from "./project";

const pages = `export const save = (page) => page.getByRole("button", { name: "«Save order»‹Save the order›" });
export const help = (page) => page.getByRole("link", { name: "«Help centre»‹Help centre \`\`\` <b>@all›", exact: true });
`;
const spec = `import { test } from "pomkit";
import { help, save } from "../pages";
const timeout = Number(process.env.WAIT ?? 30_000);
test.describe.configure({ mode: "parallel" });
test.beforeEach(({ page }) => page.setContent('<button>Save the order</button><a href="#">Help centre \`\`\` &lt;b>@all</a>'));
test.describe("an order", () => {
  test("saves", ({ page }) => process.env.GREEN || save(page).click({ timeout }));
  test("helps", ({ page }) => process.env.GREEN || help(page).hover({ timeout }));
});
test("passes", () => {});
`;
const files = {
  "pages.ts": before(pages),
  "tests/a.spec.ts": spec,
  "playwright.config.js": configOf({ testDir: "tests", workers: 2 }),
};

const ci = project(files);
const at = (name) => join(ci.folder, name);
beforeAll(async () => {
  const cli = createRequire(import.meta.url).resolve("@playwright/test/cli");
  const run = (args, env = {}) => runNode([cli, ...args], { cwd: ci.folder, env });
  for (const shard of [1, 2])
    await run(["test", "--reporter=blob", `--shard=${shard}/2`], {
      PLAYWRIGHT_BLOB_OUTPUT_DIR: `blobs/${shard}`,
      WAIT: "1500",
    });
  await run(["test", "--reporter=blob"], { PLAYWRIGHT_BLOB_OUTPUT_DIR: "green", GREEN: "1" });
  for (const shard of [1, 2]) cpSync(at(`blobs/${shard}`), at("merged"), { recursive: true });
  await run(["merge-reports", "-c", "playwright.config.js", "--reporter=json", "merged"], {
    PLAYWRIGHT_JSON_OUTPUT_FILE: "report.json",
  });
  // The checkout that the reports name is gone.
  for (const name of ["pages.ts", "tests"]) rmSync(at(name), { recursive: true });
}, 900_000);

const from = (report, app = project(files), ...args) =>
  app.json(["--from", at(report), "--likely", ...args], { CHROMIUM_PATH: "none" });

/** The JSON report with each diagnosis changed, or as other bytes. */
function saved(name, change: (text: string) => string | Buffer) {
  writeFileSync(at(name), change(readFileSync(at("report.json"), "utf8")));
  return name;
}
const withDiagnoses = (change) => (text) =>
  JSON.stringify(JSON.parse(text), (_, value) =>
    value?.name === "_locator-diagnosis"
      ? { ...value, body: Buffer.from(change(Buffer.from(value.body, "base64").toString())).toString("base64") }
      : value,
  );

test.for(["blobs", "report.json"])(
  "%s from another folder gives a diff that git applies, with no run",
  async (report) => {
    const app = project(files);
    const { diff, ...result } = await from(report, app);
    expect(result).toMatchObject({ exitCode: 1, left: [], stderr: "", failed: { before: 2 } });
    expect([result.partial, app.changed()]).toEqual([undefined, []]);
    execFileSync("git", ["init", "-q"], { cwd: app.folder });
    execFileSync("git", ["apply"], { cwd: app.folder, input: diff });
    expect(app.read("pages.ts")).toBe(after(pages));
  },
);

test("a report's questions have ids and snapshots, and git applies only the one that is answered", async () => {
  const app = project(files);
  const { questions } = await app.json(["--from", at("blobs")]);
  expect(questions.map(({ line, snapshot }) => [line, app.read(snapshot)])).toEqual(
    [1, 2].map((line) => [line, expect.stringContaining('- button "Save the order"')]),
  );
  const { stdout } = await app.run(["--from", at("report.json"), "--accept", questions[0]!.id]);
  expect(stdout).toContain(`pomkit-fix --write --accept ${questions[1]!.id}`);
  execFileSync("git", ["init", "-q"], { cwd: app.folder });
  execFileSync("git", ["apply"], { cwd: app.folder, input: stdout });
  expect(app.read("pages.ts")).toBe(before(pages).replace("Save order", "Save the order"));
});

test("a pass in one environment's blob does not hide the failure in another's", async () => {
  for (const name of ["a", "z"]) {
    cpSync(at("blobs"), at(`with-${name}/m`), { recursive: true });
    cpSync(at("green"), at(`with-${name}/${name}`), { recursive: true });
    expect(await from(`with-${name}`)).toMatchObject({ exitCode: 1, passed: false, failed: { before: 2 } });
  }
});

test("one shard's blob is a partial run, and the closing line says so", async () => {
  const { stdout } = await project(files).run(["--from", at("blobs/2/report-2.zip")]);
  expect(stdout).toMatch(/The tests that ran pass\. Only some tests ran \(1 of 2 shards\)\.\n$/);
});

let asWritten: ReturnType<typeof from> | undefined;
test.for([
  ["with a byte-order mark and CRLF", (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`],
  ["as UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["as UTF-16, big-endian and with no mark", (text) => Buffer.from(text, "utf16le").swap16()],
  ["on Windows", (text) => text.replaceAll(ci.folder, "D:\\\\a\\\\shop").replaceAll("shop/", "shop\\\\")],
] as const)("a JSON report that was saved %s reads the same", async ([name, change]) => {
  expect(await from(saved(`${name}.json`, change))).toEqual(await (asWritten ??= from("report.json")));
});

test(
  "with --write the report takes the place of the first run, and the edits are checked",
  { timeout: 900_000 },
  async () => {
    const app = project(files);
    const { stderr, ...result } = await from("blobs", app, "--write");
    expect(result, stderr).toMatchObject({ exitCode: 0, passed: true, failed: { before: 2, after: 0 } });
    expect(stderr.match(/^(Running|Made).*/gm)).toEqual([
      "Made 2 edits. Running 2 tests again",
      "Running 1 more test, to see that the edits broke none",
    ]);
    expect(app.read("pages.ts")).toBe(after(pages));
  },
);

test("a line that has changed since the run is listed, though it still spells the link", async () => {
  const app = project({
    ...files,
    "pages.ts": before(pages).replace("const save", "const saveDraft").replaceAll("\n", "\r\n"),
  });
  expect(await from("blobs", app)).toMatchObject({
    edits: [{ line: 2 }],
    left: [{ reason: "fileChanged", file: "pages.ts", line: 1 }],
  });
});

test("a path in a report cannot lead an edit out of the project", async () => {
  const app = project(
    {
      "pages.ts": before(pages),
      ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`dist/${name}`, text])),
    },
    "dist",
  );
  const report = saved(
    "outside.json",
    withDiagnoses((text) => text.replaceAll("../pages.ts", "../../pages.ts")),
  );
  expect(await from(report, app, "--write")).toMatchObject({
    edits: [],
    left: [{ reason: "outsideProject" }, { reason: "outsideProject" }],
  });
  expect(app.changed()).toEqual([]);
});

test.for([
  ["cut.json", (text) => text.slice(0, 500), "is damaged: it is not valid JSON"],
  ["empty.json", () => "", "is empty"],
  ["other.json", () => '{ "name": "shop" }', "is not a report of Playwright's JSON reporter"],
  ["cut.zip", () => readFileSync(at("blobs/1/report-1.zip")).subarray(0, 700), "is damaged"],
  [
    "older.json",
    withDiagnoses((text) => text.replace(/"version":\d+/, '"version":2')),
    "is from another release of pomkit",
  ],
  [
    "odd.json",
    withDiagnoses((text) => text.replace(/"method":"[^"]*"/, '"method":"evaluate"')),
    "is damaged: a diagnosis in it cannot be read",
  ],
  ["plain.json", (text) => text.replaceAll("_locator-diagnosis", "other"), "has failed tests, but no diagnoses"],
  ["large.json", () => Buffer.alloc(257 * 2 ** 20), "is too large"],
] as const)("%s gets a sentence that says what is wrong with it", async ([name, change, sentence]) => {
  const { exitCode, stderr } = await project(files).run(["--from", at(saved(name, change))]);
  rmSync(at(name));
  expect([exitCode, stderr]).toEqual([2, expect.stringMatching(new RegExp(`^pomkit-fix: ".*" ${sentence}.*\\.\\n$`))]);
});

test("in Markdown, text from the page stays inside a block that it cannot end", async () => {
  const { stdout } = await project(files).run(["--from", at("blobs"), "--markdown", "--likely"]);
  const outside = stdout.replace(/^(`{3,})\w+\n[^]*?^\1\n/gm, "").trim();
  expect(outside).toBe("### pomkit-fix\n\n2 tests failed. Pass --write to make 2 edits and check the result.");
  expect(stdout).toContain("Help centre ``` <b>@all");
});
