import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { route } from "@pomkit/page-object";
import { serve, sharedPageTest as test } from "@pomkit/test-support";
import { expect } from "vitest";
import { pageAt } from "./any-page";

const script = (name) => {
  const folder = dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));
  return `<script>${readFileSync(join(folder, "dist", `${name}.global.prod.js`), "utf8")}</script>`;
};

const app = `<div id="app"></div>${script("vue")}${script("vue-router")}<script>
  const Order = { template: \`<output>{{ JSON.stringify([$route.params, $route.query]) }}</output>
    <router-link :to="{ path: '/orders/8', query: { tab: 'a b' } }">Next</router-link>\` };
  const router = VueRouter.createRouter({
    history: VueRouter.createWebHashHistory(),
    routes: [{ path: "/orders/:id", component: Order }, { path: "/account", redirect: "/login" }, { path: "/login", component: { template: "Log in" } }],
  });
  Vue.createApp({ template: "<router-view />" }).use(router).mount("#app");
</script>`;

test.for([
  ["/index.html", "/#/orders/:id"],
  ["/index.html#/", "/orders/:id"],
])(
  "vue-router under %s gets the params and the query of %s",
  async ([base = "", pattern = ""], { page, onTestFinished }) => {
    const { origin, close } = await serve({ "/index.html": app });
    onTestFinished(close);
    const { navigation } = pageAt(page, origin + base, route(pattern));
    const query = { tab: "a&b c", tag: ["1", "ø"] };
    await navigation.gotoThisPage({ params: { id: "a/7" }, query, mustArrive: true });
    expect(JSON.parse(await page.locator("output").innerText())).toEqual([{ id: "a/7" }, query]);
    await page.getByRole("link", { name: "Next" }).click();
    await navigation.expectThisPage({ params: { id: 8 }, query: { tab: "a b" }, exact: true });
    await page.goto("about:blank");
    const account = pageAt(page, `${origin}/index.html`, "#/account", { navOptions: { mustArrive: true } });
    await expect(account.navigation.goto()).rejects.toThrow("index.html#/login");
  },
);
