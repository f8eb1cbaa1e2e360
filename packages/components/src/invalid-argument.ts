import { PomkitError, show } from "@pomkit/runtime";

/** The error for a value of the wrong kind. */
export function invalidArgument(call: string, expected: string, received: unknown): Error {
  return new PomkitError("POMKIT_INVALID_ARGUMENT", `${call} takes ${expected}, but got ${show(received)}.`);
}

export function checkFunction(call: string, value: unknown): void {
  if (typeof value !== "function") throw invalidArgument(call, "a function", value);
}

// By tag rather than instanceof, which fails for a RegExp from another realm, as under Jest.
export function isText(value: unknown): value is string | RegExp {
  return typeof value === "string" || Object.prototype.toString.call(value) === "[object RegExp]";
}

/** Refuses anything but an object with these keys, so that a misspelt option is never ignored. */
export function checkOptions(call: string, options: unknown, known: readonly string[]): void {
  if (typeof options === "object" && options !== null && Object.keys(options).every((key) => known.includes(key)))
    return;
  throw invalidArgument(call, `an object with any of ${known.join(", ")}`, options);
}
