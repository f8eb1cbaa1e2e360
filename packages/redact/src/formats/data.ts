// Visits plain data and JSON text by the names of their fields. The shape stays, and what does not change is not copied.
import { isUtf8 } from "node:buffer";
import { findInField, isStore, LOGIN } from "../find/fields";
import { kindOfField, kindOfStored, mayTell, namesPassword } from "../find/names";
import { holdsEntries } from "../find/text";
import { REDACTED } from "../match/spans";
import type { Visitor } from "../secrets/visitor";
import { mayBeJson, rewriteJson } from "./json-text";

export type Fields = Record<string, unknown>;

export const isFields = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;

export const textOf = (value: unknown): string => (typeof value === "string" ? value : "");

export function mapItems(items: unknown[], change: (item: unknown, index: number) => unknown): unknown[] {
  let copy = items;
  for (let index = 0; index < items.length; index++) {
    const changed = change(items[index], index);
    if (Object.is(changed, items[index])) continue;
    if (copy === items) copy = [...items];
    copy[index] = changed;
  }
  return copy;
}

export function mapFields(fields: Fields, change: (value: unknown, key: string) => unknown): Fields {
  let copy = fields;
  for (const key of Object.keys(fields)) {
    const value = fields[key];
    const changed = change(value, key);
    if (Object.is(changed, value)) continue;
    if (copy === fields) copy = { ...fields };
    copy[key] = changed;
  }
  return copy;
}

/** Where a value stands: under which name, in what. */
interface Place {
  name: string;
  within: string;
  /** In JSON text, where the keys are cleaned apart from the values. */
  keepsKeys?: boolean | undefined;
}

/** Keys that add nothing to the name above them, as in `{ token: { value } }` and in what `evaluate` sends. */
const isWrapper = (key: string): boolean => key === "value" || (key.length === 1 && "snao".includes(key));
const MAY_BE_BASE64 = new Set(["base64", "buffer", "body", "postData", "binary", "b"]);
/** A key that a program could depend on. */
const PROPERTY = /^_?[a-z]+(?:[A-Z]+[a-z]+)*[A-Z]*$/;
/** Playwright's reference to a page or a frame. */
const REFERENCE = /^[a-z-]+@[\da-f]{32}$/;

const visitKey = (key: string, visitor: Visitor): string =>
  key.length <= 24 && PROPERTY.test(key) ? key : visitor.visit(key, "name");

/** Base64 of text. That of anything else stays as it is. */
export function visitBase64(data: string, visitor: Visitor): string {
  const bytes = Buffer.from(data, "base64");
  const text = isUtf8(bytes) ? bytes.toString() : "";
  const cleaned = visitText(text, visitor);
  return cleaned === text ? data : Buffer.from(cleaned).toString("base64");
}

const isBase64 = (name: string, text: string): boolean =>
  MAY_BE_BASE64.has(name) && text.length % 4 === 0 && /^[A-Za-z\d+/]+={0,2}$/.test(text);

/**
 * Whether a string means more here than its own name and text show: it is encoded, or it says what the fields beside it
 * are. What is built on this file may leave out only data that has no such string.
 */
export function needsContext(name: string, text: string): boolean {
  if (name === "name" || name === "key" || name === "k") return mayTell(text) || mayBeJson(text);
  return name === "domain" || (name === "role" && text === "textbox") || mayBeJson(text) || isBase64(name, text);
}

function visitString(text: string, visitor: Visitor, { name, within }: Place): string {
  if (text === "" || (text[text.length - 33] === "@" && REFERENCE.test(text))) return text;
  // The viewer serves a page's resources with these headers.
  if (name[7] === "-" && /^content-(?:type|length|encoding)$/i.test(name)) return visitor.visit(text, "name");
  if (isBase64(name, text)) {
    const cleaned = visitBase64(text, visitor);
    if (cleaned !== text) return cleaned;
    if (text.length > 100) return visitor.visit(text, "name");
  }
  const finds = visitor.secrets.findsCredentials ? findInField(name, text, within) : [];
  const isHidden = finds.length > 0 && finds.some(({ kind }) => kind !== "suspect");
  const json = isHidden ? undefined : visitJson(text, visitor);
  return json ?? visitor.visit(text, "text", finds);
}

/** A number cannot hold a mark, so one that is a secret as a whole becomes a string. */
function visitNumber(number: number, visitor: Visitor, { name }: Place): number | string {
  const text = String(number);
  const isNamed = visitor.secrets.findsCredentials && kindOfField(name) === "named" && /^\d{4,}$/.test(text);
  if (isNamed) visitor.learn?.(text, "named");
  return isNamed || visitor.visit(text) === REDACTED ? REDACTED : number;
}

function visitFields(fields: Fields, visitor: Visitor, place: Place, isItem: boolean): Fields {
  const { keepsKeys } = place;
  // A header, a cookie, a stored entry, or a property of what `evaluate` sends.
  const nameKey = "value" in fields ? (typeof fields.name === "string" ? "name" : "key") : "v" in fields ? "k" : "";
  const pairName = nameKey && fields[nameKey];
  // In a list of cookies, only the values are cookies.
  const within = isItem && isStore(place.name) ? "" : place.name;
  const isCookie = nameKey === "name" && typeof fields.domain === "string";
  if (isCookie && visitor.secrets.findsCredentials) {
    const value = textOf(fields.value);
    visitor.learn?.(value, kindOfStored(textOf(pairName), value, fields.httpOnly === true));
  }
  // The login's own key may be in an envelope, but not in a list of records.
  const inner = place.within === LOGIN && !isItem && /^(?:data|result|user|session)$/.test(within) ? LOGIN : within;
  const cleaned = mapFields(fields, (value, key) => {
    if (typeof pairName === "string" && nameKey) {
      if (key === nameKey) return visitor.visit(pairName, "name");
      if (key === "value" || key === "v")
        return walk(value, visitor, { name: pairName, within: place.name, keepsKeys });
    }
    if (key === "text" && fields.role === "textbox" && typeof value === "string" && visitor.secrets.findsCredentials) {
      if (namesPassword(textOf(fields.name))) visitor.learn?.(value, "password");
      if (visitor.secrets.typed.has(value)) return REDACTED;
    }
    // `v` alone is how `evaluate` sends `undefined` and `null`.
    if (key === "v" && /^(?:undefined|null|NaN)$/.test(textOf(value))) return value;
    return walk(value, visitor, isWrapper(key) ? place : { name: key, within: inner, keepsKeys });
  });
  if (keepsKeys || Object.keys(cleaned).every((key) => visitKey(key, visitor) === key)) return cleaned;
  return Object.fromEntries(Object.entries(cleaned).map(([key, value]) => [visitKey(key, visitor), value]));
}

function walk(value: unknown, visitor: Visitor, place: Place, isItem = false): unknown {
  if (typeof value === "string") return visitString(value, visitor, place);
  if (typeof value === "number") return visitNumber(value, visitor, place);
  if (isFields(value)) return visitFields(value, visitor, place, isItem);
  if (!Array.isArray(value)) return value;
  // Headers as entries.
  if (value.length === 2 && typeof value[0] === "string" && isItem && /headers$/i.test(place.name))
    return mapItems(value, (item, index) =>
      index === 0 ? item : walk(item, visitor, { ...place, name: textOf(value[0]), within: place.name }),
    );
  return mapItems(value, (item) => walk(item, visitor, place, true));
}

/** @param name The name under which the data stands, such as `headers`. */
export const visitData = <Data>(data: Data, visitor: Visitor, name = ""): Data =>
  walk(data, visitor, { name, within: "" }) as Data;

/** The text with its layout and its other values as they were, or `undefined` if it is no JSON object or array. */
function visitJson(text: string, visitor: Visitor, name = ""): string | undefined {
  if (!mayBeJson(text) || (text.startsWith('{"origin":') && holdsEntries(text))) return undefined;
  return rewriteJson(text, visitor, (data) => walk(data, visitor, { name, within: "", keepsKeys: true }));
}

/** JSON, lines of JSON, or any other text. */
export function visitText(text: string, visitor: Visitor, name = ""): string {
  const json = visitJson(text, visitor, name);
  if (json !== undefined) return json;
  if (!/^\uFEFF?\{.*\}\r?\n\{/.test(text)) return visitor.visit(text);
  // What spans lines, such as a private key, is found in the whole.
  return visitor.visit(
    text.replace(/.+/g, (line) => visitJson(line, visitor) ?? visitor.visit(line)),
    "name",
  );
}
