// A page as a trace holds it: each element is [tag, attributes, ...children].
import { findInField } from "../find/fields";
import type { Find } from "../find/kind";
import { kindOfElement } from "../find/text";
import { REDACTED } from "../match/spans";
import type { Visitor } from "../secrets/visitor";
import { visitText, isFields, mapFields, mapItems, textOf, type Fields } from "./data";

const VALUE = "__playwright_value_";
/** A page's looks depend on these. */
const NAMES = /^(?:class|id|for|type|rel|role|slot|part|media|d|viewBox|xmlns|width|height|__playwright_.*)$/;

/** A common word stays in a selector, and changes in an address as it does in the request for it. */
export const visitStyles = (css: string, visitor: Visitor): string =>
  visitor.visit(css, "name").replace(/(?<=url\(|@import ["'])[^)\n;]+/g, (address) => visitor.visit(address));

type OnPassword = (value: string, isTarget: boolean) => void;

function visitAttributes(tag: string, attributes: Fields, visitor: Visitor, onPassword: OnPassword): Fields {
  const isField = /^(?:INPUT|TEXTAREA|META)$/.test(tag) && visitor.secrets.findsCredentials;
  const kind = isField ? kindOfElement((name) => textOf(attributes[name])) : undefined;
  if (kind === "password") onPassword(textOf(attributes[VALUE]), "__playwright_target__" in attributes);
  return mapFields(attributes, (value, name) => {
    if (typeof value !== "string" || value === "" || value.startsWith("/snapshot/")) return value;
    if (name === VALUE || name === "value" || name === "content") {
      if (isField && visitor.secrets.typed.has(value)) return REDACTED;
      return visitor.visit(value, "text", kind ? [{ start: 0, end: value.length, kind }] : []);
    }
    if (name === "style" || name.startsWith("__playwright_style_sheet")) return visitStyles(value, visitor);
    if (NAMES.test(name) && !name.includes("src")) return visitor.visit(value, "name");
    const finds: Find[] = findInField(name, value);
    return finds.length > 0 ? visitor.visit(value, "text", finds) : visitText(value, visitor);
  });
}

export function visitNode(node: unknown, visitor: Visitor, onPassword: OnPassword, parent = ""): unknown {
  if (typeof node === "string") return parent === "STYLE" ? visitStyles(node, visitor) : visitText(node, visitor);
  // Anything else refers to a node of an earlier snapshot.
  if (!Array.isArray(node) || typeof node[0] !== "string") return node;
  const tag = node[0].toUpperCase();
  return mapItems(node, (part, index) => {
    if (index === 0) return part;
    return isFields(part) ? visitAttributes(tag, part, visitor, onPassword) : visitNode(part, visitor, onPassword, tag);
  });
}
