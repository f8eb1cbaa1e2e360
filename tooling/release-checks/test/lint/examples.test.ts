import { join } from "node:path";
import { typeCheck } from "@pomkit/test-support";
import { expect, test } from "vitest";
import { documents, read } from "../../src/documents.js";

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
