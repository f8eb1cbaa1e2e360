// Whether a found value is too ordinary to be hidden anywhere but where it was found.
import { SHORTEST } from "../match/needles";
import type { Kind } from "./kind";

/** Every login page holds these. */
const EVERYWHERE =
  /^(?:password|secret|username|default|testing|example|administrator|undefined|unauthorized|authenticated|same-origin|123456)$/i;
const PLACEHOLDER = /^(?:[^\p{L}\d]+|\$?\{[^"]*\}|<.*>)$/u;
const ADDRESS = /^(?:[a-z]+:\/\/|\.{0,2}\/[a-z-]*(?:\/|$))/;
const DATE = /^\d{4}-\d\d-\d\d(?:[T ][\d:.]+(?:Z|[+-][\d:]+)?)?$/;
const SENTENCE = /^\p{Lu}\p{Ll}* |\b(?:is|be|must|not|the|your|too|least|required|invalid|password|token)\b/u;

const isWord = (text: string): boolean =>
  /^(?:\p{Lu}?\p{Ll}{1,15}|\p{Lu}{1,15})$/u.test(text) && !/[b-df-hj-np-tv-xz]{6}/i.test(text);

/** Words as a program joins them, such as `darkMode`, `oauth2` or `1080p`. */
const isWords = (text: string): boolean =>
  text
    .replace(/^\d{1,4}(?=[a-z]{1,2}$)|(?<=[a-z])\d{1,2}$/i, "")
    .split(/(?<=[a-z])(?=[A-Z][a-z]{2})|(?<=[a-z]{3})(?=[A-Z]{2,5}$)/)
    .every(isWord);

/** Whether a value looks made by a machine, and not like a setting, a date, an address or a sentence. */
export function looksIssued(value: string): boolean {
  if (value.length < 8 || ADDRESS.test(value) || DATE.test(value) || /\s.*\s|[()]/.test(value)) return false;
  const pieces = value.slice(0, 200).match(/[\p{L}\d]+/gu) ?? [];
  const hasLetters = /[a-z]/i.test(value);
  // Up to 13 digits alone are a time or a count.
  const isOdd = (piece: string): boolean =>
    /^\d+$/.test(piece) ? piece.length > (hasLetters ? 4 : 13) : !isWords(piece);
  return pieces.filter(isOdd).join("").length >= 5;
}

export function isOrdinary(value: string, kind: Kind): boolean {
  if (value.length < SHORTEST || EVERYWHERE.test(value)) return true;
  if (kind === "password") return false;
  if (PLACEHOLDER.test(value)) return true;
  if (kind === "stored" && /^(?=.*[a-z])[\w-]{16,}$/i.test(value) && !DATE.test(value)) return false;
  if (kind !== "named") return !looksIssued(value);
  const isPlainAddress = ADDRESS.test(value) && !looksIssued(value.replace(/^(?:[a-z]+:\/\/[^/]*)?[./]*/, ""));
  const isSentence = value.includes(" ") && SENTENCE.test(value) && !value.includes("\n");
  const isLabel = isWord(value) && (value.length <= 10 || /^\p{Lu}\p{Ll}/u.test(value));
  return isLabel || isSentence || isPlainAddress || DATE.test(value) || /^\d{1,7}$/.test(value);
}
