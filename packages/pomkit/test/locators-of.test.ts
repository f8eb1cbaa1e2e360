import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runPlaywright } from "@pomkit/test-support";
import { expect, test } from "vitest";

const spec = `import test, { defineLocators, expect, locatorsOf, PageObject } from "pomkit";
const locators = defineLocators({
  form: (l) => l.getByRole("form"),
  "form.user": (l) => l.getByLabel("Username"),
  "form.save": (l) => l.getByRole("button", { name: "Save draft" }),
  "form.help": (l) => l.getByRole("link"),
});
class Added extends PageObject {
  ui = locatorsOf(this, locators);
  later = "form";
  defineLocators() { this.locatorRegistry.addAll(locators); this.add("own").locator(this.later); }
}
class NotAdded extends PageObject {
  ui = locatorsOf(this, locators);
  defineLocators() {}
}
const owners = {
  Added: (page) => new Added(page, "", "/").ui,
  NotAdded: (page) => new NotAdded(page, "", "/").ui,
  LocatorRegistry: (page) => locatorsOf(page, locators),
};
for (const [name, uiOn] of Object.entries(owners))
  test(name, async ({ page }) => {
    await page.setContent('<input aria-label="Username"><form aria-label="Note"><input aria-label="Username"><button>Save the draft</button></form>');
    const ui = uiOn(page);
    await ui["form.user"].fill("ada");
    await expect(page.locator("form input")).toHaveValue("ada");
    await ui["form.save"].click({ timeout: 300 });
  });`;

test("the doctor and the usage report see the paths of locatorsOf", async () => {
  const run = await runPlaywright(
    { "a.spec.cts": spec },
    {
      config: {
        use: { baseURL: "http://127.0.0.1", locatorUsage: true },
        reporter: [["pomkit/reporter", { outputFile: "usage.json" }]],
      },
    },
  );
  const names = ["Added", "LocatorRegistry", "NotAdded"];
  for (const name of names) {
    const diagnosis = run.test(name).attachments.find((attachment) => attachment.name === "locator diagnosis")?.text;
    expect(diagnosis, name).toContain("form.save");
    expect(diagnosis, name).toContain(`a.spec.cts:${run.lineOf("a.spec.cts", "Save draft")}`);
  }
  const used = ["form", "form.save", "form.user"];
  expect(JSON.parse(readFileSync(join(run.folder, "usage.json"), "utf8")).pageObjects).toEqual(
    names.map((name) => ({ name, used, unused: name === "Added" ? ["form.help", "own"] : ["form.help"] })),
  );
});
