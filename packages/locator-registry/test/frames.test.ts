import { createRegistryWithAccessors, defineLocators } from "@pomkit/locator-registry";
import { sharedPageTest as test } from "@pomkit/test-support";
import { expect } from "vitest";

const iframe = (html, name = "") =>
  `<iframe name="${name}" srcdoc="${html.replaceAll("&", "&amp;").replaceAll('"', "&quot;")}"></iframe>`;

test("a step picks the frame, nested frames both apply, and a last frame link is the element", async ({ page }) => {
  await page.setContent(
    `<b>page</b>${iframe("<b>first</b>")}${iframe(`<b>second</b>${iframe("<b>inner</b>")}`, "two")}`,
  );
  const { add, getNestedLocator } = createRegistryWithAccessors(page);
  add("frame").frameLocator("iframe").nth(1);
  add("frame.text").locator("b");
  add("frame.frame").frameLocator("iframe");
  add("frame.frame.text").locator("b");
  expect(await getNestedLocator("frame.text").textContent()).toBe("second");
  expect(await getNestedLocator("frame.frame.text").textContent()).toBe("inner");
  expect(await getNestedLocator("frame").getAttribute("name")).toBe("two");
});

test("paths in has and or work inside a frame", async ({ page }) => {
  await page.setContent(iframe("<p>plain</p><p><b>bold</b></p><i>italic</i>"));
  const { add, getNestedLocator } = createRegistryWithAccessors(page);
  add("frame").frameLocator("iframe");
  add("frame.bold").locator("b");
  add("frame.italic").locator("i");
  add("frame.line").locator("p").filter({ has: "frame.bold" }).or("frame.italic");
  expect(await getNestedLocator("frame.line").allTextContents()).toEqual(["bold", "italic"]);
});

const widget = defineLocators({
  badge: (l) => l.locator("b"),
  line: (l) => l.locator("p").filter({ has: "badge" }).first(),
  "line.menu": (l) => l.locator("menu").portal(),
  "line.menu.item": (l) => l.locator("li"),
});

test("one module finds its own element on every kind of root, and a portal its own document", async ({ page }) => {
  const line = (text) => `<p>decoy</p><p><b>${text}</b></p>`;
  await page.setContent(`${line("page")}<dialog open>${line("dialog")}</dialog><li>decoy</li><menu><li>page menu</li></menu>
    ${iframe(`${line("frame")}<aside>${line("aside")}</aside><menu><li>frame menu</li></menu>`)}`);
  // Not by its name, which Firefox may not have reported.
  const frame = (await (await page.locator("iframe").elementHandle()).contentFrame())!;
  const roots = [
    page,
    page.getByRole("dialog"),
    page.frameLocator("iframe"),
    page.frameLocator("iframe").locator("aside"),
    frame,
    frame.locator("aside"),
  ];
  const found: unknown[] = [];
  for (const root of roots) {
    const { registry, getNestedLocator } = createRegistryWithAccessors(root);
    registry.addAll(widget);
    found.push([await getNestedLocator("line").textContent(), await getNestedLocator("line.menu.item").textContent()]);
  }
  expect(found).toEqual([
    ["page", "page menu"],
    ["dialog", "page menu"],
    ["frame", "frame menu"],
    ["aside", "frame menu"],
    ["frame", "frame menu"],
    ["aside", "frame menu"],
  ]);
});

test("a portal under a frame link starts again from that frame", async ({ page }) => {
  await page.setContent(`<menu>page</menu>${iframe("<form></form><menu>frame</menu>")}`);
  const { add, getNestedLocator } = createRegistryWithAccessors(page);
  add("frame").frameLocator("iframe");
  add("frame.form").locator("form");
  add("frame.form.menu").locator("menu").portal();
  expect(await getNestedLocator("frame.form.menu").textContent()).toBe("frame");
});

test("frameLocator() with no selector finds an element in any frame", async ({ page }) => {
  await page.setContent(`<p>page</p>${iframe(`<p>outer</p>${iframe("<p><b>inner</b></p><dialog open>Hi</dialog>")}`)}`);
  const { add, getNestedLocator, getLocatorSchema } = createRegistryWithAccessors(page);
  add("any").frameLocator();
  add("any.bold").locator("b");
  add("any.line").locator("p").filter({ has: "any.bold" });
  add("any.line.dialog").getByRole("dialog").portal();
  expect(await getNestedLocator("any.line").textContent()).toBe("inner");
  expect(await getNestedLocator("any.line.dialog").textContent()).toBe("Hi");
  expect(await getNestedLocator("any").contentFrame().locator("b").textContent()).toBe("inner");
  expect(await getLocatorSchema("any.bold").update("any").frameLocator().getNestedLocator().count()).toBe(1);
  add("any.line.frames").frameLocator();
  expect(() => getNestedLocator("any.line.frames")).toThrow("cannot have a parent");
  add("second").frameLocator().nth(1);
  expect(() => getNestedLocator("second")).toThrow("takes no steps");
  expect(() => add("empty").frameLocator("")).toThrow("takes a selector");
});
