import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BIN, configOf, project } from "./project";

test("--help needs no project, and an option that does not fit is named", async () => {
  const { run } = project({});
  expect(await run(["--help"])).toMatchObject({ exitCode: 0, stdout: expect.stringContaining("pomkit-fix record") });
  expect(await run(["-u"])).toMatchObject({
    exitCode: 2,
    stderr: "pomkit-fix: -u does not go with pomkit-fix. See --help.\n",
  });
  for (const args of [["-uall"], ["-xu"], ["--accept"], ["--since", "a", "--since", "b"], ["--accept", "a=run()"]])
    expect(await run(args)).toMatchObject({ exitCode: 2, stderr: expect.stringMatching(/^pomkit-fix: .*\.\n$/) });
  expect(await run(["record", "--write"])).toMatchObject({ exitCode: 2 });
  expect(await run(["--no-such-option"])).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining("--no-such-option"),
  });
});

test("a file that does not load fails the run, with its error", async () => {
  const { exitCode, stdout } = await project({ "a.spec.ts": 'throw new Error("Not today");' }).run(["--write"]);
  expect([exitCode, stdout]).toEqual([1, expect.stringContaining("Not today")]);
});

test("where Playwright's own test does not take the doctor, a suite is told what to import", async () => {
  const spec = 'import { expect, test } from "@playwright/test";\ntest("sums", () => expect(1).toBe(2));';
  const dropsIt =
    'import { test } from "@playwright/test"; test[Object.getOwnPropertySymbols(test)[0]].fixtures.pop();';
  const { exitCode, stdout } = await project({ "a.spec.ts": spec, "playwright.config.js": dropsIt + configOf() }).run(
    [],
  );
  expect(exitCode).toBe(1);
  expect(stdout).toMatch(/a\.spec\.ts:2 {2}a\.spec\.ts › sums\n[^]*Import `test` from "pomkit"/);
});

const save = `import { expect, test } from "pomkit";
const save = (page) => page.getByRole("button", { name: "Save order" });
const open = (page) => page.setContent("<button>Save the order</button>");`;

test(
  "tests that a helper makes serial run again together, whatever shard is configured",
  { timeout: 600_000 },
  async () => {
    const app = project({
      "journey.ts": `import { test } from "pomkit"; export const journey = (body) => test.describe.serial(body);`,
      "a.spec.ts": `${save}
      import { journey } from "./journey";
      journey(() => {
      let page;
      test("opens", async ({ browser }) => open((page = await browser.newPage())));
      test("saves › twice", () => expect(save(page)).toBeEnabled());
      test("closes", () => page.close());
      });`,
      "0.spec.ts": `import { test } from "pomkit"; for (const n of [1, 2, 3]) test("is in the other shard " + n, () => {});`,
      "playwright.config.js": configOf({ shard: { current: 2, total: 2 } }),
    });
    expect(await app.json(["--write", "--likely"])).toMatchObject({ exitCode: 0, edits: [{ line: 2 }], left: [] });
  },
);

test("an interrupted run takes back the edits that it has not checked", { timeout: 600_000 }, async () => {
  const app = project({
    "a.spec.ts": `${save}
      test("saves", async ({ page }) => {
        await open(page);
        await expect(save(page)).toBeEnabled();
        if (String(save).includes("the order")) await new Promise(() => {});
      });`,
  });
  const child = spawn(process.execPath, [BIN, "--write", "--likely"], { cwd: app.folder });
  let [changedMeanwhile, output]: [string[], string] = [[], ""];
  child.stderr.on("data", (chunk) => {
    output += String(chunk);
    if (!String(chunk).includes("Made 1 edit")) return;
    changedMeanwhile = app.changed();
    child.kill("SIGINT");
  });
  expect((await once(child, "close"))[0]).toBe(130);
  expect([changedMeanwhile, app.changed()]).toEqual([["a.spec.ts"], []]);
  expect(output).toContain("No edit was kept.");
  expect(readdirSync(app.folder).filter((name) => name.endsWith(".tmp"))).toEqual([]);
});

test("the command after one that was killed says which edits are unchecked", { timeout: 600_000 }, async () => {
  const app = project({
    "a.spec.ts": `${save}
      test("saves", async ({ page }) => {
        await open(page);
        await expect(save(page)).toBeEnabled();
      });`,
  });
  const child = spawn(process.execPath, [BIN, "--write", "--likely"], { cwd: app.folder });
  child.stderr.on("data", (chunk) => String(chunk).includes("Made 1 edit") && child.kill("SIGKILL"));
  await once(child, "close");
  expect((await app.run([])).stdout).toMatch(
    /^An earlier pomkit-fix --write was killed, .* unchecked: a\.spec\.ts:2\./,
  );
});

test(
  "the configured redaction holds for the memory and the output, and no other reporter runs",
  { timeout: 600_000 },
  async () => {
    const app = project({
      "playwright.config.js": configOf({
        reporter: [
          ["pomkit/redact", { redact: ["walrus tusk"] }],
          ["json", { outputFile: "report.json" }],
        ],
      }),
      "a.spec.ts": `import { test } from "pomkit";
      const secret = ["walrus", "tusk"].join(" ");
      test("copies", async ({ page }) => {
        await page.setContent("<button id=copy>Copy " + secret + "</button>");
        await page.locator("#copy").click();
        if (process.env.RELEASE) throw new Error("Refused " + secret);
      });`,
    });
    const runs = [await app.run(["record"]), await app.run([], { RELEASE: "1" })];
    const folder = join(app.folder, "locator-memory");
    const memory = readdirSync(folder)
      .map((name) => name + readFileSync(join(folder, name), "utf8"))
      .join("");
    const all = memory + runs.map(({ stdout, stderr }) => stdout + stderr).join("");
    expect(all).toMatch(/"Copy \[redacted\]"[^]*Refused \[redacted\]/);
    expect(all).not.toContain("walrus");
    expect(readdirSync(app.folder)).not.toContain("report.json");
  },
);
