import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { text as readBody } from "node:stream/consumers";
import { RedactReporter } from "@pomkit/redact";
import { test, serve, writeScratch } from "@pomkit/test-support";
import { launchOptions } from "@pomkit/test-support/chromium";
import { afterAll, beforeAll, describe, expect } from "vitest";
import { cleanTexts, config, playwright, REDACT, startReporter } from "./clean";
import { leaksIn, unpackFolder } from "./unpack";
import { openInViewer } from "./viewer";

// Each has words that no encoding changes, so a search for those finds it in any spelling.
const PASSWORD = `Zq7kx "naïve"  d'été & <Wv9pl>\\`;
const TRACES = /Zq7kx|Wv9pl|Tk5mnb|Lc3ert|Fi8wer/;

const escapeHtml = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");
const form = `<h1>Sign in</h1><form method="post" action="/login"><label>Password <input name="password" type="password"></label><button>Log in</button></form>`;
const server = await serve({
  "/": form,
  "/login": (request, response) =>
    void readBody(request).then((body) => {
      const tried = escapeHtml(new URLSearchParams(body).get("password") ?? body);
      response
        .writeHead(200, { "content-type": "text/html; charset=utf-8" })
        .end(`${form}<p role="alert">Wrong: ${tried}</p>`);
    }),
});
afterAll(server.close);

const login = `
import { writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test as base } from "@playwright/test";
// The option of @pomkit/report-logger, which depends on this package.
const test = base.extend({ logOptions: [{}, { option: true }] });
const password = ${JSON.stringify(PASSWORD)};
test.use({ logOptions: { redact: [password, "Fi8wer-only-this-file-knows"] } });
test("logs in", async ({ page, request }, info) => {
  await page.goto("${server.origin}");
  await page.getByLabel("Password").fill(password);
  await page.getByRole("button").click();
  await page.getByLabel("Password").pressSequentially("Fi8wer-only-this-file-knows");
  await request.post("${server.origin}/login?p=" + encodeURIComponent(password), { data: { password }, headers: { authorization: "Bearer Tk5mnb.1" } });
  await page.evaluate((secret) => console.log({ secret }), password);
  await test.step("With " + password, () => info.attach("sent", { body: JSON.stringify({ password }), contentType: "application/json" }));
  console.log("Trying", password, { password });
  process.stderr.write(Buffer.from(password + "\\n"));
  info.annotations.push({ type: "password", description: password });
  writeFileSync(info.outputPath("never-attached.txt"), password);
  writeFileSync(info.outputPath("packed.gz"), gzipSync(password));
  await info.attach("packed", { path: info.outputPath("packed.gz") });
  info.attachments.push({ name: "own", contentType: "text/plain", path: "users.txt" });
  await expect.soft(page.getByRole("alert")).toHaveText(password.replace("naïve", "naive").slice(7, 12), { timeout: 100 });
  expect.soft(await page.getByRole("alert").textContent()).toBe("Wrong: Z");
  throw new Error("Rejected", { cause: new Error(password) });
});`;

const reports = (folder) => [
  ["list", { printSteps: true }],
  ["html", { open: "never", outputFolder: `${folder}/html` }],
  ["json", { outputFile: `${folder}/report.json` }],
  ["junit", { outputFile: `${folder}/junit.xml` }],
  ["allure-playwright", { resultsDir: `${folder}/allure` }],
];

describe("a failing login, with traces, a retry and every reporter", () => {
  const inputs = {
    "login.spec.ts": login,
    "users.txt": PASSWORD,
    "setup.ts": `export default () => console.log("Set up with Lc3ert");`,
    "playwright.config.js": config(
      [[REDACT, { redact: "Lc3ert" }], ...reports("run"), ["blob", { outputDir: "blobs" }]],
      {
        retries: 1,
        globalSetup: "./setup.ts",
        use: { trace: "on", launchOptions: launchOptions() },
      },
    ).replace('"trace"', '"logOptions":{"redact":/Bearer [\\w.]+/},"trace"'),
    "merge.config.js": config(
      [[REDACT, { redact: [PASSWORD, "Tk5mnb", "Fi8wer-only-this-file-knows"] }], ...reports("merged")],
      {
        testDir: ".",
      },
    ),
  };
  let folder: string;
  let found: [name: string, text: string][];
  beforeAll(async () => {
    folder = writeScratch(inputs);
    const run = await playwright(folder, "test");
    const merge = await playwright(folder, "merge-reports", "--config=merge.config.js", "blobs");
    const printed = [run, merge].map(({ stdout, stderr }): [string, string] => ["terminal", stdout + stderr]);
    found = [...printed, ...(await unpackFolder(folder, Object.keys(inputs)))];
  });

  test("leaves the secrets nowhere, before or after merge-reports", () => {
    expect(leaksIn(found, TRACES)).toEqual([]);
  });

  test("still has every report, with a mark where the secret stood", () => {
    const marked = found.filter(([, text]) => text.includes("[redacted]")).map(([name]) => name);
    for (const place of [
      /^terminal/,
      /retry1.trace\.zip > .*trace\.trace$/,
      /trace\.zip > .*\.network$/,
      /error-context\.md$/,
      /never-attached/,
      /^blobs.*report\.jsonl$/,
      ...["run", "merged"].flatMap((run) =>
        [
          "html.index.html > base64",
          "html.data.*zip",
          "report.json",
          "junit.xml",
          "allure.*result.json",
          "allure.*zip",
        ].map((file) => new RegExp(`^${run}.${file}`)),
      ),
    ])
      expect(marked, String(place)).toContainEqual(expect.stringMatching(place));
    expect(found[0]![1]).not.toContain("was removed");
    expect(readFileSync(join(folder, "users.txt"), "utf8")).toBe(PASSWORD);
  });

  test("has a trace that opens in the viewer", async ({ page }) => {
    const retry = readdirSync(join(folder, "results")).find((name) => name.endsWith("retry1"))!;
    await openInViewer(page, join(folder, "results", retry, "trace.zip"));
    await page.getByRole("treeitem", { name: /^Fill "\[redacted\]"/ }).click();
    await page.getByRole("tab", { name: "After" }).click();
    const field = page.frameLocator("iframe.snapshot-visible").getByLabel("Password");
    await expect.poll(() => field.inputValue(), { timeout: 60_000 }).toBe("[redacted]");
  });
});

describe("it fails closed", () => {
  const attaching = (body) => `import { writeFileSync } from "node:fs"; import { test } from "@playwright/test";
    test("knows Zq7kx é", () => {});
    test("passes", ({}, info) => {
      const attach = (name, content) => { writeFileSync(info.outputPath(name), content); info.attachments.push({ name, path: info.outputPath(name), contentType: "application/octet-stream" }); };
      ${body}
    });`;

  test("a file that cannot be cleaned is removed and fails the run, and a long one is cleaned in pieces", async () => {
    const folder = writeScratch({
      "a.spec.ts": attaching(`
        const secret = "Zq7" + "kx é";
        attach("broken.zip", "PK\\x03\\x04" + secret);
        attach("users.db", "\\0\\0" + secret);
        attach("innocent.bin", Buffer.from([0, 255, 1]));
        attach("wide.txt", Buffer.from("\\ufeff" + secret, "utf16le"));
        attach("legacy.txt", Buffer.from("ø " + secret, "latin1"));
        attach("long.log", (secret + "😀" + "x".repeat(990)).repeat(10_000));`),
      "playwright.config.js": config([
        [REDACT, { redact: "Zq7kx é" }],
        ["json", { outputFile: "report.json" }],
      ]),
    });
    const { exitCode, stderr } = await playwright(folder, "test");
    expect([exitCode, stderr]).toEqual([
      1,
      expect.stringMatching(/broken\.zip" was removed.*\n.*users\.db" was removed.*binary data/),
    ]);
    const read = (name, encoding: BufferEncoding = "utf8") =>
      readFileSync(join(folder, "results/a-passes", name), encoding);
    expect(readdirSync(join(folder, "results/a-passes"))).toEqual([
      "innocent.bin",
      "legacy.txt",
      "long.log",
      "wide.txt",
    ]);
    expect([read("wide.txt", "utf16le"), read("legacy.txt", "latin1")]).toEqual(["\ufeff[redacted]", "ø [redacted]"]);
    expect(read("long.log") === `[redacted]😀${"x".repeat(990)}`.repeat(10_000)).toBe(true);
    expect(readFileSync(join(folder, "report.json"), "utf8")).toMatch(/knows \[redacted\][^]*users\.db \(removed\)/);
  });

  test("it refuses to run anywhere but first", async () => {
    const folder = writeScratch({
      "a.spec.ts": attaching(`writeFileSync("ran", "");`),
      "playwright.config.js": config([["list"], [REDACT]]),
    });
    const { exitCode, stdout, stderr } = await playwright(folder, "test");
    expect([exitCode, stdout + stderr, existsSync(join(folder, "ran"))]).toEqual([
      1,
      expect.stringContaining("is not the first"),
      false,
    ]);
  });

  test.for([
    ["an unset variable", { redact: undefined }, "Is an environment variable not set?"],
    ["a list as credentials", { credentials: ["a"] }, "true or false"],
    ["a misspelt option", { redcat: "a" }, 'Did you mean "redact"?'],
  ] as const)("it refuses to start with %s", ([, options, message]) => {
    expect(() => new RedactReporter(options as never)).toThrow(message);
  });

  test("it takes the options that Playwright adds, as under --list", async () => {
    const options = { configDir: ".", onlyFailures: false, _mode: "list", redact: "Zq7kx" };
    expect(await cleanTexts(["a Zq7kx"], options)).toEqual(["a [redacted]"]);
  });

  test.skipIf(process.platform === "win32")("a run that CI cancels with SIGTERM is cleaned", async () => {
    const folder = writeScratch({
      "a.spec.ts": `import { writeFileSync } from "node:fs"; import { test } from "@playwright/test";
        test("is cancelled", async ({}, info) => {
          writeFileSync(info.outputPath("login.txt"), "Zq7" + "kx");
          process.kill(process.ppid, "SIGTERM");
          await new Promise(() => {});
        });`,
      "playwright.config.js": config([[REDACT, { redact: "Zq7kx" }], ["list"]]),
    });
    const { exitCode, stdout } = await playwright(folder, "test");
    expect([exitCode, stdout]).toEqual([130, expect.stringContaining("1 interrupted")]);
    expect(readFileSync(join(folder, "results/a-is-cancelled/login.txt"), "utf8")).toBe("[redacted]");
  });
});

test("all of the configuration is cleaned for the JSON report, but for the names and paths that it runs by", async () => {
  const webServer = [{ command: "serve --licence Zq7kx", env: { DB_PASSWORD: "amber-ladder-71", MODE: "dev" } }];
  const project = { name: "test", testDir: "/test", outputDir: writeScratch(), use: {}, webServer, later: ["Zq7kx"] };
  const given = { rootDir: "/test", projects: [project], tags: ["@Zq7kx"], later: { licence: "Zq7kx" } };
  const reporter = await startReporter({ redact: ["Zq7kx", "test"] }, given);
  await reporter.onEnd();
  await reporter.onExit();
  expect(JSON.stringify(given)).not.toMatch(/Zq7kx|amber/);
  expect(project).toMatchObject({ name: "test", testDir: "/test", webServer: [{ env: { MODE: "dev" } }] });
  expect(given.rootDir).toBe("/test");
});
