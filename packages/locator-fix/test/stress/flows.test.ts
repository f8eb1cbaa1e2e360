import { expect, test } from "vitest";
import { acceptAll, flowOf, flowProject, KINDS, SOURCES } from "../flow-suite";
import { after, before } from "../project";

test(
  "every kind of step is made in a plain test, a plain page object, a PageObject and a component",
  { timeout: 600_000 },
  async () => {
    const files = Object.keys(SOURCES);
    const suite = flowProject(
      Object.fromEntries(files.map((file) => [file, before(SOURCES[file])])),
      files.flatMap((file) => KINDS.map((kind) => flowOf(file, kind))),
    );
    const result = await suite.json(["--write", ...acceptAll(await suite.json([]))]);
    expect(result.left).toEqual([]);
    expect(files.map(suite.read)).toEqual(files.map((file) => after(SOURCES[file])));
    expect(result.exitCode).toBe(0);
  },
);
