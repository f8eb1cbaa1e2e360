import { expect as playwrightExpect, type Locator } from "@playwright/test";
import { $, $getByRole, BrowserInstance } from "@pomkit/components";
import { errorOf } from "@pomkit/test-support";
import { expect } from "vitest";
import { idsOf, testInNewContext as test } from "./on-page";

/** What Locator has that is neither an action nor a query of the browser, and that an element leaves to `locator`. */
const LEFT_TO_LOCATOR = ["description", "frameLocator", "page", "selectorForQuery", "within"];

test("an element lacks none of Locator's actions and queries", ({ page }) => {
  const names = Object.getOwnPropertyNames(Object.getPrototypeOf(page.locator("p"))).filter(
    (name) => !name.startsWith("_") && !LEFT_TO_LOCATOR.includes(name),
  );
  expect(names).toEqual(expect.arrayContaining(["click", "innerText", "getByRole"]));
  expect(names.filter((name) => !((name.startsWith("getBy") ? `$${name}` : name) in $("p")))).toEqual([]);
});

test("a method that a later Playwright adds to Locator arrives, and takes elements", async ({ page }) => {
  await page.setContent("<b></b><b></b><i></i>");
  const prototype = Object.getPrototypeOf(page.locator("p"));
  prototype.countWith = async function (this: Locator, other: Locator) {
    return (await this.count()) + (await other.count());
  };
  try {
    expect(await Reflect.get($("b"), "countWith").call($("b"), $("i"))).toBe(3);
  } finally {
    delete prototype.countWith;
  }
  expect(Reflect.get($("b"), "countWith")).toBeUndefined();
});

test("actions and queries reach the element with their arguments", async ({ page }) => {
  await page.setContent(`<input value="decoy"><form>
    <input name="text" onfocus="this.title='focused'" onblur="this.title='left'"><input type="checkbox"><input type="file">
    <select><option>a<option>b</select><p onclick="this.append('c')" onmouseenter="this.append('h')"><b>x</b></p></form>`);
  const { text, box, file, select, p } = $("form").with({
    text: $("[name=text]"),
    box: $getByRole("checkbox"),
    file: $("[type=file]"),
    select: $("select"),
    p: $("p"),
  });
  await text.fill("old");
  await text.selectText();
  await text.pressSequentially("new");
  await text.press("!");
  expect([await text.inputValue(), await text.getAttribute("title")]).toEqual(["new!", "focused"]);
  await text.clear();
  await text.blur();
  expect([await text.inputValue(), await text.getAttribute("title")]).toEqual(["", "left"]);
  await box.check();
  expect(await box.isChecked()).toBe(true);
  await box.uncheck();
  expect(await box.isChecked()).toBe(false);
  await file.setInputFiles({ name: "a.txt", mimeType: "text/plain", buffer: Buffer.from("a") });
  expect(await file.inputValue()).toContain("a.txt");
  expect(await select.selectOption("b")).toEqual(["b"]);
  await p.hover();
  await p.dblclick();
  await p.dispatchEvent("click");
  expect(await p.innerHTML()).toBe("<b>x</b>hccc");
  expect([await p.isVisible(), await text.isEditable(), await text.isDisabled()]).toEqual([true, true, false]);
  expect(await p.boundingBox()).toEqual(await page.locator("p").boundingBox());
});

test("dragTo and mask take elements as well as Locators", async ({ page }) => {
  await page.setContent(`<main><p draggable="true">drag</p>
    <div ondragover="event.preventDefault()" ondrop="this.append('!')">drop</div></main>`);
  await $("p").dragTo($("div"));
  await $("p").dragTo(page.locator("div"));
  expect(await $("div").getText()).toBe("drop!!");
  const masked = await $("main").screenshot({ mask: [$("p"), page.locator("div")] });
  expect(masked).toEqual(await page.locator("main").screenshot({ mask: [page.locator("p"), page.locator("div")] }));
  expect(masked).not.toEqual(await $("main").screenshot());
});

test("expect takes a message, and an extended expect for its matchers", async ({ page }) => {
  await page.setContent("<p>Hi</p>");
  const extended = playwrightExpect.extend({}).extend({
    async toHaveLength2(locator, length: number) {
      return { pass: (await locator.innerText()).length === length, message: () => "wrong length" };
    },
  });
  await $("p").expect(extended).toHaveLength2(2);
  expect((await errorOf(() => $("p").expect(extended, "Greeting").not.toHaveLength2(2))).message).toMatch(
    /Greeting\s+wrong length/,
  );
  expect((await errorOf(() => $("p").expect("Mine").toBeHidden({ timeout: 20 }))).message).toMatch(/^Mine/);
});

test("a handler gets the element on its own page, until it is removed", async ({ page, context }) => {
  await page.setContent(`<button>Go</button><dialog open><a onclick="this.parentNode.close()">Close</a></dialog>`);
  const banner = $("dialog").with({ close: $("a") });
  let calls = 0;
  await banner.addHandler(async (dialog) => {
    calls++;
    await dialog.close.click();
  });
  await context.newPage();
  await page.locator("button").click();
  BrowserInstance.withPage(page);
  await banner.evaluate((dialog: HTMLDialogElement) => dialog.show());
  await banner.removeHandler();
  await page.locator("button").click();
  expect([calls, await banner.isVisible()]).toEqual([1, true]);
});

const rows = $("li").with({ box: $("input") });
const markup = `<li id="a"><input id="in-a"><li id="b"><input id="in-b" disabled><li id="c"><input id="in-c">`;

test("getAll, map and filterElements keep each match's children, in order", async ({ page }) => {
  await page.setContent(markup);
  expect(await Promise.all((await rows.getAll()).map(({ box }) => idsOf(box)))).toEqual([["in-a"], ["in-b"], ["in-c"]]);
  expect(await rows.map(async (row, index) => `${index}${await row.getAttribute("id")}`)).toEqual(["0a", "1b", "2c"]);
  expect(await Promise.all((await rows.filterElements((row) => row.box.isEnabled())).map(idsOf))).toEqual([
    ["a"],
    ["c"],
  ]);
  expect(await $("p").getAll()).toEqual([]);
});

test("syncForEach finishes one callback before the next, and asyncForEach starts them all", async ({ page }) => {
  await page.setContent(markup);
  const events: string[] = [];
  const record = async (row: typeof rows) => {
    events.push("start");
    await row.count();
    events.push("end");
  };
  await rows.syncForEach(record);
  expect(events.splice(0).join()).toBe("start,end,start,end,start,end");
  await rows.asyncForEach(record);
  expect(events.join()).toBe("start,start,start,end,end,end");
});

test("getAll with a count waits for that many, or says how many there are", async ({ page }) => {
  await page.setContent(markup);
  const waiting = rows.getAll({ count: 4 });
  expect((await errorOf(() => rows.getAll({ count: 5, timeout: 500 }))).message).toMatch(/Expected: 5\s+Received: 3/);
  await page.evaluate(() => document.body.append(document.createElement("li")));
  expect(await waiting).toHaveLength(4);
  expect((await errorOf(() => rows.getAll({ count: -1 }))).code).toBe("POMKIT_INVALID_ARGUMENT");
});
