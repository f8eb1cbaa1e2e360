import "reflect-metadata";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { step, withStep } from "@pomkit/step-decorator";
import { runNode, warningsOf, writeScratch } from "@pomkit/test-support";
import { expect, test } from "vitest";

test("the method keeps what an inner decorator put on it", () => {
  const PHRASE = Symbol("phrase");
  const tag = (method: object, context: ClassMethodDecoratorContext) => {
    Object.defineProperty(Object.assign(method, { [PHRASE]: "I pay" }), "hidden", { value: context.name });
    Reflect.defineMetadata("role", "buyer", method);
  };
  class Cart {
    @step
    @tag
    async pay(amount: number) {
      return amount;
    }
  }
  const pay: any = Reflect.get(Cart.prototype, "pay");
  expect([pay[PHRASE], pay.hidden, Reflect.getOwnMetadata("role", pay)]).toEqual(["I pay", "pay", "buyer"]);
  expect([pay.name, pay.length]).toEqual(["pay", 1]);
});

test("an option that a step would ignore gets a warning", async () => {
  const warnings = await warningsOf(() => withStep("Pay", () => 1, { boxed: true } as object));
  expect(warnings).toEqual([expect.stringContaining('"boxed". The nearest is "box"')]);
});

test("playwright-bdd finds and runs its steps, with @step above or below its decorators", async () => {
  const cwd = writeScratch({
    "cart.feature":
      "Feature: Cart\n  Scenario: Paying\n    Given I add 2 teas\n    When I pay\n    Then I have paid for 2\n",
    "steps.ts": `
      import { expect } from "@playwright/test";
      import { step } from "@pomkit/step-decorator";
      import { test as base } from "playwright-bdd";
      import { Fixture, Given, Then, When } from "playwright-bdd/decorators";
      @Fixture("cart")
      class Cart {
        teas = 0;
        paid = 0;
        @step((count) => "Add " + count) @Given("I add {int} teas") async add(count) { this.teas += count; }
        @step @When("I pay") async pay() { this.paid = this.teas; }
        @Then("I have paid for {int}") @step async check(count) { expect(this.paid).toBe(count); await this.pay(); }
      }
      export const test = base.extend({ cart: ({}, use) => use(new Cart()) });`,
    "playwright.config.ts": `
      import { defineBddConfig } from "playwright-bdd";
      export default {
        testDir: defineBddConfig({ features: "*.feature", steps: "steps.ts" }),
        outputDir: "results",
        build: { external: ["**/packages/*/dist/**"] },
        reporter: "json",
      };`,
  });
  const require = createRequire(import.meta.url);
  const manifest = require.resolve("playwright-bdd/package.json");
  const generated = await runNode([join(dirname(manifest), require(manifest).bin.bddgen)], { cwd });
  expect(generated).toMatchObject({ exitCode: 0 });
  const { stdout } = await runNode([require.resolve("@playwright/test/cli"), "test"], { cwd });
  const { status, steps } = JSON.parse(stdout).suites[0].suites[0].specs[0].tests[0].results[0];
  const titles = (step) => [step.title, ...(step.steps ?? []).flatMap(titles)];
  expect([status, steps.map(titles)]).toEqual([
    "passed",
    [["Given I add 2 teas"], ["When I pay"], ["Then I have paid for 2", "Cart.check", "Cart.pay"]],
  ]);
});
