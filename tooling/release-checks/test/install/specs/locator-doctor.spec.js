import { diagnose, expect, test } from "@pomkit/locator-doctor";
import { createRegistryWithAccessors } from "@pomkit/locator-registry";

test("finds the broken link", async ({ page }) => {
  await page.setContent("<button>Save draft</button>");
  const { add, registry } = createRegistryWithAccessors(page);
  add("save").getByRole("button", { name: "Save changes" });
  await expect(registry).not.toHaveValidLocators();
  expect((await diagnose(registry, "save")).suggestions[0].code).toBe("getByRole('button', { name: 'Save draft' })");
});
