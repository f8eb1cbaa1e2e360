import { chmodSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { serve, test, writeScratch } from "@pomkit/test-support";
import { ensureChromium } from "@pomkit/test-support/chromium";
import { describe, expect } from "vitest";
import { runCodegen } from "@pomkit/test-support/codegen";
import { generate, generateFrom, site } from "./generated";
import { runHosted } from "./hosted";

const MINE = "// A person wrote this.\n";
const FILES = { "page.html": "<button>Go</button>", "mine.ts": MINE };

describe("options", () => {
  test("--out writes a new file with its folders, --name names the class, and --force replaces", async () => {
    const cwd = writeScratch({ ...FILES, "my #1 page.html": "<button>Odd</button>" });
    const flags = ["--out", "pages/new.ts", "--name", "Start", "--executable-path", ensureChromium()];
    const first = await runCodegen(["page", "my #1 page.html", ...flags], { cwd, env: { CHROMIUM_PATH: "/none" } });
    expect(first).toMatchObject({ exitCode: 0, stdout: "" });
    expect(readFileSync(join(cwd, "pages/new.ts"), "utf8")).toMatch(/button@odd.*export class Start extends/s);

    chmodSync(join(cwd, "mine.ts"), 0o600);
    const { mode } = statSync(join(cwd, "mine.ts"));
    expect(await runHosted(["page", "page.html", "--out", "mine.ts", "--force"], { cwd })).toMatchObject({
      exitCode: 0,
    });
    expect(readFileSync(join(cwd, "mine.ts"), "utf8")).toContain("button@go");
    expect(statSync(join(cwd, "mine.ts")).mode).toBe(mode);
    expect(readdirSync(cwd).sort()).toEqual(["mine.ts", "my #1 page.html", "page.html", "pages"]);
  });

  test("a file's page object opens that file", async ({ page }) => {
    const { paths, source } = await generateFrom(
      page,
      join(writeScratch({ "sign up.html": "<h1>Join</h1>" }), "sign up.html"),
    );
    expect(paths).toEqual(["heading@join"]);
    expect(source).toContain("export class SignUpPage ");
  });

  test("--root keeps to one element", async ({ page }) => {
    const html = `<button>Pay</button><div id="payment"><button data-is="target">Pay</button></div>`;
    const { paths, marksOf } = await generate(page, html, "--root", "#payment");
    expect(paths).toEqual(["section@payment", "section@payment.button@pay"]);
    expect(await marksOf("section@payment.button@pay")).toEqual(["target"]);
  });

  test("--wait-for waits for late content, and so does the page object", async ({ page }) => {
    const html = `<h1>Loading</h1><script>setTimeout(() => (document.body.innerHTML = "<button>Late</button>"), 2500)</script>`;
    expect((await generate(page, html, "--wait-for", "button")).paths).toEqual(["button@late"]);
  });

  test("--storage-state signs in, even saved as UTF-16, and without it a redirect is reported", async () => {
    const { origin } = await site({
      "/orders/17": (request, response) => {
        if (request.headers.cookie === "user=ada")
          response.setHeader("content-type", "text/html").end("<h1>Order</h1>");
        else response.writeHead(302, { location: `/login?state=${Math.random()}` }).end();
      },
      "/login": "<h1>Sign in</h1>",
    });
    const state = JSON.stringify({ cookies: [{ name: "user", value: "ada", url: origin }], origins: [] });
    const cwd = writeScratch({ "state.json": Buffer.from(`\ufeff${state}`, "utf16le") });
    const address = `${origin.replace("http://", "")}/orders/17`;
    const signedIn = await runHosted(["page", address, "--storage-state", "state.json"], { cwd });
    expect(signedIn.stdout).toMatch(/heading@order.*class OrdersPage /s);

    const signedOut = await runHosted(["page", address]);
    expect(signedOut.stdout).toContain(`super(page, "${origin}", "/login");`);
    expect(signedOut.stderr).toContain(`Warning: the page went on to "${origin}/login"`);
  });

  test("shows progress on standard error for a large page", async () => {
    const html = Array.from({ length: 120 }, (_, index) => `<button>Action ${index}</button>`).join("");
    const { stdout, stderr } = await runHosted(["page", "big.html"], { cwd: writeScratch({ "big.html": html }) });
    expect(stderr).toContain("Checked 100 of 120 paths\nWrote BigPage to standard output: 120 paths");
    expect(stdout).not.toContain("Checked");
  });

  test("--help explains the command and every option", async () => {
    expect((await runCodegen(["--help"])).stdout).toMatch(/page \[options\] <url-or-file>.*Examples:/s);
    const { exitCode, stdout } = await runCodegen(["page", "--help"]);
    expect(exitCode).toBe(0);
    const flags =
      "out name root wait-for storage-state session-storage setup explore update browser-arg executable-path timeout force".split(
        " ",
      );
    for (const word of [...flags.map((flag) => `--${flag} `), "CHROMIUM_PATH", "Examples:"])
      expect(stdout).toContain(word);
  });
});

describe("a failure is a short message and a non-zero exit, and touches no file", () => {
  /** By default with `--force`, so that only the failure protects the file. */
  async function failureOf(args: string[], { run = runHosted, files = {}, force = ["--force"] } = {}) {
    const cwd = writeScratch({ ...FILES, ...files });
    const { exitCode, stdout, stderr } = await run(["page", "--out", "mine.ts", ...force, ...args], { cwd });
    expect({ exitCode, stdout }).toEqual({ exitCode: 1, stdout: "" });
    expect(stderr.trim().split("\n").length, stderr).toBeLessThanOrEqual(3);
    expect(readdirSync(cwd).sort()).toEqual(Object.keys({ ...FILES, ...files }).sort());
    expect(readFileSync(join(cwd, "mine.ts"), "utf8")).toBe(MINE);
    return stderr;
  }

  test("the URL is down", async () => {
    const { origin, close } = await serve({});
    await close();
    const message = await failureOf([`${origin.replace("//", "//me:SECRET@")}/?token=SECRET`], { run: runCodegen });
    expect(message).toContain(`Cannot load "${origin}/": net::ERR_CONNECTION_REFUSED. Is the server running?`);
    expect(message).not.toContain("SECRET");
  });

  test.for([
    ["answers with an error", (_, response) => response.writeHead(500).end("<h1>Oops</h1>"), "the server answered 500"],
    ["never answers", () => undefined, "did not load within 4000 ms"],
    ["sends a page that hangs", "<script>onload = () => setTimeout(() => { for (;;); })</script>", "within 4000 ms"],
  ] as const)("the server %s", async ([, route, message]) => {
    const { origin } = await site({ "/": route });
    expect(await failureOf([origin, "--timeout", "4000"], { run: runCodegen })).toContain(message);
  });

  test("there is no browser", async () => {
    const env = { CHROMIUM_PATH: "", PLAYWRIGHT_BROWSERS_PATH: writeScratch() };
    const run = (args, options) => runCodegen(args, { ...options, env });
    expect(await failureOf(["page.html"], { run })).toMatch(/Cannot start Chromium.*\nRun "npx playwright install/);
    expect(await failureOf(["page.html", "--executable-path", "nope"], { run })).toContain(
      'There is no browser at "nope".',
    );
  });

  test("--out exists", async () => {
    expect(await failureOf(["page.html"], { force: [] })).toBe('error: "mine.ts" exists. Use --force to replace it.\n');
  });

  test("the page shows nothing", async () => {
    expect(await failureOf(["empty.html"], { files: { "empty.html": "<p>Hi</p>" } })).toContain("shows no controls");
  });

  test.for([
    ["{ SECRET", "it is not valid JSON"],
    ["[]", 'it has neither "cookies" nor "origins"'],
    ['{ "cookies": [{ "value": "SECRET" }] }', "name"],
  ] as const)("the storage state is %s", async ([text, cause]) => {
    const message = await failureOf(["page.html", "--storage-state", "s.json"], { files: { "s.json": text } });
    expect(message).toMatch(new RegExp(`^error: Cannot use --storage-state "s.json": .*${cause}`));
    expect(message).not.toContain("SECRET");
  });

  test("the storage state is in a legacy code page", async () => {
    const files = { "s.json": Buffer.from('{ "cookies": [], "origins": [], "note": "Søren" }', "latin1") };
    expect(await failureOf(["page.html", "--storage-state", "s.json"], { files })).toContain(
      "it is not UTF-8 or UTF-16 text",
    );
  });

  test.for([
    [["page.html", "--wait"], "unknown option '--wait'"],
    [["page.html", "--name", "class"], "Give a class name such as LoginPage."],
    [["page.html", "--name", "Page"], "needs Page for something else"],
    [["page.html", "--timeout", "5s"], "Give a number of milliseconds"],
    [["page.html", "--root", "--force"], "Its value is missing."],
  ] as const)("the flags are %j", async ([args, message]) => {
    expect(await failureOf([...args], { run: runCodegen })).toContain(message);
  });

  test.for([
    [["page.html", "--out", "."], "is a folder"],
    [["page.html", "--storage-state", "none.json"], "there is no such file"],
    [["page.html", "--root", "nav"], '--root "nav" matches nothing'],
    [["page.html", "--root", "body, button"], "matches 2 elements"],
    [["page.html", "--root", "a["], '--root "a[" cannot be used'],
    [["page.html", "--wait-for", "nav", "--timeout", "8000"], '--wait-for "nav": nothing like it was visible'],
    [["missing.html"], '"missing.html" is not a file that exists'],
    [["."], "is a folder"],
    [["ftp://localhost/"], "is not an http, https or file URL"],
  ] as const)("the arguments are %j", async ([args, message]) => {
    expect(await failureOf([...args])).toContain(message);
  });
});
