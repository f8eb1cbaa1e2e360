import { test } from "@pomkit/test-support";
import { prettified } from "@pomkit/test-support/codegen";
import { expect, onTestFinished } from "vitest";
import { measureSurvival } from "../src/survival.js";
import { libraries, pages, serveLibrary } from "../src/ui-pages.js";

// A failure here would show which paths of a held-out library fail, so those are left to the benchmark.
test.for(libraries.filter(({ isHeldOut }) => !isHeldOut))(
  "$name: paths survive other data, pass the trial action and reach what opens, and no form is submitted",
  { timeout: 600_000 },
  async (library, { browser }) => {
    const server = await serveLibrary(library);
    onTestFinished(server.close);
    for (const result of await Promise.all(pages.map((page) => measureSurvival(browser, server, page)))) {
      expect.soft(result).toMatchObject({ lost: [], unusable: [], unopened: [], submitted: 0 });
      expect.soft(result.reached / result.interactive).toBeGreaterThanOrEqual(0.95);
      expect.soft(result.indexed.length / result.paths).toBeLessThanOrEqual(0.05);
      expect.soft(result.source).not.toMatch(/Ada|Lovelace|Northwind|Germany|Gift|2026|1042|4\.2\.1/);
      expect.soft(result.source).toBe(await prettified(result.source));
    }
  },
);
