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
  const first = await pomkitFix(
    "Release 4.1.4, a redesign: edit what nobody could notice",
    `${after.origin}/`,
    "--write",
  );
  const answers = Array.from(first.matchAll(/^Question (\w+):/gm), ([, id]) => ["--accept", id]).flat();
  const last = await pomkitFix("Those changes were meant, so accept them", `${after.origin}/`, "--write", ...answers);
  const checks = [
    !recorded.includes("Failed"),
    /^Automatic.*\n.*btn-success/m.test(last),
    /^Accepted:[^]*^\+.*toBeHidden[^]*^\+const EMAIL/m.test(last),
    /sidebar\.forms.*\n.*Probably a bug[^]* 1 test fails/.test(last),
  ];
  if (checks.includes(false)) {
    console.error("\nThe demo did not end as it should, with only the test of the removed Forms page failing.");
    process.exitCode = 1;
  } else {
    console.log(`\n# Why "opens the forms" is still red
Release 4.1.4 has no Forms page, so that test is right to fail. No other locator would make it true, and pomkit-fix
does not pick a link that merely looks like the old one. Either the page comes back, or someone deletes the test.`);
  }
} finally {
  await Promise.all([before.close(), after.close()]);
  rmSync(copy, { recursive: true, force: true });
}
