import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { BIN, project } from "./project";

test("--help needs no project, and an option that does not fit is named", async () => {
  const { run } = project({});
  expect(await run(["--help"])).toMatchObject({ exitCode: 0, stdout: expect.stringContaining("pomkit-fix record") });
  expect(await run(["-u"])).toMatchObject({
    exitCode: 2,
    stderr: "pomkit-fix: -u does not go with pomkit-fix. See --help.\n",
  });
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

test("a suite on Playwright's own test is told what to import", async () => {
  const spec = 'import { expect, test } from "@playwright/test";\ntest("sums", () => expect(1).toBe(2));';
  const { exitCode, stdout } = await project({ "a.spec.ts": spec }).run([]);
  expect(exitCode).toBe(1);
  expect(stdout).toMatch(/a\.spec\.ts:2 {2}a\.spec\.ts › sums\n[^]*import `test` from "pomkit"/);
});

const save = `import { expect, test } from "pomkit";
const save = (page) => page.getByRole("button", { name: "Save order" });
const open = (page) => page.setContent("<button>Save the order</button>");`;

test("serial tests run again together, and so does one whose turn never came", { timeout: 600_000 }, async () => {
  const app = project({
    "a.spec.ts": `${save}
      test.describe.configure({ mode: "serial" });
      let page;
      test("opens", async ({ browser }) => open((page = await browser.newPage())));
      test("saves › twice", () => expect(save(page)).toBeEnabled());
      test("closes", () => page.close());`,
  });
  expect(await app.json(["--write", "--likely"])).toMatchObject({ exitCode: 0, edits: [{ line: 2 }], left: [] });
});

test("an interrupted run takes back the edits that it has not checked", { timeout: 600_000 }, async () => {
  const app = project({
    "a.spec.ts": `${save}
      test("saves", async ({ page }) => {
        await open(page);
        await expect(save(page)).toBeEnabled();
        await new Promise(() => {});
      });`,
  });
  const child = spawn(process.execPath, [BIN, "--write", "--likely"], { cwd: app.folder });
  let changedMeanwhile: string[] = [];
  child.stderr.on("data", (chunk) => {
    if (!String(chunk).includes("Made 1 edit")) return;
    changedMeanwhile = app.changed();
    child.kill("SIGINT");
  });
  expect((await once(child, "exit"))[0]).toBe(130);
  expect([changedMeanwhile, app.changed()]).toEqual([["a.spec.ts"], []]);
  expect(readdirSync(app.folder).filter((name) => name.endsWith(".tmp"))).toEqual([]);
});
