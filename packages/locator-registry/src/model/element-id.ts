import { attributeSelector } from "@pomkit/runtime";

const PLAIN_ID = /^[A-Za-z_][\w-]*$/;

/** An id without the `#` or `id=` that users may put before it. */
export function bareId(id: string): string {
  return id.replace(/^(#|id=)/, "");
}

/** The selector for `getById`. */
export function idSelector(id: string | RegExp): string {
  if (typeof id !== "string") return idPatternSelector(id);
  const bare = bareId(id);
  return PLAIN_ID.test(bare) ? `#${bare}` : attributeSelector("id", bare);
}

/** Our one use of Playwright's internals: no public selector matches an attribute against a RegExp. */
function idPatternSelector(pattern: RegExp): string {
  // Playwright splits a selector at `>>` outside quotes, so those characters go in as hexadecimal escapes.
  const source = pattern.source.replace(/\\?["'`]|(?<=>)>|(\\.)/gs, (text, otherEscape?: string) => {
    return otherEscape ?? `\\x${text.charCodeAt(text.length - 1).toString(16)}`;
  });
  // Without `g`, a sticky pattern would carry its position from one element to the next.
  const flags = pattern.sticky && !pattern.global ? `${pattern.flags}g` : pattern.flags;
  return `internal:attr=[id=/${source}/${flags}]`;
}
