import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { documents, read, tarballArgumentsIn } from "../src/documents.js";
import { packages, root } from "../src/repository.js";

const prose = (file) => read(file).replace(/^```[^]*?^```/gm, "");

test("every relative link leads to a file, and to a heading in it", () => {
  const anchorsOf = (file) =>
    Array.from(prose(file).matchAll(/^#+ (.*)/gm), ([, title = ""]) =>
      title
        .toLowerCase()
        .replace(/[^\w\- ]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = documents.flatMap((file) =>
    [...prose(file).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].flatMap(([link, path, anchor]) => {
      const target = path ? join(dirname(file), path) : file;
      const page = target.endsWith(".md") ? target : join(target, "README.md");
      return existsSync(join(root, target)) && (!anchor || anchorsOf(page).includes(anchor))
        ? []
        : [`${file}: ${link}`];
    }),
  );
  expect(broken).toEqual([]);
});

test.for(packages)("the README of $folder installs it by the command that the install tests run", ({ folder }) => {
  const readme = `packages/${folder}/README.md`;
  const args = tarballArgumentsIn(readme) ?? [];
  expect([args[0], ...args.slice(-2)]).toEqual([folder, "--to", "vendor"]);
  expect(packages.map((each) => each.folder)).toEqual(expect.arrayContaining(args.slice(0, -2)));
  expect(read(readme), "No registry has the packages").not.toMatch(/^(npm i|pnpm add).* @?pomkit\b/m);
});
