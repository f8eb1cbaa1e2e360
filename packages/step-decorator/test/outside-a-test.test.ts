import { step, withStep } from "@pomkit/step-decorator";
import { errorOf } from "@pomkit/test-support";
import { expect, test } from "vitest";

class Counter {
  calls: unknown[][] = [];

  @step
  async record(first: unknown, second: unknown) {
    this.calls.push([first, second]);
    return this;
  }

  @step({ box: true })
  async fail(error: Error) {
    throw error;
  }
}

test("a method runs once, with its this, arguments and result unchanged", async () => {
  const counter = new Counter();
  expect(await counter.record("a", undefined)).toBe(counter);
  expect(counter.calls).toEqual([["a", undefined]]);
});

test("a body can skip the rest of itself, and attach", async () => {
  const reached: string[] = [];
  const result = await withStep("Survey", async (survey) => {
    await survey.attach("answers", { body: "none" });
    survey.skip(false);
    reached.push(...survey.titlePath);
    survey.skip(true, "No survey today");
    return reached.push("too far");
  });
  expect([result, reached]).toEqual([undefined, ["Survey"]]);
});

test("a body keeps the default of its parameter", async () => {
  const load = (tries = 3) => tries;
  expect(await withStep("Load", load)).toBe(3);
});

test("the error is the one that was thrown", async () => {
  const error = new RangeError("no");
  await expect(new Counter().fail(error)).rejects.toBe(error);
});

test("a method keeps its name and length", () => {
  expect([Counter.prototype.record.name, Counter.prototype.record.length]).toEqual(["record", 2]);
});

test("withStep returns the body's value, and rejects with what it throws", async () => {
  expect(await withStep("Sum", () => 1 + 2)).toBe(3);
  await expect(withStep("Parse", () => JSON.parse("{"))).rejects.toBeInstanceOf(SyntaxError);
});

test("a getter is refused when the class is defined", async () => {
  const error = await errorOf(
    () =>
      class {
        // @ts-expect-error a getter is not a method
        @step get total() {
          return Date.now();
        }
      },
  );
  expect(error).toMatchObject({
    code: "POMKIT_INVALID_STEP",
    message: '@step decorates methods, and "total" is not one. Make it an async method.',
  });
});

test("a title that is not text is refused", async () => {
  // @ts-expect-error the title is missing
  await expect(withStep(undefined, () => 1)).rejects.toThrow("A step's title must be a string, but it is undefined.");
});
