import { $, $table, expect, test } from "@pomkit/components";

test("drives a tree and reads a table", async ({ page }) => {
  await page.setContent("<b>decoy</b><table><tr><th>Tea</th></tr><tr><td><b>Assam</b></td></tr></table>");
  await $("tr")
    .with({ name: $("b") })
    .last()
    .name.expect()
    .toHaveText("Assam");
  expect(await $table("table").records()).toEqual([{ Tea: "Assam" }]);
});
