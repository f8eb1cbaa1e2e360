import { readFileSync } from "node:fs";
import { join } from "node:path";
import { serve, writeScratch } from "@pomkit/test-support";
import { launchOptions } from "@pomkit/test-support/chromium";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { config, playwright, REDACT } from "./clean";
import { leaksIn, unpackFolder } from "./unpack";

// Each secret is `made("what")`, so that it is in no source file, and a leak says which it is.
const made = (what) => `Zq7${what}9kx4Wv`;
const LEAK = /Zq7\w+9kx/;
const MADE = `const made = ${String(made)};`;

const server = await serve({
  "/": `<input id="a" type="password"><input id="b" type="password"><input id="c" type="password"><input aria-label="Passphrase"><input id="email"><input id="d" autocomplete="one-time-code">`,
  "/files": (_, response) =>
    response.setHeader("content-type", "application/json").end('{"key":"9944b09199c62bcf9418"}'),
  "/login": (_, response) =>
    response
      .writeHead(200, {
        "set-cookie": [`c=${made("Cookie")}; HttpOnly`, "lang=en"],
        "content-type": "application/json",
      })
      .end(JSON.stringify({ access_token: made("Token"), user: "ada", key: made("LoginKey") })),
});
afterAll(server.close);

const plain = `import { writeFileSync } from "node:fs"; import { gzipSync } from "node:zlib"; import { expect, test } from "@playwright/test"; ${MADE}
test.use({ extraHTTPHeaders: { "x-tenant": made("Extra") }, httpCredentials: { username: "ada", password: made("Http") }, storageState: "state.json" });
test("issued", async ({ page, request }, info) => {
  const all = ["Token", "Cookie", "Key", "Extra", "Http", "State", "Snapshot", "Typed", "Keys", "Named", "Fragment", "Proxy"].map(made).join(" ");
  await test.step("Before " + all, () => info.attach("early", { body: all }));
  await info.attach("packed", { body: gzipSync(all) });
  info.attachments.push({ name: "own", contentType: "text/plain", path: "own.txt" });
  writeFileSync(info.outputPath("never-attached.txt"), all);
  const record = { label: "Login", path: "form.password", code: "getByLabel('Password')", element: { attributes: { name: "password" }, text: made("Token"), near: "ends " + made("Cookie").slice(0, -3) } };
  await info.attach("_locator-records", { body: JSON.stringify([record]), contentType: "application/json" });
  await page.goto("${server.origin}/#id_token=" + made("Fragment"));
  await page.locator("#a").fill(made("Typed"));
  await page.locator("#b").fill("x9");
  await page.keyboard.press("Tab");
  await page.keyboard.insertText(made("Keys"));
  await page.getByLabel("Passphrase").fill(made("Named"));
  await page.locator("#email").describe("resetPassword.form.email").fill("ada@shop.example");
  const { access_token } = await (await request.post("${server.origin}/login")).json();
  await request.get("${server.origin}/", { headers: { authorization: "Bearer " + access_token, "x-api-key": made("Key") } });
  await page.evaluate((text) => { document.body.append(text); console.log(text); }, all);
  await request.post("${server.origin}/files");
  await page.locator("#d").fill(made("Code"));
  await page.addInitScript((value) => localStorage.setItem("jwt", value), made("Init"));
  await page.evaluate((value) => localStorage.setItem("token", value), made("Stored"));
  await page.evaluate(() => { for (const key of ["auth", "sid"]) localStorage[key] = "Zq" + 7 + key + "9kx4Wv"; });
  await page.evaluate(() => localStorage.getItem("auth"));
  await page.localStorage.getItem("sid");
  await page.evaluate((value) => new Promise((end) => (new WebSocket("ws://" + location.host, ["v1", value]).onclose = () => end(0))), made("Socket"));
  throw new Error("Refused " + all);
});`;

const inStep = `import { test } from "@playwright/test"; ${MADE}
test("a step's parameters", () => test.step("resume", () => {}, { params: { sessionId: made("Session") } }));`;

// It reads what pomkit-fix reads, when pomkit-fix does.
const later = `import { writeFileSync } from "node:fs";
export default class { onBegin(_, suite) { this.suite = suite; } printsToStdio() { return false; }
  onEnd() { writeFileSync("records.json", this.suite.allTests()[0].results[0].attachments.find(({ name }) => name === "_locator-records").body); } }`;

describe("a run with no list of secrets", () => {
  const reporters = [[REDACT], ["html", { open: "never", outputFolder: "html" }], ["blob", { outputDir: "blobs" }]];
  const inputs = {
    "a.spec.ts": plain,
    "b.spec.ts": inStep,
    "later.js": later,
    "own.txt": made("Token"),
    "state.json": JSON.stringify({
      cookies: [
        {
          name: "s",
          value: made("State"),
          domain: "localhost",
          path: "/",
          expires: -1,
          httpOnly: false,
          secure: false,
          sameSite: "Lax",
        },
      ],
    }),
    "session.json": JSON.stringify({
      version: 1,
      origins: [{ sessionStorage: [{ name: "u", value: made("Snapshot") }] }],
    }),
    "playwright.config.js": config(
      [...reporters, ["json", { outputFile: "report.json" }], ["junit", { outputFile: "junit.xml" }], ["./later.js"]],
      {
        projects: [
          { name: "", use: { trace: "on", launchOptions: launchOptions(), sessionStorageState: "session.json" } },
          { name: "unused", testMatch: "none", use: { proxy: { server: server.origin, password: made("Proxy") } } },
        ],
      },
    ),
  };
  let folder: string;
  let found: [name: string, text: string][];
  const textOf = (place: RegExp) => found.flatMap(([name, text]) => (place.test(name) ? text : [])).join("\n");
  beforeAll(async () => {
    folder = writeScratch(inputs);
    const { stdout, stderr } = await playwright(folder, "test");
    found = [["terminal", stdout + stderr], ...(await unpackFolder(folder, Object.keys(inputs)))];
  });

  test("leaves none of its credentials in anything that it wrote, before the place that names them too", () => {
    expect(textOf(/terminal/)).toMatch(/Refused( \[redacted\]){12}[^]*1 failed[^]*1 passed/);
    expect(leaksIn(found, LEAK)).toEqual([]);
  });

  test("hides a short password where it was typed, and leaves what went into other fields", () => {
    expect(
      leaksIn(
        found.filter(([name]) => !/\.(zip|jpeg|html)$/.test(name)),
        /"x9\\?"|: x9\b/,
      ),
    ).toEqual([]);
    expect(textOf(/test\.trace$/)).toContain("ada@shop.example");
  });

  test("keeps the names of headers, cookies and fields", () => {
    for (const kept of ['"authorization","value":"Bearer [redacted]"', "c=[redacted]; lang=[redacted]", "; HttpOnly"])
      expect(textOf(/\.network$/)).toContain(kept);
    expect(textOf(/resources/)).toContain('{"access_token":"[redacted]","user":"ada","key":"[redacted]"}');
    expect(textOf(/resources/)).toContain('{"key":"9944b09199c62bcf9418"}');
  });

  test("gives a later reporter the doctor's records in their shape, also where they cut a secret", () => {
    expect(JSON.parse(textOf(/^records\.json$/))).toEqual([
      {
        label: "Login",
        path: "form.password",
        code: "getByLabel('Password')",
        element: { attributes: { name: "password" }, text: "[redacted]", near: "ends [redacted]" },
      },
    ]);
  });

  test("leaves the user's own files alone", () => {
    for (const name of ["own.txt", "state.json"]) expect(readFileSync(join(folder, name), "utf8")).toBe(inputs[name]);
  });
});

test("without a trace, a locator's name tells a password before another reporter takes its step", async () => {
  const folder = writeScratch({
    "a.spec.ts": `import { test } from "@playwright/test"; ${MADE}
      test("a", async ({ page }) => {
        await page.setContent('<form aria-label="Reset password"><input aria-label="Email"><input aria-label="Password"></form><input type="password" disabled>');
        await page.getByLabel("Reset password").getByLabel("Email").fill("ada");
        await page.getByLabel("Password", { exact: true }).fill("test");
        await page.keyboard.insertText(made("Keys"));
        await page.locator("body > input").fill(made("Field"), { timeout: 5000 });
      });`,
    "steps.js": `import { appendFileSync } from "node:fs";
      export default class { onStepBegin(_, __, step) { if (!step.params?.locator?.includes("body")) appendFileSync("steps.txt", step.titlePath() + "\\n"); } }`,
    "playwright.config.js": config([[REDACT], ["./steps.js"], ["list"], ["json", { outputFile: "report.json" }]], {
      use: { launchOptions: launchOptions() },
    }),
  });
  const { stdout } = await playwright(folder, "test");
  expect(readFileSync(join(folder, "steps.txt"), "utf8")).toMatch(
    /Fill "ada"[^]*Fill "\[redacted\]"[^]*Insert "\[redacted\]"/,
  );
  expect(leaksIn([["terminal", stdout], ...(await unpackFolder(folder, ["a.spec.ts"]))], LEAK)).toEqual([]);
});

test("the trace of a failed global setup is cleaned, and an empty secret gets a warning", async () => {
  const inputs = {
    "a.spec.ts": `import { test } from "@playwright/test"; test("a", () => {});`,
    "setup.ts": `import { request } from "@playwright/test"; ${MADE}
      export default async () => {
        const api = await request.newContext();
        await api.tracing.start({ snapshots: true });
        await api.post("${server.origin}/login", { data: made("Listed") });
        await api.tracing.stop({ path: "results/setup.zip" });
        throw new Error("No login");
      };`,
    "playwright.config.js": config([[REDACT, { redact: ["", made("Listed")] }]], { globalSetup: "./setup.ts" }),
  };
  const folder = writeScratch(inputs);
  const { stdout, stderr } = await playwright(folder, "test");
  const found = await unpackFolder(folder, Object.keys(inputs));
  expect(stdout + stderr).toMatch(/is empty[^]*No login|No login[^]*is empty/);
  expect(leaksIn(found, /"access_token":"\[redacted\]"/)).toHaveLength(1);
  expect(leaksIn(found, LEAK)).toEqual([]);
});
