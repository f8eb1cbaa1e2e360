// A page as a trace holds it: each element is [tag, attributes, ...children].
import { REDACTED } from "../../redactions";
import { findInField } from "../find/fields";
import type { Find } from "../find/kind";
import { kindOfElement } from "../find/text";
import type { Secrets } from "../secrets";
import { cleanText, isFields, mapFields, mapItems, textOf, type Fields } from "./data";

const VALUE = "__playwright_value_";
/** A page's looks depend on these. */
const NAMES = /^(?:class|id|for|type|rel|role|slot|part|media|d|viewBox|xmlns|width|height|__playwright_.*)$/;

/** A common word stays in a selector, and changes in an address as it does in the request for it. */
export const cleanStyles = (css: string, secrets: Secrets): string =>
  secrets.clean(css, "name").replace(/(?<=url\(|@import ["'])[^)\n;]+/g, (address) => secrets.clean(address));

type OnPassword = (value: string, isTarget: boolean) => void;

function cleanAttributes(tag: string, attributes: Fields, secrets: Secrets, onPassword: OnPassword): Fields {
  const isField = /^(?:INPUT|TEXTAREA|META)$/.test(tag) && secrets.findsCredentials;
  const kind = isField ? kindOfElement((name) => textOf(attributes[name])) : undefined;
  if (kind === "password") onPassword(textOf(attributes[VALUE]), "__playwright_target__" in attributes);
  return mapFields(attributes, (value, name) => {
    if (typeof value !== "string" || value === "" || value.startsWith("/snapshot/")) return value;
    if (name === VALUE || name === "value" || name === "content") {
      if (isField && secrets.typed.has(value)) return REDACTED;
      return secrets.clean(value, "text", kind ? [{ start: 0, end: value.length, kind }] : []);
    }
    if (name === "style" || name.startsWith("__playwright_style_sheet")) return cleanStyles(value, secrets);
    if (NAMES.test(name) && !name.includes("src")) return secrets.clean(value, "name");
    const finds: Find[] = findInField(name, value);
    return finds.length > 0 ? secrets.clean(value, "text", finds) : cleanText(value, secrets);
  });
}

export function cleanNode(node: unknown, secrets: Secrets, onPassword: OnPassword, parent = ""): unknown {
  if (typeof node === "string") return parent === "STYLE" ? cleanStyles(node, secrets) : cleanText(node, secrets);
  // Anything else refers to a node of an earlier snapshot.
  if (!Array.isArray(node) || typeof node[0] !== "string") return node;
  const tag = node[0].toUpperCase();
  return mapItems(node, (part, index) => {
    if (index === 0) return part;
    return isFields(part) ? cleanAttributes(tag, part, secrets, onPassword) : cleanNode(part, secrets, onPassword, tag);
  });
}
