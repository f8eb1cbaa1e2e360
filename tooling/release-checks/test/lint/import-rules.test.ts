import { join } from "node:path";
import { ESLint } from "eslint";
import { expect, test } from "vitest";
import { root } from "../../src/repository.js";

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
  const [result] = await new ESLint({ cwd: root }).lintText(code, {
    filePath: join(root, "packages", folder, "src/index.ts"),
  });
  expect(result?.messages.some(({ ruleId }) => ruleId?.endsWith("no-restricted-imports"))).toBe(isRefused);
});
