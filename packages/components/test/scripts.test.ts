import { runNode, writeScratch } from "@pomkit/test-support";
import { launchOptions } from "@pomkit/test-support/chromium";
import { expect, test } from "vitest";

async function outputOf(name: string, source: string) {
  const { stdout, stderr } = await runNode([name], { cwd: writeScratch({ [name]: source }) });
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

const start = `await BrowserInstance.start(BrowserName.CHROMIUM, ${JSON.stringify(launchOptions())});`;

test("plain JavaScript drives a browser with no runner, decorators or mappings", async () => {
  const source = `
    const { $, BrowserInstance, BrowserName, WebElement } = require("@pomkit/components");
    class Field extends WebElement {
      async set(text) { await this.fill(text); }
    }
    class Login extends WebElement {
      user = new Field("input");
      conditions = [() => this.isVisible()];
    }
    (async () => {
      ${start}
      const page = await BrowserInstance.startNewPage({ isMobile: true, locale: "de-DE" });
      await page.setContent("<form hidden><input></form><form><input></form>");
      const form = await new Login("form").last().loaded;
      await form.user.set("ada");
      await form.user.expect().toHaveValue("ada");
      const facts = [BrowserInstance.isContextMobile, await page.evaluate("navigator.language")];
      await BrowserInstance.startNewPage();
      facts.push(await $("form").count());
      await BrowserInstance.switchToPreviousTab();
      facts.push(await $("form").count());
      await BrowserInstance.startNewContext();
      facts.push(BrowserInstance.isContextMobile);
      const { browser } = BrowserInstance;
      await BrowserInstance.close();
      facts.push(browser.isConnected(), await BrowserInstance.startNewPage().catch(({ code }) => code));
      console.log(JSON.stringify(facts));
    })();`;
  expect(await outputOf("a.cjs", source)).toEqual([true, "de-DE", 0, 2, false, false, "POMKIT_NO_BROWSER"]);
});

test("two copies of the package share the current page and each other's elements", async () => {
  const source = `
    import { createRequire } from "node:module";
    import { $, BrowserInstance, BrowserName, usePage } from "@pomkit/components";
    const require = createRequire(import.meta.url);
    delete require.cache[require.resolve("@pomkit/components")];
    const other = require("@pomkit/components");
    class Row extends other.WebElement {
      #bold = this.$("b");
      text() { return this.#bold.getText(); }
    }
    ${start}
    const page = await BrowserInstance.startNewPage();
    await page.setContent("<li><b>decoy</b></li><ul><li><b>a</b><li><b>b</b><i></i></ul>");
    const list = $("ul").with({ rows: new Row("li") });
    const facts = [other.$ !== $, await list.rows.has($("i")).text()];
    await BrowserInstance.startNewPage();
    facts.push(await other.$("li").count(), await usePage(page, () => other.$("li").count()));
    await other.BrowserInstance.close();
    console.log(JSON.stringify(facts));`;
  expect(await outputOf("a.mjs", source)).toEqual([true, "b", 0, 3]);
});

test("an unknown browser name is an error that lists the known ones", async () => {
  const source = `
    import { BrowserInstance } from "@pomkit/components";
    console.log(JSON.stringify(await BrowserInstance.start("safari").catch(({ message }) => message)));`;
  expect(await outputOf("a.mjs", source)).toContain(
    "takes one of chromium, chrome, chrome-beta, firefox, webkit, msedge",
  );
});
