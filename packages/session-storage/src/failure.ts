import { show, type ErrorCode } from "@pomkit/runtime";
import type { Refusal } from "./in-page";

/** Makes an error that says which call failed and points at the user's line. */
export type Fail = (code: ErrorCode, message: string, options?: ErrorOptions) => Error;

/** What sort of value this is, for a message that must not show the value. */
export function kindOf(value: unknown): string {
  if (value === undefined || value === null) return String(value);
  const tag = typeof value === "object" ? Object.prototype.toString.call(value).slice(8, -1) : typeof value;
  const name = tag === "Object" || tag === "Array" ? tag.toLowerCase() : tag.replace("bigint", "BigInt");
  return `${/^[aeio]/i.test(name) ? "an" : "a"} ${name}`;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return kindOf(value) === "an object";
}

export function refusedWrite({ key, reason }: Refusal, fail: Fail): Error {
  return reason === "QuotaExceededError"
    ? fail(
        "POMKIT_STORAGE_QUOTA",
        `The value of ${show(key)} exceeds the browser's sessionStorage quota. Nothing was written. Store less, or clear other keys first.`,
      )
    : fail("POMKIT_STORAGE_UNAVAILABLE", `The page refused the key ${show(key)} (${reason}). Nothing was written.`);
}
