import { createRegistryWithAccessors, defineLocators } from "@pomkit/locator-registry";

export const USER = "main.section.form.fields.user";

export const loginHtml = `<h1>Shop</h1><main><section>
  <form aria-label="Login"><fieldset><label>Username <input name="user"></label></fieldset><button>Send</button></form>
  <form aria-label="Newsletter"><fieldset><label>Email <input></label></fieldset><button>Send</button></form>
</section></main>`;

const locators = defineLocators({
  main: (l) => l.locator("main"),
  "main.section": (l) => l.locator("section"),
  "main.section.form": (l) => l.getByRole("form", { name: "Login" }),
  "main.section.form.fields": (l) => l.getByRole("group"),
  [USER]: (l) => l.getByLabel("Username"),
  "main.section.form.send": (l) => l.getByRole("button", { name: "Send" }),
});

export async function loginOn(page, html = loginHtml) {
  await page.setContent(html);
  const { registry } = createRegistryWithAccessors(page, { label: "Login" });
  registry.addAll(locators);
  return registry;
}

/** A registry of these definitions on a page of this markup. */
export async function registryOn(page, html, module: Record<string, (l) => any>) {
  await page.setContent(html);
  const { registry } = createRegistryWithAccessors(page);
  registry.addAll(module);
  return registry;
}
