import { invalidArgument } from "@pomkit/runtime";

export function checkFunction(call: string, value: unknown): void {
  if (typeof value !== "function") throw invalidArgument(call, "a function", value);
}
