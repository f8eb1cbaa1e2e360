import { test, typeCheck } from "@pomkit/test-support";
import { prettified } from "@pomkit/test-support/codegen";
import { expect, onTestFinished } from "vitest";
import { measureApplication } from "../src/application.js";
import { corpus, serveCorpus } from "../src/corpus.js";
import { measure } from "../src/measure.js";

test(
  "other people's pages give files that compile, pass the audit and reach 95% of the controls",
  { timeout: 600_000 },
  async ({ browser }) => {
    expect(corpus.length).toBeGreaterThanOrEqual(10);
    expect(new Set(corpus.map(({ path }) => path.split("/")[0])).size).toBeGreaterThanOrEqual(3);
    const server = await serveCorpus();
    onTestFinished(server.close);

    const files: Record<string, string> = {};
    for (const [index, entry] of corpus.entries()) {
      const { source, audit, interactive, reached } = await measure(browser, server.origin, entry);
      expect.soft(audit.ok, `${entry.name}\n${audit}`).toBe(true);
      expect.soft(interactive, entry.name).toBeGreaterThan(5);
      expect.soft(reached / interactive, entry.name).toBeGreaterThanOrEqual(0.95);
      expect.soft(source, entry.name).toBe(await prettified(source));
      files[`page-${index}.ts`] = source;
    }
    const options = { declaration: true, noUnusedLocals: true, noImplicitOverride: true, verbatimModuleSyntax: true };
    expect(await typeCheck(files, options)).toMatchObject({ exitCode: 0, stdout: "" });
  },
);

test(
  "a whole application's page passes the audit on other data, with one path for its rows",
  { timeout: 600_000 },
  async ({ browser }) => {
    const { source, audit, interactive, reached } = await measureApplication(browser);
    expect(audit.ok, String(audit)).toBe(true);
    expect(reached / interactive).toBeGreaterThanOrEqual(0.95);
    expect(source.match(/getByTestId\("category-name"\)/g)).toHaveLength(1);
    expect(source).not.toMatch(/Restaurants|Usual Expenses|[\d,]\d\.\d\d\b/);
  },
);
