import { step, withStep } from "@pomkit/step-decorator";
import { expectTypeOf, test } from "vitest";

test("a title function is checked against the method", () => {
  class Cart {
    @step((item: string) => `Add ${item}`)
    async add(item: string, count: number) {
      return item.repeat(count);
    }

    @step((item) => `Drop ${item.toUpperCase()}`)
    async drop(item: string) {
      return item;
    }

    // @ts-expect-error the method takes a string
    @step((item: number) => `Find ${item}`)
    async find(item: string) {
      return item;
    }

    @step
    async echo<Value>(value: Value) {
      return value;
    }
  }
  expectTypeOf(new Cart().add("tea", 1)).toEqualTypeOf<Promise<string>>();
  expectTypeOf(new Cart().echo([1])).toEqualTypeOf<Promise<number[]>>();
});

test("withStep has its body's type", () => {
  expectTypeOf(withStep("Count", async () => 1)).toEqualTypeOf<Promise<number>>();
  // @ts-expect-error not an option of test.step
  void withStep("Count", () => 1, { boxed: true });
});
