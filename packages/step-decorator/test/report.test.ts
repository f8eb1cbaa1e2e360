import { allSteps, runPlaywright, type PlaywrightRun } from "@pomkit/test-support";
import { beforeAll, expect, test } from "vitest";

const pages = `
import { step } from "@pomkit/step-decorator";
export class Cart {
  @step async bare() {}
  @step() async called() {}
  @step("Pay now") async titled() {}
  @step({ timeout: 20 }) async slow() { await new Promise(() => {}); }
  @step("Boxed", { box: true }) async boxed() { await this.fails(); }
  @step async fails() { throw new Error("out of stock"); }
  @step((item: string, count: number) => \`Add \${count} \${item}\`) async add(item: string, count: number) {}
  @step async signIn(password: string) {}
  @step static async open() {}
  @step async #recount() {}
  async refresh() { await this.#recount(); }
}
export class GiftCart extends Cart {}
export const anonymous = [class { @step async run() {} }, class extends Cart {}] as const;
`;

const spec = `
import { test } from "@playwright/test";
import { withStep } from "@pomkit/step-decorator";
import { anonymous, Cart, GiftCart } from "./pages";
const cart = new Cart();
test("forms", async () => {
  await cart.bare();
  await cart.called();
  await cart.titled();
  await cart.add("tea", 2);
  await withStep("Plain function", () => 1);
});
test("the step is handed over", async () => {
  await withStep("Survey", async (step) => {
    await step.attach("answers", { body: step.titlePath.at(-1), contentType: "text/plain" });
    step.skip(true, "No survey today");
    throw new Error("not skipped");
  });
});
test("owners", async () => {
  await Cart.open();
  await GiftCart.open();
  await new GiftCart().bare();
  await cart.refresh();
  await new anonymous[0]().run();
  await new anonymous[1]().bare();
});
test.fail("plain failure", async () => {
  await cart.fails();
});
test.fail("boxed failure", async () => {
  await cart.boxed();
});
test.fail("boxed function", async () => {
  await withStep("Boxed function", () =>
    cart.fails(), { box: true });
});
test.fail("timeout", async () => {
  await cart.slow();
});
test("password", async () => {
  await cart.signIn(["hunter", 2].join(""));
});
`;

const setup = `
import { withStep } from "@pomkit/step-decorator";
import { Cart } from "./pages";
export default async () => {
  let runs = 0;
  await new Cart().bare();
  console.log("setup got", await withStep("Count", () => ++runs), "after", runs);
};
`;

let run: PlaywrightRun;
beforeAll(async () => {
  const files = { "pages.ts": pages, "a.spec.ts": spec, "setup.ts": setup };
  run = await runPlaywright(files, { config: { globalSetup: "./setup.ts" } });
});

const stepsOf = (title) => allSteps(run.test(title)).filter((step) => step.category === "test.step");
const at = (text) => ({ file: `${run.folder}/a.spec.ts`, line: run.lineOf("a.spec.ts", text) });

test("withStep hands its body the step, which can attach and skip", () => {
  expect(run.test("the step is handed over")).toMatchObject({
    status: "passed",
    attachments: [{ name: "answers", text: "Survey" }],
  });
});

test("each form gives its title, at the line of the call", () => {
  expect(stepsOf("forms")).toMatchObject([
    { title: "Cart.bare", location: at("cart.bare()") },
    { title: "Cart.called", location: at("cart.called()") },
    { title: "Pay now", location: at("cart.titled()") },
    { title: "Add 2 tea", location: at("cart.add(") },
    { title: "Plain function", location: at("Plain function") },
  ]);
});

test("static, inherited and private methods and anonymous classes get sensible titles", () => {
  const titles = stepsOf("owners").map((step) => step.title);
  expect(titles).toEqual(["Cart.open", "GiftCart.open", "GiftCart.bare", "Cart.#recount", "run", "Cart.bare"]);
});

test("without box, the step is at the call and the error at the throw", () => {
  expect(stepsOf("plain failure")[0]?.location).toMatchObject(at("await cart.fails()"));
  expect(run.test("plain failure").errors[0]?.location?.file).toBe(`${run.folder}/pages.ts`);
});

test.for([
  ["boxed failure", "cart.boxed()"],
  ["boxed function", "Boxed function"],
] as const)("with box, the step and the error are at the call: %s", ([title, call]) => {
  expect(stepsOf(title)[0]?.location).toMatchObject(at(call));
  expect(run.test(title).errors).toMatchObject([
    { message: expect.stringContaining("out of stock"), location: at(call) },
  ]);
});

test("options reach test.step", () => {
  expect(run.test("timeout").errors[0]?.message).toContain("Step timeout of 20ms exceeded");
});

test("arguments stay out of the report", () => {
  expect(stepsOf("password")[0]?.title).toBe("Cart.signIn");
  expect(JSON.stringify(run.test("password"))).not.toContain("hunter2");
});

test("in global setup a step runs once and returns its value", () => {
  expect(run.stdout).toContain("setup got 1 after 1");
});
