import { join } from "node:path";
import { ESLint } from "eslint";
import { expect, test } from "vitest";
import { root } from "../../src/repository.js";

// This rule needs no types, which would take most of the time.
const eslint = new ESLint({
  cwd: root,
  overrideConfig: { languageOptions: { parserOptions: { projectService: false } } },
  ruleFilter: ({ ruleId }) => ruleId.endsWith("no-restricted-imports"),
});

test.for([
  ["report-logger", 'export { step } from "@pomkit/step-decorator";', true],
  ["report-logger", 'export { step } from "../../step-decorator/src/index";', true],
  ["locator-registry", 'export { test } from "@playwright/test";', true],
  ["locator-registry", 'export type { Page } from "@playwright/test";', false],
  ["codegen", 'export { serve } from "@pomkit/test-support";', true],
  ["../internal/runtime", 'export { serve } from "@pomkit/test-support";', true],
  ["pomkit", 'export * from "@pomkit/codegen";', true],
  ["session-storage", 'export { step } from "@pomkit/step-decorator";', false],
] as const)("in %s, the linter's refusal of `%s` is %s", async ([folder, code, isRefused]) => {
  const [result] = await eslint.lintText(code, {
    filePath: join(root, "packages", folder, "src/index.ts"),
  });
  expect(result?.fatalErrorCount).toBe(0);
  expect(result?.messages.some(({ ruleId }) => ruleId?.endsWith("no-restricted-imports"))).toBe(isRefused);
});
