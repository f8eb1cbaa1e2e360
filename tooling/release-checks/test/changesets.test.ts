import { readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { copyRepository, outsideFolder, packages, readJson, root, run } from "../src/repository.js";

/** Releases one changeset in a copy where every package is at the same version, and returns the versions that moved. */
function release(from, name, bump) {
  const copy = outsideFolder();
  onTestFinished(() => rmSync(copy, { recursive: true }));
  copyRepository(copy);
  symlinkSync(join(root, "node_modules"), join(copy, "node_modules"), "junction");
  for (const file of readdirSync(join(copy, ".changeset")).filter((each) => each.endsWith(".md")))
    rmSync(join(copy, ".changeset", file));
  for (const { folder, manifest } of packages) {
    writeFileSync(join(copy, "packages", folder, "package.json"), JSON.stringify({ ...manifest, version: from }));
  }
  writeFileSync(join(copy, ".changeset", "change.md"), `---\n"${name}": ${bump}\n---\n\nA change.\n`);
  run(copy, process.execPath, "scripts/apply-changesets.js");
  expect(readJson(copy, "package.json").version).toBe(readJson(copy, "packages/pomkit/package.json").version);
  const versions = packages.map(({ folder }) => [folder, readJson(copy, "packages", folder, "package.json").version]);
  return Object.fromEntries(versions.filter(([, version]) => version !== from));
}

test("a change within the dependents' ranges bumps that package alone", () => {
  expect(release("1.2.0", "@pomkit/step-decorator", "minor")).toEqual({ "step-decorator": "1.3.0" });
  expect(release("0.1.0", "@pomkit/step-decorator", "patch")).toEqual({ "step-decorator": "0.1.1" });
});

test("a change that leaves their ranges gives the direct dependents a patch, and goes no further", () => {
  expect(release("1.2.0", "@pomkit/step-decorator", "major")).toEqual({
    "step-decorator": "2.0.0",
    "session-storage": "1.2.1",
    "page-object": "1.2.1",
    pomkit: "1.2.1",
  });
  expect(release("0.1.0", "@pomkit/report-logger", "minor")).toEqual({ "report-logger": "0.2.0", pomkit: "0.1.1" });
});
