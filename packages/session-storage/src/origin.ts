import { show } from "@pomkit/runtime";
import { kindOf, type Fail } from "./failure";

/** A URL's origin as `location.origin` gives it, if it has one that can hold storage. */
export function originOf(url: unknown): string | undefined {
  if (typeof url !== "string" || !URL.canParse(url)) return undefined;
  const { protocol, host, origin } = new URL(url);
  if (protocol === "file:") return "file://";
  if (origin !== "null") return origin;
  return protocol.endsWith("-extension:") ? `${protocol}//${host}` : undefined;
}

/** Reads an `origin` option, which may be any URL on the origin. */
export function originOption(value: unknown, fail: Fail): string | undefined {
  const origin = originOf(value);
  if (origin !== undefined || value === undefined) return origin;
  // Credentials and the query of a URL may be secret.
  const shown = typeof value === "string" ? show(value.replace(/[^/]*@|[?#].*/gs, "")) : kindOf(value);
  throw fail("POMKIT_INVALID_ARGUMENT", `The origin must be a URL such as "https://shop.test", but it is ${shown}.`);
}
