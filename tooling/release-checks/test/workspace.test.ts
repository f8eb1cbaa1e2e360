import { cpSync, rmSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { outsideFolder, packages, readJson, repositoryFiles, root, run } from "../src/repository.js";

test("the root manifest, which a git install gets, matches the meta-package's and the tools'", () => {
  const standIn = readJson(root, "package.json");
  const { manifest } = packages.find(({ folder }) => folder === "pomkit")!;
  for (const key of ["name", "version", "exports", "typesVersions", "files", "main", "types"])
    expect(standIn[key], key).toEqual(manifest[key]);
  for (const each of packages) expect(each.manifest.peerDependencies, each.folder).toEqual(standIn.peerDependencies);
  const commands = packages.flatMap(({ folder, manifest: { bin = {} } }) =>
    Object.entries<string>(bin).map(([name, file]) => [name, `./${posix.join("dist", folder, file)}`]),
  );
  expect(standIn.bin).toEqual(Object.fromEntries(commands));
  const thirdParty = packages
    .flatMap((each) => Object.entries(each.manifest.dependencies ?? {}))
    .filter(([name]) => !name.startsWith("@pomkit/"));
  expect(standIn.dependencies).toEqual(Object.fromEntries(thirdParty));
});

test("no script needs a POSIX shell", () => {
  const scripts = repositoryFiles()
    .filter((file) => file.endsWith("package.json"))
    .flatMap((file) => Object.values<string>(readJson(root, file).scripts ?? {}));
  expect(scripts.filter((script) => /(^|&& )(\w+=|(ba)?sh |rm |cp |mv |mkdir |\.\/)|[$`';|]/.test(script))).toEqual([]);
});

test("a release is refused until every manifest names the repository", () => {
  const copy = outsideFolder();
  onTestFinished(() => rmSync(copy, { recursive: true }));
  for (const path of ["package.json", "scripts", ...packages.map(({ folder }) => `packages/${folder}/package.json`)])
    cpSync(join(root, path), join(copy, path), { recursive: true });
  const checkWith = (repository) => () => {
    for (const { folder, manifest } of packages)
      writeFileSync(join(copy, "packages", folder, "package.json"), JSON.stringify({ ...manifest, repository }));
    return run(copy, process.execPath, "scripts/check-release.js");
  };
  vi.stubEnv("GITHUB_REPOSITORY", "owner/pomkit");
  expect(checkWith(undefined)).toThrow("packages/pomkit/package.json names no repository");
  expect(checkWith({ url: "git+https://git.test/other/pomkit.git" })).toThrow("but this is owner/pomkit");
  expect(checkWith({ url: "git+https://git.test/owner/pomkit.git" })()).toBe("");
  expect(readJson(root, "package.json").scripts.release).toMatch(/^node scripts\/check-release\.js && /);
});

test.for(["tsconfig.json", "test/tsconfig.json"])("every package has the %s that the lint takes for all", (file) => {
  const all = repositoryFiles().filter((each) => each.replace(/^(packages|internal)\/[^/]+\//, "*/") === `*/${file}`);
  expect(all.length).toBeGreaterThanOrEqual(packages.length);
  for (const each of all) expect(readJson(root, each), each).toEqual(readJson(root, "packages/pomkit", file));
});
