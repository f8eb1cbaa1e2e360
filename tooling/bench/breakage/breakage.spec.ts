// Breaks one link at a time on the demo's pages, and scores the doctor against what was done.
import { mkdirSync, writeFileSync } from "node:fs";
import type { ElementHandle, Page } from "@playwright/test";
import { locate, locatorTree, type Chain } from "@pomkit/locator-registry/core";
import { HelpPage } from "../../../apps/demo-tests/pages/help.page";
import { HomePage } from "../../../apps/demo-tests/pages/home.page";
import { OrderPage } from "../../../apps/demo-tests/pages/order.page";
import { TodoPage } from "../../../apps/demo-tests/pages/todo.page";
import { diagnose, expect, test, type Diagnosis, type LocatorRegistry } from "pomkit";
import { applyChange, changeFor, WAYS } from "./changes";

type Subject = Pick<LocatorRegistry<string>, "getLocatorSchema" | typeof locatorTree>;

const todoIn = (framework: "vanillajs" | "react") => async (page: Page) => {
  const todos = new TodoPage(page, framework);
  await todos.navigation.gotoThisPage();
  if ((await todos.titles.count()) === 0) await todos.addTodos("Buy tea");
  // The delete button shows only under the pointer.
  await page.addStyleTag({ content: "li button { display: block !important; min-width: 9px; min-height: 9px }" });
  return todos;
};

/** Each opens a fresh page in a state where its paths are present. */
const PAGES: Record<string, (page: Page) => Promise<unknown>> = {
  "TodoMVC (vanillajs)": todoIn("vanillajs"),
  "TodoMVC (react)": todoIn("react"),
  Home: async (page) => {
    const home = new HomePage(page);
    await home.navigation.gotoThisPage();
    await home.subscribe("tea@shop.test");
    return home;
  },
  Order: async (page) => {
    const order = new OrderPage(page);
    await order.navigation.gotoThisPage({ params: { id: 7 } });
    await order.getNestedLocator("main.form.button@save").click();
    await order.pay("TEA");
    return order;
  },
  Help: async (page) => {
    const help = new HelpPage(page);
    await help.navigation.gotoThisPage();
    return help;
  },
};

/** Whether a test that needs this one visible element would pass. */
async function works(page: Page, chain: Chain): Promise<boolean> {
  const locator = locate(page, chain);
  return (await locator.isVisible().catch(() => false)) && (await locator.boundingBox()) !== null;
}

async function score({ brokenAt, suggestions: [first] }: Diagnosis, path: string, element: ElementHandle) {
  const isIt = await first?.locator.evaluate((found, wanted) => found === wanted, element).catch(() => false);
  return { blamed: brokenAt === path, brokenAt, suggested: first?.code, isIt: isIt ?? false };
}

for (const [name, open] of Object.entries(PAGES)) {
  test(name, async ({ page }) => {
    const tree = ((await open(page)) as Subject)[locatorTree]();
    const present: string[] = [];
    // The header is the same on every shop page, and is counted once.
    for (const path of tree.paths().filter((each) => name === "Home" || !each.startsWith("header"))) {
      if (await works(page, tree.chain(path))) present.push(path);
    }
    const results = [];
    for (const path of present) {
      const [link] = tree.chain(path).slice(-1);
      // The test is after the deepest element below the broken link, as a real one would be.
      const [leaf = path] = present
        .filter((each) => each.startsWith(`${path}.`))
        .sort((a, b) => tree.chain(b).length - tree.chain(a).length);
      for (const way of WAYS) {
        const change = link && changeFor(way, link.definition);
        // Repeats at or under a many() are declared to be fine.
        if (!change || (way === "duplicated" && tree.chain(leaf).some(({ definition }) => definition.many))) continue;
        const subject = (await open(page)) as Subject;
        const element = (await locate(page, tree.chain(path)).elementHandle()) as ElementHandle<HTMLElement>;
        await element.evaluate(applyChange, change);
        if (await works(page, tree.chain(leaf))) continue;
        const whole = await score(await diagnose(subject, leaf), path, element);
        const alone = await score(await diagnose(subject.getLocatorSchema(leaf)), path, element);
        results.push({ page: name, path, way, whole, alone });
      }
    }
    expect(results).not.toEqual([]);
    mkdirSync(".scratch/breakage", { recursive: true });
    writeFileSync(`.scratch/breakage/${name}.json`, JSON.stringify(results));
  });
}
