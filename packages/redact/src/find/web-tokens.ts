import type { Find } from "./kind";

/** The parts after the first are optional only so that a long run of Base64 is passed once. */
const CANDIDATE = /(ey[JA][\w-]{8,})(\.[\w-]*\.[\w-]*(?:\.[\w-]{16,}\.[\w-]{16,})?)?/g;
const LONGEST_HEADER = 8000;

const isHeader = (text: string): boolean => /^\{\s*".*\}\s*$/s.test(Buffer.from(text, "base64url").toString());

/** JSON Web Tokens, signed or encrypted. */
export function findWebTokens(text: string): Find[] {
  if (text.length < 13 || !/ey[JA]/.test(text)) return [];
  const finds: Find[] = [];
  for (const { 1: run = "", 2: rest, index } of text.matchAll(CANDIDATE)) {
    if (rest === undefined) continue;
    // A prefix may look like a start too, as `keyA_` does.
    const tail = run.slice(-LONGEST_HEADER);
    const header = Array.from(tail.matchAll(/ey[JA]/g), (start) => tail.slice(start.index)).find(isHeader);
    const end = index + run.length;
    if (header) finds.push({ start: end - header.length, end: end + rest.length, kind: "named" });
  }
  return finds;
}
