// Edits JSON as text, so that its layout, its long numbers and its repeated keys stay as the user wrote them.
import { findInField } from "../find/fields";
import { REDACTED } from "../match/spans";
import type { Visitor } from "../secrets/visitor";
import { endOfContainer, endOfNumber, endOfString, read } from "./json-tokens";

const STRING = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"`;
const KEY_END = /(?<!\\)"\s*:/g;
/** The parser rounds a number with more digits. */
const EXACT_DIGITS = 15;

function visitLiteral(literal: string, clean: (text: string) => string): string {
  const text = read(literal);
  const cleaned = clean(text);
  return cleaned === text ? literal : JSON.stringify(cleaned);
}

/** An open object or array, before and after cleaning, and the key that the text has come to. */
interface Level {
  given: unknown;
  cleaned: unknown;
  key: string | number | undefined;
}

const fieldOf = (holder: unknown, key: Level["key"]): unknown =>
  typeof holder === "object" && holder !== null && key !== undefined
    ? (holder as Record<string, unknown>)[key]
    : undefined;

export function mayBeJson(text: string): boolean {
  const first = text[0] ?? "";
  if (first > " " && first !== "{" && first !== "[" && first !== "\uFEFF") return false;
  return /^\s*[{[]/.test(text) && /[}\]]$/.test(text.trimEnd());
}

/** What the text says beyond the parsed values: its keys, and whether the parser has dropped or rounded a value. */
function factsOf(text: string, data: unknown): { keys: Set<string>; repeatsKeys: boolean; rounds: boolean } {
  const facts = { keys: new Set<string>(), repeatsKeys: false, rounds: false };
  let count = 0;
  const note = (value: unknown): void => {
    if (typeof value === "number") facts.rounds ||= Math.abs(value) >= 10 ** EXACT_DIGITS;
    else if (Array.isArray(value)) value.forEach(note);
    else if (typeof value === "object" && value !== null)
      for (const key in value) {
        count++;
        facts.keys.add(key);
        note((value as Record<string, unknown>)[key]);
      }
  };
  note(data);
  for (KEY_END.lastIndex = 0; KEY_END.test(text);) count--;
  facts.repeatsKeys = count !== 0;
  return facts;
}

/** Writes what `change` makes of the data into its text. Returns `undefined` if that is no JSON object or array. */
export function rewriteJson(
  text: string,
  visitor: Visitor,
  change: (data: unknown) => unknown,
  keepsKeys = false,
): string | undefined {
  if (!mayBeJson(text)) return undefined;
  let level: Level;
  let facts: ReturnType<typeof factsOf>;
  try {
    const given: unknown = JSON.parse(text.trim());
    level = { given: [given], cleaned: [change(given)], key: 0 };
    facts = factsOf(text, given);
  } catch {
    return undefined; // Or it is nested too deeply to walk.
  }
  // A pattern may take in a key too, as /"pin":"\d+"/ does.
  const matches = visitor.secrets.matchesIn(text).reverse();
  if (matches.length > 0) visitor.visit(text, "name");
  const others = [...(keepsKeys ? [] : facts.keys), ...((facts.rounds && text.match(/\d{16,}/g)) || [])];
  const changed = others.filter((each) => visitor.visit(each, "name") !== each);
  const isDataEnough = matches.length + changed.length === 0 && !facts.repeatsKeys;
  if (isDataEnough && fieldOf(level.given, 0) === fieldOf(level.cleaned, 0)) return text;

  function valueFor(token: string, start: number): string {
    const [given, cleaned] = [fieldOf(level.given, level.key), fieldOf(level.cleaned, level.key)];
    const isString = token.startsWith('"');
    while ((matches.at(-1)?.[1] ?? Infinity) <= start + 1) matches.pop();
    if ((matches.at(-1)?.[0] ?? Infinity) < start) return `"${REDACTED}"`;
    // The parser kept only the last of a repeated key.
    if (facts.repeatsKeys && isString && read(token) !== given) return visitField(String(level.key), token, visitor);
    if (cleaned !== given && typeof cleaned === "string") return JSON.stringify(cleaned);
    return !isString && token.length > EXACT_DIGITS && visitor.visit(token) === REDACTED ? `"${REDACTED}"` : token;
  }

  const above: Level[] = [];
  let result = "";
  let done = 0;
  for (let start = 0, end = 1; start < text.length; start = end++) {
    const character = text[start] ?? "";
    if (character === "{" || character === "[") {
      const [given, cleaned] = [fieldOf(level.given, level.key), fieldOf(level.cleaned, level.key)];
      if (isDataEnough && given === cleaned) end = endOfContainer(text, start);
      else {
        above.push(level);
        level = { given, cleaned, key: character === "[" ? 0 : undefined };
      }
    } else if (character === "}" || character === "]") level = above.pop() ?? level;
    else if (character === ",") level.key = typeof level.key === "number" ? level.key + 1 : undefined;
    else if (character === '"' || character === "-" || (character >= "0" && character <= "9")) {
      end = character === '"' ? endOfString(text, start) : endOfNumber(text, start);
      const token = text.slice(start, end);
      let written = token;
      if (level.key !== undefined) written = valueFor(token, start);
      else {
        level.key = read(token);
        if (!keepsKeys && !isDataEnough) written = visitLiteral(token, (key) => visitor.visit(key, "name"));
      }
      if (written === token) continue;
      result += text.slice(done, start) + written;
      done = end;
    }
  }
  return result + text.slice(done);
}

const visitField = (name: string, literal: string, visitor: Visitor): string =>
  visitLiteral(literal, (text) => visitor.visit(text, "text", findInField(name, text)));

const STRINGS = new RegExp(String.raw`(${STRING})(\s*:\s*(${STRING})?)?`, "g");

/** For JSON that is too long to parse: cleans the strings of a piece that starts and ends outside of any. */
export const visitJsonPiece = (piece: string, visitor: Visitor): string =>
  piece.replace(STRINGS, (_, first: string, rest: string | undefined, value: string | undefined) => {
    if (rest === undefined) return visitField("", first, visitor);
    const key = visitLiteral(first, (text) => visitor.visit(text, "name"));
    return key + (value ? rest.slice(0, -value.length) + visitField(read(first), value, visitor) : rest);
  });
