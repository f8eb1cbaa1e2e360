import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { typeCheck } from "@pomkit/test-support";
import { expect, test } from "vitest";
import { repositoryFiles, root } from "../src/repository.js";

const read = (file) => readFileSync(join(root, file), "utf8");
const documents = repositoryFiles().filter((file) => file.endsWith(".md") && !file.endsWith(".api.md"));
const prose = (file) => read(file).replace(/^```[^]*?^```/gm, "");

test("every TypeScript example compiles under strict", async () => {
  // An example that starts with a file's name in a comment is saved under it, so that its neighbours can import it.
  const examples = documents.flatMap((file) =>
    Array.from(read(file).matchAll(/^ *```(?:ts|typescript)\b.*\n([^]*?)^ *```/gm), ([, code = ""], index) => [
      join(file, /^\/\/ ([\w./-]+\.ts)\n/.exec(code)?.[1] ?? `example-${index + 1}.ts`),
      code,
    ]),
  );
  expect(examples.length).toBeGreaterThan(20);
  const { stdout } = await typeCheck(Object.fromEntries(examples), { module: "preserve", noEmit: true });
  expect(stdout).toBe("");
});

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
