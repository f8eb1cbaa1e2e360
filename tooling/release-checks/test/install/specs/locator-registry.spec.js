import { expect, test } from "@playwright/test";
import { createRegistryWithAccessors } from "@pomkit/locator-registry";

test("chains a path", async ({ page }) => {
  await page.setContent('<b>decoy</b><nav id="nav-1"><b>target</b></nav>');
  const { add, getNestedLocator } = createRegistryWithAccessors(page);
  add("nav").getById(/^NAV-\d$/i);
  add("nav.text").locator("b");
  await expect(getNestedLocator("nav.text")).toHaveText("target");
});
