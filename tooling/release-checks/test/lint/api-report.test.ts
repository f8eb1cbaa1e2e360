import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { entryPoints, reportOf } from "../../src/api-report.js";

test.for(entryPoints)("the public API of $specifier is the recorded one", (entry) => {
  expect(reportOf(entry), "If the change is meant, run `pnpm api:update` and add a changeset").toBe(
    readFileSync(entry.recorded, "utf8"),
  );
});
