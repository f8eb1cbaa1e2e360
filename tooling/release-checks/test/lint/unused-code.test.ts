import { join } from "node:path";
import { expect, test } from "vitest";
import { root, run } from "../../src/repository.js";

test("knip finds no unused file, export or dependency", () => {
  expect(
    run(root, process.execPath, join(import.meta.dirname, "../../node_modules/knip/bin/knip.js"), "--no-progress"),
  ).toBe("");
});
