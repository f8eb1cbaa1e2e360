// Edits JSON as text, so that its layout, its long numbers and its repeated keys stay as the user wrote them.
import { REDACTED } from "../../redactions";
import { findInField } from "../find/fields";
import type { Secrets } from "../secrets";

const STRING = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"`;
const TOKEN = new RegExp(String.raw`(${STRING})(\s*:)?|[{}[\],]|-?\d[\d.eE+-]*`, "g");

const read = (literal: string): string =>
  literal.includes("\\") ? (JSON.parse(literal) as string) : literal.slice(1, -1);

function cleanLiteral(literal: string, clean: (text: string) => string): string {
  const text = read(literal);
  const cleaned = clean(text);
  return cleaned === text ? literal : JSON.stringify(cleaned);
}

/** An open object or array, before and after cleaning, and the key that the text has come to. */
interface Level {
  given: unknown;
  cleaned: unknown;
  key: string | number;
}

const fieldOf = (holder: unknown, key: string | number): unknown =>
  typeof holder === "object" && holder !== null ? Reflect.get(holder, key) : undefined;

/** Writes what `clean` makes of the data into its text. Returns `undefined` if that is no JSON object or array. */
export function rewriteJson(
  text: string,
  secrets: Secrets,
  clean: (data: unknown) => unknown,
  keepsKeys = false,
): string | undefined {
  if (!/^\s*[{[]/.test(text) || !/[}\]]$/.test(text.trimEnd())) return undefined;
  // A pattern may take in a key too, as /"pin":"\d+"/ does.
  const matches = secrets.matchesIn(text).reverse();
  let level: Level;
  try {
    const given: unknown = JSON.parse(text.trim());
    level = { given: [given], cleaned: [clean(given)], key: 0 };
  } catch {
    return undefined; // Or it is nested too deeply to walk.
  }
  if (fieldOf(level.given, 0) === fieldOf(level.cleaned, 0) && secrets.spansIn(text).length === 0) return text;
  const above: Level[] = [];
  return text.replace(TOKEN, (token, literal: string | undefined, colon: string | undefined, start: number) => {
    if (literal && colon) {
      level.key = read(literal);
      return keepsKeys ? token : cleanLiteral(literal, (key) => secrets.clean(key, "name")) + colon;
    }
    const [given, cleaned] = [fieldOf(level.given, level.key), fieldOf(level.cleaned, level.key)];
    if (token === "{" || token === "[") {
      above.push(level);
      level = { given, cleaned, key: token === "[" ? 0 : "" };
    } else if (token === "}" || token === "]") level = above.pop() ?? level;
    else if (token === ",") level.key = typeof level.key === "number" ? level.key + 1 : "";
    else {
      while ((matches.at(-1)?.[1] ?? Infinity) <= start + 1) matches.pop();
      if ((matches.at(-1)?.[0] ?? Infinity) < start) return `"${REDACTED}"`;
      // The parser kept only the last of a repeated key.
      if (literal && read(literal) !== given) return cleanField(String(level.key), literal, secrets);
      if (cleaned !== given && typeof cleaned === "string") return JSON.stringify(cleaned);
      // The parser rounded it.
      if (!literal && token.length > 15 && secrets.clean(token) === REDACTED) return `"${REDACTED}"`;
    }
    return token;
  });
}

const cleanField = (name: string, literal: string, secrets: Secrets): string =>
  cleanLiteral(literal, (text) => secrets.clean(text, "text", findInField(name, text)));

const STRINGS = new RegExp(String.raw`(${STRING})(\s*:\s*(${STRING})?)?`, "g");

/** For JSON that is too long to parse: cleans the strings of a piece that starts and ends outside of any. */
export const cleanJsonPiece = (piece: string, secrets: Secrets): string =>
  piece.replace(STRINGS, (_, first: string, rest: string | undefined, value: string | undefined) => {
    if (rest === undefined) return cleanField("", first, secrets);
    const key = cleanLiteral(first, (text) => secrets.clean(text, "name"));
    return key + (value ? rest.slice(0, -value.length) + cleanField(read(first), value, secrets) : rest);
  });

/** The end of the last whole field or item in such a piece, or 0. */
export function endOfJsonPiece(piece: string): number {
  let end = 0;
  for (const { 0: token, index } of piece.matchAll(new RegExp(`${STRING}|[",]`, "g"))) {
    if (token === '"') break;
    if (token === ",") end = index + 1;
  }
  return end;
}
