import { expect, test } from "@playwright/test";
import { withStep } from "@pomkit/step-decorator";

test("runs a step", async () => {
  await expect(withStep("Wait", () => new Promise(() => {}), { timeout: 10 })).rejects.toThrow("Step timeout");
});
