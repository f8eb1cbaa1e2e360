// Takes a scratch copy of the suite through a real redesign, with the commands that a user would type.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { serveRelease } from "@pomkit/redesigns";

const bin = join(createRequire(import.meta.url).resolve("@pomkit/locator-fix/package.json"), "../bin/pomkit-fix.js");
// Under this folder, the copy finds the same packages as the suite.
mkdirSync(join(import.meta.dirname, ".scratch"), { recursive: true });
const copy = mkdtempSync(join(import.meta.dirname, ".scratch", "suite-"));

async function pomkitFix(heading, baseURL, ...args) {
  console.log(`\n# ${heading}\n$ ${["pomkit-fix", ...args].join(" ")}`);
  const env = { ...process.env, APP_URL: baseURL };
  const child = spawn(process.execPath, [bin, ...args], { cwd: copy, env, stdio: ["ignore", "pipe", "inherit"] });
  let output = "";
  child.stdout.setEncoding("utf8").on("data", (text) => {
    output += text;
    process.stdout.write(text);
  });
  await once(child, "close");
  return output;
}

const [before, after] = await Promise.all(["old", "new"].map((release) => serveRelease("sb-admin-2", release)));
try {
  cpSync(join(import.meta.dirname, "suite"), copy, { recursive: true });
  const recorded = await pomkitFix("SB Admin 2, release 3.3.7: the tests pass", `${before.origin}/pages/`, "record");
  await pomkitFix("Release 4.1.4, a redesign: see what broke", `${after.origin}/`);
  const sure = await pomkitFix("Apply the sure edits", `${after.origin}/`, "--write");
  const last = await pomkitFix("The other suggestion looks right too", `${after.origin}/`, "--write", "--likely");
  if (
    recorded.includes("Failed") ||
    !/^\+.*toBeHidden[^]*^\+const EMAIL/m.test(sure) ||
    !/sidebar\.forms[^]* 1 test fails/.test(last)
  ) {
    console.error("\nThe demo did not end as it should, with only the test of the removed Forms page failing.");
    process.exitCode = 1;
  }
} finally {
  await Promise.all([before.close(), after.close()]);
  rmSync(copy, { recursive: true, force: true });
}
