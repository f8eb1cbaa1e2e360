import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runPlaywright, writeScratch } from "@pomkit/test-support";
import { expect, test } from "vitest";
import { runCodegen } from "@pomkit/test-support/codegen";
import { site } from "./generated";

const LOGIN = `<!doctype html>
  <main>
    <form aria-label="Sign in">
      <label>Email <input type="email"></label>
      <label>Password <input type="password"></label>
      <button>Submit</button>
    </form>
  </main>`;

test("the README's commands write the file that it shows, and its test passes", async () => {
  const readme = readFileSync("README.md", "utf8");
  const fileOf = (name) => readme.split(`\`\`\`ts\n// ${name}\n`)[1]!.split("```")[0]!;
  const { origin } = await site({ "/login": LOGIN });
  const local = (text) => text.replace("http://localhost:3000", origin);
  const cwd = writeScratch();

  const args = local(/^npx pomkit-codegen (.*)$/m.exec(readme)![1]).split(" ");
  expect(await runCodegen(args, { cwd })).toMatchObject({ exitCode: 0 });
  const written = readFileSync(join(cwd, "pages/login.ts"), "utf8");
  expect(written).toBe(local(fileOf("pages/login.ts")));

  expect(readme).toMatch(/^npx playwright test$/m);
  const run = await runPlaywright({ "pages/login.ts": written, "tests/login.spec.ts": fileOf("tests/login.spec.ts") });
  expect(
    run.tests.map(({ status }) => status),
    run.stdout + run.stderr,
  ).toEqual(["passed"]);
});
