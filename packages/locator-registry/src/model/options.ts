import { invalidArgument, warnOfUnknownOptions } from "@pomkit/runtime";
import { isLocator, type Operand, type Options } from "./definition";

export function checkOperand(call: string, value: unknown): Operand {
  const isReference = typeof value === "object" && value !== null && "chain" in value && "from" in value;
  if (typeof value === "string" || isReference || isLocator(value)) return value as Operand;
  throw invalidArgument(call, "a Locator or a path", value);
}

/** Whether a value is an options object, as opposed to a RegExp, a Locator or an array. */
export function isOptions(value: unknown): value is Options {
  if ((value as object | null | undefined)?.constructor === Object) return true;
  return Object.prototype.toString.call(value) === "[object Object]" && !isLocator(value);
}

/** A checked, frozen copy, so that later changes to the original have no effect. */
export function copyOptions(call: string, options: unknown, known: readonly string[]): Options {
  if (!isOptions(options)) throw invalidArgument(`${call}()`, "an options object", options);
  warnOfUnknownOptions(`${call}()`, options, known);
  const copy = Object.freeze({ ...options });
  if (copy.has !== undefined) checkOperand(`${call}({ has })`, copy.has);
  if (copy.hasNot !== undefined) checkOperand(`${call}({ hasNot })`, copy.hasNot);
  return copy;
}
