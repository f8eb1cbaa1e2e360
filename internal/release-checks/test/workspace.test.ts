import { join } from "node:path";
import { ESLint } from "eslint";
import { expect, test } from "vitest";
import { packages, readJson, root, run } from "../src/repository.js";

test("knip finds no unused file, export or dependency", () => {
  expect(
    run(root, process.execPath, join(import.meta.dirname, "../node_modules/knip/bin/knip.js"), "--no-progress"),
  ).toBe("");
});

test.for([
  ["report-logger", 'export { step } from "@pomkit/step-decorator";', true],
  ["report-logger", 'export { step } from "../../step-decorator/src/index";', true],
  ["locator-registry", 'export { test } from "@playwright/test";', true],
  ["locator-registry", 'export type { Page } from "@playwright/test";', false],
  ["pomkit", 'export * from "@pomkit/codegen";', true],
  ["session-storage", 'export { step } from "@pomkit/step-decorator";', false],
] as const)("in %s, the linter's refusal of `%s` is %s", async ([folder, code, isRefused]) => {
  const [result] = await new ESLint({ cwd: root }).lintText(code, {
    filePath: join(root, "packages", folder, "src/index.ts"),
  });
  expect(result?.messages.some(({ ruleId }) => ruleId?.endsWith("no-restricted-imports"))).toBe(isRefused);
});

test("the root manifest, which a git install gets, matches the meta-package's", () => {
  const standIn = readJson(root, "package.json");
  const { manifest } = packages.find(({ folder }) => folder === "pomkit")!;
  for (const key of ["name", "exports", "typesVersions", "files", "main", "types"])
    expect(standIn[key], key).toEqual(manifest[key]);
  for (const each of packages) expect(each.manifest.peerDependencies, each.folder).toEqual(standIn.peerDependencies);
  const bundled = packages.filter((each) => each.manifest.name in manifest.dependencies);
  const thirdParty = bundled
    .flatMap((each) => Object.entries(each.manifest.dependencies ?? {}))
    .filter(([name]) => !name.startsWith("@pomkit/"));
  expect(standIn.dependencies).toEqual(Object.fromEntries(thirdParty));
});
