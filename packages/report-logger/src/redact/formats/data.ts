// Cleans plain data and JSON text by the names of their fields. The shape stays, and what does not change is not copied.
import { isUtf8 } from "node:buffer";
import { REDACTED } from "../../redactions";
import { findInField, isStore } from "../find/fields";
import { kindOfField, namesPassword } from "../find/names";
import { holdsEntries } from "../find/text";
import type { Secrets } from "../secrets";
import { rewriteJson } from "./json-text";

export type Fields = Record<string, unknown>;

export const isFields = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;

export const textOf = (value: unknown): string => (typeof value === "string" ? value : "");

export function mapItems(items: unknown[], change: (item: unknown, index: number) => unknown): unknown[] {
  const changed = items.map(change);
  return changed.every((item, index) => Object.is(item, items[index])) ? items : changed;
}

export function mapFields(fields: Fields, change: (value: unknown, key: string) => unknown): Fields {
  let copy = fields;
  for (const key of Object.keys(fields)) {
    const changed = change(fields[key], key);
    if (Object.is(changed, fields[key])) continue;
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
const WRAPPER = /^(?:value|[sn]|[ao])$/;
const MAY_BE_BASE64 = /^(?:base64|buffer|body|postData|binary|b)$/;
/** A key that a program could depend on. */
const PROPERTY = /^_?[a-z]+(?:[A-Z]+[a-z]+)*[A-Z]*$/;
/** Playwright's reference to a page or a frame. */
const REFERENCE = /^[a-z-]+@[\da-f]{32}$/;

const cleanKey = (key: string, secrets: Secrets): string =>
  key.length <= 24 && PROPERTY.test(key) ? key : secrets.clean(key, "name");

/** Base64 of text. That of anything else stays as it is. */
export function cleanBase64(data: string, secrets: Secrets): string {
  const bytes = Buffer.from(data, "base64");
  const text = isUtf8(bytes) ? bytes.toString() : "";
  const cleaned = cleanText(text, secrets);
  return cleaned === text ? data : Buffer.from(cleaned).toString("base64");
}

function cleanString(text: string, secrets: Secrets, { name, within }: Place): string {
  if (text === "" || REFERENCE.test(text)) return text;
  // The viewer serves a page's resources with these headers.
  if (/^content-(?:type|length|encoding)$/i.test(name)) return secrets.clean(text, "name");
  if (MAY_BE_BASE64.test(name) && text.length % 4 === 0 && /^[A-Za-z\d+/]+={0,2}$/.test(text)) {
    const cleaned = cleanBase64(text, secrets);
    if (cleaned !== text) return cleaned;
    if (text.length > 100) return secrets.clean(text, "name");
  }
  const finds = secrets.findsCredentials ? findInField(name, text, within) : [];
  const isHidden = finds.some(({ kind }) => kind !== "suspect");
  const json = isHidden ? undefined : cleanJson(text, secrets);
  return json ?? secrets.clean(text, "text", finds);
}

/** A number cannot hold a mark, so one that is a secret as a whole becomes a string. */
function cleanNumber(number: number, secrets: Secrets, { name }: Place): number | string {
  const text = String(number);
  if (text.length < 4 && secrets.listed.length === 0) return number;
  const isNamed = secrets.findsCredentials && /^\d{4,}$/.test(text) && kindOfField(name) === "named";
  if (isNamed) secrets.learn(text, "named");
  return isNamed || secrets.clean(text) === REDACTED ? REDACTED : number;
}

function cleanFields(fields: Fields, secrets: Secrets, place: Place, isItem: boolean): Fields {
  const { keepsKeys } = place;
  // A header, a cookie, a stored entry, or a property of what `evaluate` sends.
  const nameKey = "value" in fields ? (typeof fields.name === "string" ? "name" : "key") : "v" in fields ? "k" : "";
  const pairName = nameKey && fields[nameKey];
  // In a list of cookies, only the values are cookies.
  const within = isItem && isStore(place.name) ? "" : place.name;
  const cleaned = mapFields(fields, (value, key) => {
    if (typeof pairName === "string" && nameKey) {
      if (key === nameKey) return secrets.clean(pairName, "name");
      if (key === "value" || key === "v")
        return walk(value, secrets, { name: pairName, within: place.name, keepsKeys });
    }
    if (key === "text" && fields.role === "textbox" && typeof value === "string" && secrets.findsCredentials) {
      if (namesPassword(textOf(fields.name))) secrets.learn(value, "password");
      if (secrets.typed.has(value)) return REDACTED;
    }
    // `v` alone is how `evaluate` sends `undefined` and `null`.
    if (key === "v" && /^(?:undefined|null|NaN)$/.test(textOf(value))) return value;
    return walk(value, secrets, WRAPPER.test(key) ? place : { name: key, within, keepsKeys });
  });
  if (keepsKeys || Object.keys(cleaned).every((key) => cleanKey(key, secrets) === key)) return cleaned;
  return Object.fromEntries(Object.entries(cleaned).map(([key, value]) => [cleanKey(key, secrets), value]));
}

function walk(value: unknown, secrets: Secrets, place: Place, isItem = false): unknown {
  if (typeof value === "string") return cleanString(value, secrets, place);
  if (typeof value === "number") return cleanNumber(value, secrets, place);
  if (isFields(value)) return cleanFields(value, secrets, place, isItem);
  if (!Array.isArray(value)) return value;
  // Headers as entries.
  if (value.length === 2 && typeof value[0] === "string" && isItem && /headers$/i.test(place.name))
    return mapItems(value, (item, index) =>
      index === 0 ? item : walk(item, secrets, { ...place, name: textOf(value[0]), within: place.name }),
    );
  return mapItems(value, (item) => walk(item, secrets, place, true));
}

/** @param name The name under which the data stands, such as `headers`. */
export const cleanData = <Data>(data: Data, secrets: Secrets, name = ""): Data =>
  walk(data, secrets, { name, within: "" }) as Data;

/** The text with its layout and its other values as they were, or `undefined` if it is no JSON object or array. */
function cleanJson(text: string, secrets: Secrets): string | undefined {
  if (holdsEntries(text) && text.startsWith('{"origin":')) return undefined;
  return rewriteJson(text, secrets, (data) => walk(data, secrets, { name: "", within: "", keepsKeys: true }));
}

/** JSON, lines of JSON, or any other text. */
export function cleanText(text: string, secrets: Secrets): string {
  const json = cleanJson(text, secrets);
  if (json !== undefined) return json;
  if (!/^\uFEFF?\{.*\}\r?\n\{/.test(text)) return secrets.clean(text);
  // What spans lines, such as a private key, is found in the whole.
  return secrets.clean(
    text.replace(/.+/g, (line) => cleanJson(line, secrets) ?? secrets.clean(line)),
    "name",
  );
}
