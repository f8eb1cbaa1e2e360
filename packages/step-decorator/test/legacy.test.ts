import { readFileSync } from "node:fs";
import { allSteps, runPlaywright, typeCheck } from "@pomkit/test-support";
import { expect, test } from "vitest";

const source = `
import { step } from "@pomkit/step-decorator";
export class Cart {
  total = 4;
  @step async bare() { return this.total; }
  @step() static async called() {}
  @step("Pay now", { box: true }) async titled() {}
  @step((item: string) => \`Add \${item}\`) async add(item: string, count = 1) {}
}
`;

// Playwright's own transform ignores experimentalDecorators, so tsc compiles these.
test("legacy decorators compile and report steps", async () => {
  const compiled = await typeCheck({ "cart.ts": source }, { experimentalDecorators: true });
  expect(compiled.stdout).toBe("");
  const run = await runPlaywright({
    "cart.js": readFileSync(`${compiled.folder}/out/cart.js`, "utf8"),
    "a.spec.ts": `
      import { expect, test } from "@playwright/test";
      import { Cart } from "./cart.js";
      test("legacy", async () => {
        expect(await new Cart().bare()).toBe(4);
        await Cart.called();
        await new Cart().titled();
        await new Cart().add("tea");
      });`,
  });
  expect(run.test("legacy").status).toBe("passed");
  const steps = allSteps(run.test("legacy")).filter((step) => step.category === "test.step");
  expect(steps.map((step) => step.title)).toEqual(["Cart.bare", "Cart.called", "Pay now", "Add tea"]);
});

test.for([true, false])("the compiler says to make it async (legacy: %s)", async (experimentalDecorators) => {
  const members = [
    "@step a() { return 1; }",
    "@step() b() {}",
    '@step("C") get c() { return 1; }',
    "@step get d() { return Promise.resolve(1); }",
    "@step((n: number) => `${n}`) e(n: number) {}",
  ];
  const text = `import { step } from "@pomkit/step-decorator"; export class A {\n${members.join("\n")}\n}`;
  const { stdout } = await typeCheck({ "a.ts": text }, { experimentalDecorators, noEmit: true });
  // TS1241 is "unable to resolve the decorator". A follow-up about its return type may come after it.
  const errors = stdout.split(/^(?=a\.ts)/m).filter((error) => error.includes("TS1241"));
  expect(errors.map((error) => [/\((\d+),/.exec(error)?.[1], error.includes("make it async")])).toEqual([
    ["2", true],
    ["3", true],
    ["4", true],
    ["5", true],
    ["6", true],
  ]);
});
