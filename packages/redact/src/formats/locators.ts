// The doctor's hidden attachments, from which `pomkit-fix` prints, edits and writes the locator memory.
import { REDACTED } from "../match/spans";
import type { Visitor } from "../secrets/visitor";
import { isFields, mapFields, mapItems } from "./data";

export const isLocatorData = (attachment: string): boolean => attachment.startsWith("_locator-");

const KEPT = /^(?:file|fault|confidence|action|tag|digest|passage)$/;
/** Names from the user's code, and what the page's markup calls its parts. */
const NAMES = /^(?:owner|path|paths|used|after|role|type|narrowedBy)$/;

function walk(value: unknown, visitor: Visitor, key: string, isName: boolean): unknown {
  if (Array.isArray(value)) return mapItems(value, (item) => walk(item, visitor, key, isName));
  if (isFields(value)) {
    // A record's `label` and a usage report's `name` are a class's, and an element's are text on the page.
    const className = "code" in value ? "label" : "paths" in value ? "name" : undefined;
    return mapFields(value, (field, name) => walk(field, visitor, name, NAMES.test(name) || name === className));
  }
  if (typeof value !== "string" || KEPT.test(key)) return value;
  // The doctor cuts a page's texts at either end.
  return visitor
    .visit(value, isName && !value.includes("(") ? "name" : "source")
    .replace(/[\w+/=.~-]{8,}/g, (word) => (visitor.secrets.isFragment(word) ? REDACTED : word));
}

/** The same JSON with the same keys, or `undefined` if the text is no JSON. */
export function visitLocatorData(json: string, visitor: Visitor): string | undefined {
  let data: unknown;
  try {
    data = JSON.parse(json);
  } catch {
    return undefined;
  }
  const cleaned = walk(data, visitor, "", false);
  return cleaned === data ? json : JSON.stringify(cleaned);
}
