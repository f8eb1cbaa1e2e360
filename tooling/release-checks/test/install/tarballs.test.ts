import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { packages, run } from "../../src/repository.js";
import { createProject, folder, NEWEST_PLAYWRIGHT, specOf, tarballOf, tarballsFor } from "./project";

const tool = (name) => join(import.meta.dirname, "../../node_modules/.bin", name);

describe.for(packages)("$manifest.name", ({ manifest }) => {
  test("holds its build, README, changelog and licence, and nothing else", () => {
    const files = run(folder, "tar", "-tzf", tarballOf(manifest.name)).trim().replaceAll("package/", "").split("\n");
    expect(files).toEqual(
      expect.arrayContaining(["dist/index.js", "dist/index.cjs", "README.md", "CHANGELOG.md", "LICENSE"]),
    );
    expect(
      files.filter(
        (file) =>
          !/^(dist\/(cli\/)?[\w-]+(\.d)?\.c?[jt]s|dist\/page\/(main\.js|style\.css)|bin\/[\w-]+\.js|skills\/pomkit\/SKILL\.md|README\.md|LICENSE|CHANGELOG\.md|package\.json)$/.test(
            file,
          ),
      ),
    ).toEqual([]);
  });

  test("carries the version that its changelog starts with", () => {
    const read = (file) => run(folder, "tar", "-xzOf", tarballOf(manifest.name), `package/${file}`);
    const { version } = JSON.parse(read("package.json"));
    expect(tarballOf(manifest.name)).toContain(`-${version}.tgz`);
    expect(/^## (.*)/m.exec(read("CHANGELOG.md"))?.[1]).toBe(version);
  });

  test("has a README that stays true on npm", () => {
    expect(run(folder, "tar", "-xzOf", tarballOf(manifest.name), "package/README.md")).not.toMatch(/on\s+npm\s+yet/i);
  });

  test("passes publint and attw", () => {
    expect(run(folder, tool("publint"), "--strict", "--level=warning", tarballOf(manifest.name))).toContain("All good");
    expect(run(folder, tool("attw"), "--no-definitely-typed", tarballOf(manifest.name))).toContain("No problems found");
  });
});

test.for(packages.filter(({ folder: name }) => name !== "pomkit"))(
  "$manifest.name does its job with only its own dependencies",
  ({ folder: name, manifest }) => {
    const install = [`@playwright/test@${NEWEST_PLAYWRIGHT}`, ...tarballsFor(manifest.name)];
    expect(createProject("module", install, { "a.spec.js": specOf(name) }).playwright()).toContain("1 passed");
  },
);
