import type { Locator } from "@playwright/test";
import { $, $getByRole, WebElement } from "@pomkit/components";
import { errorOf } from "@pomkit/test-support";
import { expect } from "vitest";
import { idsOf, test } from "./on-page";

const form = (id) => `<form id="${id}" aria-label="${id}"><input id="${id}-user" aria-label="User">
  <p id="${id}-p"><b id="${id}-b"></b></p><i id="${id}-i"></i><iframe srcdoc="<b id='${id}-framed'></b>"></iframe></form>`;
const markup = `<input aria-label="User"><p><b></b></p><i></i>${form("one")}<nav>${form("two")}</nav>`;

class Note extends WebElement {
  readonly bold = this.$("b");
}

class Form extends WebElement {
  readonly user = this.$getByLabel("User");
  readonly free = $("i");
  readonly note = new Note("p");
  readonly deep = this.note.$("b").or(this.free);
  readonly framed = this.$("iframe").contentFrame().$("b");
  readonly whenFilled = this.has(this.user).$("i");
  get italic() {
    return this.$("i");
  }
}

class Closures extends Form {
  readonly #hidden = this.$("b");
  readonly byTag = (tag: string) => this.$(tag);
  readonly parts = { all: [this.$("i")] };
  secret() {
    return this.#hidden;
  }
}

const ways = <Top extends Form>(top: Top, page): Top[] => [
  top.nth(1),
  top.filter({ has: "#two-i" }),
  top.on(page.locator("nav")),
  // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- the test shows that it is one
  top.last().with({ extra: $("u") }),
  $("nav").with({ top }).top,
  $("nav").$(top),
];

test.for([Form, Closures])("fields and getters of %o follow nth, filter, on and nesting", async (Class, { page }) => {
  await page.setContent(markup);
  const top = new Class("form");
  for (const two of ways(top, page)) {
    expect(two).toBeInstanceOf(Class);
    const children = [two.user, two.free, two.note.bold, two.deep, two.whenFilled, two.italic];
    const expected = [["two-user"], ["two-i"], ["two-b"], ["two-b", "two-i"], ["two-i"], ["two-i"]];
    expect(await Promise.all(children.map(idsOf))).toEqual(expected);
    expect(await idsOf(two.framed)).toEqual(["two-framed"]);
  }
  expect(await idsOf(top.free)).toEqual(["one-i", "two-i"]);
});

test("#private fields, arrow functions and nested containers follow too", async ({ page }) => {
  await page.setContent(markup);
  for (const two of ways(new Closures("form"), page)) {
    const found = await Promise.all([two.secret(), two.byTag("p"), two.parts.all[0]!].map(idsOf));
    expect(found).toEqual([["two-b"], ["two-p"], ["two-i"]]);
  }
});

test("fields and getters are named by their property path", () => {
  const { login } = $("main").with({ login: new Form("form") });
  expect([new Form("form"), new Form("form").user, login.note.bold, login.first().italic].map(String)).toEqual([
    "Form",
    "user",
    "login.note.bold",
    "login.italic",
  ]);
});

test("a class takes an element's place, and a constructor may have arguments of its own", async ({ page }) => {
  await page.setContent(markup);
  class Named extends WebElement {
    readonly part: WebElement;
    constructor(
      readonly label: string,
      tag: string,
    ) {
      super($getByRole("form", { name: label }));
      this.part = this.$(tag);
    }
  }
  const named = new Named("two", "i").first();
  expect([named.label, await idsOf(named.part)]).toEqual(["two", ["two-i"]]);
});

test("a collaborator that is passed to a constructor is shared by refinements", ({ page }) => {
  const app = { page, banner: $("header"), spinner: page.locator("i"), log: console.log.bind(console) };
  class Widget extends WebElement {
    constructor(
      selector: string,
      readonly shared: typeof app,
    ) {
      super(selector);
    }
  }
  expect(new Widget("p", app).first().shared).toBe(app);
});

test("a class that cannot follow a refinement says so, and never answers for the original", async () => {
  class Arrow extends WebElement {
    readonly part = () => this.$("b");
    constructor(tag = "form") {
      super(`main ${tag}`);
    }
  }
  class Private extends WebElement {
    readonly #tag: string;
    constructor(selector: string, tag: string) {
      super(selector);
      this.#tag = tag;
    }
    part() {
      return this.$(this.#tag);
    }
  }
  expect(await errorOf(() => new Arrow("p").first())).toMatchObject({
    code: "POMKIT_CANNOT_REFINE",
    message:
      'Arrow cannot be refined or nested: its field "part" would stay with the original element, and its constructor ' +
      "takes arguments of its own, so it cannot run again. Make that field a method or a getter.",
  });
  expect((await errorOf(() => new Private("p", "b").first())).message).toContain("its #private members");
});

test.for([Form, Closures])("an assignment to %o reaches later refinements, and no other element", (Class) => {
  const top = new Class("form");
  const early = top.first();
  top.timeout = 7;
  const late = top.first();
  late.pollRate = 3;
  expect([early.timeout, late.timeout, late.last().pollRate, top.pollRate]).toEqual([undefined, 7, 3, undefined]);
});

test("refining runs no constructor for a class of plain fields", () => {
  let runs = 0;
  class Counted extends WebElement {
    readonly run = ++runs;
    readonly bold = this.$("b");
  }
  expect([String(new Counted("p").first().hasText("a").bold), runs]).toEqual(["bold", 1]);
});

test("a method may override an action and call the original", async ({ page }) => {
  await page.setContent(markup);
  class Shouting extends WebElement {
    override async fill(text: string) {
      await super.fill(text.toUpperCase());
    }
  }
  await $("nav")
    .with({ user: new Shouting("input") })
    .user.fill("ada");
  expect(await page.locator("#two-user").inputValue()).toBe("ADA");
});

test("a field or an added member cannot take a name that is in use", async () => {
  class Bad extends WebElement {
    // @ts-expect-error click is an action
    readonly click = this.$("a");
  }
  expect((await errorOf(() => new Bad("p"))).code).toBe("POMKIT_RESERVED_NAME");
  expect((await errorOf(() => new Form("form").with({ user: $("b") }))).message).toContain("its class has one");
});

test("a closure made in the constructor acts on the page that on() gave, not on the current one", async ({
  page,
  context,
}) => {
  class Saving extends WebElement {
    save: () => Promise<void>;
    size = () => super.getAll();
    constructor() {
      super("form");
      const input = this.$("input");
      this.save = () => input.fill("saved");
    }
  }
  const other = await context.newPage();
  for (const each of [page, other]) await each.setContent("<form><input></form><form></form>");
  await new Saving().on(page).save();
  expect([await page.locator("input").inputValue(), await other.locator("input").inputValue()]).toEqual(["saved", ""]);
  expect(await new Saving().on(page).nth(1).size()).toHaveLength(1);
});

test("a field that cannot follow throws when it is used, and the rest of its class works", async ({ page }) => {
  await page.setContent(markup);
  class Named extends WebElement {
    readonly bold: () => WebElement;
    constructor(tag: string) {
      super(`body ${tag}`);
      const bold = this.$("b");
      this.bold = () => bold;
    }
  }
  const two = new Named("form").last();
  expect(await idsOf(two)).toEqual(["two"]);
  expect(await errorOf(() => two.bold())).toMatchObject({
    code: "POMKIT_CANNOT_REFINE",
    message: expect.stringContaining('its field "bold" would stay with the original element'),
  });
});

test("what a constructor builds on its target follows a refinement", async ({ page }) => {
  await page.setContent(markup);
  class OnLocator extends WebElement {
    readonly bold: Locator;
    constructor(root: Locator) {
      super(root);
      this.bold = root.locator("b");
    }
  }
  class OnElement extends WebElement {
    readonly bold: () => WebElement;
    constructor(root: WebElement) {
      super(root);
      this.bold = () => root.$("b");
    }
  }
  expect(await idsOf(new OnLocator(page.locator("form")).last().bold)).toEqual(["two-b"]);
  expect(await idsOf(new OnElement($("form")).last().bold())).toEqual(["two-b"]);
});

test("state that running the constructor again would lose is refused, and a callback from outside is kept", async () => {
  class Stateful extends WebElement {
    #tag = "b";
    onSave = () => "default";
    late?: () => WebElement;
    use(tag: string) {
      this.#tag = tag;
    }
    part() {
      return this.$(this.#tag);
    }
    prepare() {
      this.late = () => this.$("i");
    }
  }
  const top = new Stateful("form");
  expect(top.first().part().narrowSelector).toBe("b");
  top.use("i");
  top.prepare();
  top.onSave = () => "mine";
  expect((await errorOf(() => top.first().part())).message).toContain('what "use" stored in a #private member');
  expect((await errorOf(() => top.first().late)).message).toContain("the constructor did not make it");
  expect(top.first().onSave()).toBe("mine");
});

test("a subclass can override any action", async ({ page }) => {
  await page.setContent(markup);
  class Patient extends WebElement {
    override waitFor() {
      return super.waitFor({ state: "attached" });
    }
    override pressSequentially(text: string) {
      return super.pressSequentially(`${text}!`);
    }
  }
  await new Patient("#two-i").waitFor();
  await new Patient("input").last().pressSequentially("hi");
  expect(await page.locator("#two-user").inputValue()).toBe("hi!");
});
