// Whether a found value is too ordinary to be hidden anywhere but where it was found.
import { unescaped } from "../match/escapes";
import { ADDRESS, DATE, isWord, looksIssued } from "../match/issued";
import { SHORTEST } from "../match/needles";
import type { Kind } from "./kind";

/** Every login page holds these. */
const EVERYWHERE =
  /^(?:password|secret|username|default|testing|example|administrator|undefined|unauthorized|authenticated|same-origin|123456)$/i;
const PLACEHOLDER = /^(?:[^\p{L}\d]+|\$?\{[^"]*\}|<.*>)$/u;
/** A number that people quote, such as `INC0012345` or `ORD-2026-0042`. It is too short to be guess-proof. */
export const REFERENCE_NUMBER = /^[A-Za-z]{1,10}[-_#]?\d{1,12}(?:[-/]\d{1,8}){0,2}$/;
const SENTENCE = /^\p{Lu}\p{Ll}* |\b(?:is|be|must|not|the|your|too|least|required|invalid|password|token)\b/u;

export function isOrdinary(given: string, kind: Kind): boolean {
  const value = kind === "password" ? given : unescaped(given);
  if (kind === "identifier" || value.length < SHORTEST || EVERYWHERE.test(value)) return true;
  if (kind === "password") return false;
  if (PLACEHOLDER.test(value)) return true;
  if (kind === "suspect" && REFERENCE_NUMBER.test(value)) return true;
  if (kind === "stored" && /^(?=.*[a-z])[\w-]{16,}$/i.test(value) && !DATE.test(value)) return false;
  if (kind !== "named") return !looksIssued(value);
  const isPlainAddress = ADDRESS.test(value) && !looksIssued(value.replace(/^(?:[a-z]+:\/\/[^/]*)?[./]*/, ""));
  const isSentence = value.includes(" ") && SENTENCE.test(value) && !value.includes("\n");
  const isLabel = isWord(value) && (value.length <= 10 || /^\p{Lu}\p{Ll}/u.test(value));
  return isLabel || isSentence || isPlainAddress || DATE.test(value) || /^\d{1,7}$/.test(value);
}
