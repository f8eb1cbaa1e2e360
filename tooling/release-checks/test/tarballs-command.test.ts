import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { installInstructions, outsideFolder, packageNamed, root, run } from "../src/repository.js";

/** The commands and the overrides that are printed for tarballs in `to`, in a folder that has these files. */
function printedFor(name, to, files: string[]) {
  const folder = outsideFolder();
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const file of files) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), "{}");
  }
  const printed = installInstructions([packageNamed(name)], join(folder, to));
  return printed.replace(/-\d+\.\d+\.\d+/g, "").match(/^(p?npm | {2}").*/gm);
}

test.for([
  ["third party/pomkit", ["package.json"], "./third party/pomkit/"],
  [".", ["package.json"], "./"],
  ["e2e/vendor", ["package.json", "e2e/package.json"], "./vendor/"],
  ["downloads", [], "./vendor/"],
] as const)("for tarballs in %j beside %j, the paths start with %s", ([to, files, start]) => {
  expect(printedFor("step-decorator", to, [...files])).toEqual([
    `npm install --save-dev @playwright/test "${start}pomkit-step-decorator.tgz"`,
    `pnpm add --save-dev @playwright/test "${start}pomkit-step-decorator.tgz"`,
  ]);
});

test("npm is given the siblings, and pnpm has them as overrides from the root of its workspace", () => {
  expect(printedFor("session-storage", "e2e/vendor", ["pnpm-workspace.yaml", "e2e/package.json"])).toEqual([
    'npm install --save-dev @playwright/test "./vendor/pomkit-session-storage.tgz" "./vendor/pomkit-step-decorator.tgz"',
    '  "@pomkit/step-decorator": "file:./e2e/vendor/pomkit-step-decorator.tgz"',
    'pnpm add --save-dev @playwright/test "./vendor/pomkit-session-storage.tgz"',
  ]);
});

test("tarballs in the clone are to be copied, and no command points into the clone", () => {
  const printed = installInstructions([packageNamed("pomkit")], join(root, "tarballs"));
  expect(printed).toContain("Copy them to a folder named vendor");
  expect(printed.match(/"[^"]*\.tgz"/g)?.filter((path) => !/^"(file:)?\.\/vendor\/[^/]+$/.test(path))).toEqual([]);
});

test.for([
  [["step-decorater"], 'There is no package "step-decorater". There are: '],
  [["--into", "vendor"], "Usage: npm run tarballs"],
  [["--to"], "Usage: npm run tarballs"],
  [["--to="], "--to needs a folder."],
  [["--to", join(root, "package.json")], "file already exists"],
] as const)("%j is refused before anything is installed", ([args, message]) => {
  expect(() => run(root, process.execPath, "scripts/tarballs.js", ...args)).toThrow(message);
});
