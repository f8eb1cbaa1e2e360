import { $, $frameLocator, $getByRole, $table, WebElement } from "@pomkit/components";
import { errorOf } from "@pomkit/test-support";
import { expect } from "vitest";
import { idsOf, test } from "./on-page";

const markup = `<li id="decoy"></li><main><ul><li id="one"></li></ul><ul><li id="two"></li></ul><select id="pick"></select></main>`;
const main = $("main").with({
  list: $("ul").with({
    items() {
      return $(`${this.selector} li`);
    },
  }),
});

test("selector, narrowSelector and parentsSelector are the chain, its last link and the rest", async ({ page }) => {
  await page.setContent(markup);
  const { selector, narrowSelector, parentsSelector } = main.list;
  expect([selector, narrowSelector, parentsSelector, main.parentsSelector]).toEqual(["main >> ul", "ul", "main", ""]);
  expect(await idsOf(main.list.items())).toEqual(["one", "two"]);
  expect(await idsOf(main.on(page).list.visible().last().items())).toEqual(["two"]);
  expect(main.$("dialog").portal().$("p").selector).toBe("dialog >> p");
});

test("a chain with no selector form says what to write", async ({ page }) => {
  const chains = [
    $getByRole("list"),
    main.hasText("a").list,
    $("iframe").contentFrame().$("p"),
    main.on(page.locator("a")),
  ];
  for (const element of chains) {
    expect(await errorOf(() => element.selector)).toMatchObject({
      code: "POMKIT_NO_SELECTOR",
      message: expect.stringContaining('write element.$("li")'),
    });
  }
  expect($getByRole("list").$("li").narrowSelector).toBe("li");
});

test("a member that was added after the first release gives way to the user's", async ({ page }) => {
  await page.setContent(markup);
  class WithChild extends WebElement {
    readonly selector = this.$("select");
  }
  class WithText extends WebElement {
    constructor(readonly selector: string) {
      super(`main ${selector}`);
    }
  }
  expect(await idsOf(new WithChild("main").first().selector)).toEqual(["pick"]);
  expect(new WithText("ul").first().selector).toBe("ul");
  expect(await idsOf(main.with({ narrowSelector: $("select") }).narrowSelector)).toEqual(["pick"]);
  expect(
    $table("table")
      .with({ rowWhere: () => "mine" })
      .rowWhere(),
  ).toBe("mine");
});

test("$frameLocator looks in one frame or, with no selector, in any", async ({ page }) => {
  await page.setContent(
    `<i id="decoy"></i><iframe srcdoc="<i id='one'></i>"></iframe><p><iframe srcdoc="<b id='two'></b>"></iframe>`,
  );
  expect(
    await $frameLocator()
      .with({ bold: $("b") })
      .bold.getAttribute("id"),
  ).toBe("two");
  expect(await $frameLocator("body > iframe").$("i").getAttribute("id")).toBe("one");
  expect(await $("p").$frameLocator("iframe").$("b").getAttribute("id")).toBe("two");
});

test("$ can be given to map", async ({ page }) => {
  await page.setContent(markup);
  expect(await Promise.all(["ul li", "select"].map($).map(idsOf))).toEqual([["one", "two"], ["pick"]]);
});
