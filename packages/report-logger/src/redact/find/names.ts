// What the name of a field, a header or a locator says about its value.
import type { Kind } from "./kind";

/** Every name that says anything has one of these. */
export const HINT = /pass|pwd|token|secret|key|auth|cookie|code|sess|sid|sig|jwt|[cx]srf|credential|assertion|saml|ticket|otp/gi;

const PASSWORD = String.raw`(?:pass(?:word|wd|phrase|code)|pwd|\bpass\b)`;
const CREDENTIAL = String.raw`${PASSWORD}|token|secret|\bjwt|(?:api|access|secret|private|subscription|license) ?key|\bauthorization|code verifier|client assertion|saml ?response`;
const SAYS = new RegExp(`(?:${CREDENTIAL})(?: (?:value|hint|hash|confirm|confirmation|repeat|again|new|old|string|raw))?$`);
/** These say something about a credential, and hold none. */
const ABOUT = /^(?:is|has|show|hide|forgot|forgotten|use|require|requires|max|min|page|next page|prev page) /;
const HINTS = new RegExp(
  String.raw`${CREDENTIAL}|\b(?:o?auth|authentication|bypass|credentials?|[cx]srf|sig|signature|assertion|ticket|otp|sid|session)\b|sess(?:ion)? ?id\b|^(?:key|code)$|(?:auth|device|x .*) (?:code|key)$`,
);

const wordsOf = (name: string): string =>
  name
    .replace(/%5[bd]/gi, " ")
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .replace(/[^A-Za-z]+/g, " ")
    .trim()
    .toLowerCase();

const known = new Map<string, Kind | undefined>();

export function kindOfField(name: string): Kind | undefined {
  if (name.length > 100) return undefined;
  if (known.has(name)) return known.get(name);
  const words = wordsOf(name);
  const says = SAYS.test(words) && !ABOUT.test(words);
  const kind = says ? "named" : HINTS.test(words) ? "suspect" : undefined;
  if (known.size > 10_000) known.clear();
  // A copy, since a slice would keep its whole text in memory.
  known.set(structuredClone(name), kind);
  return kind;
}

export function kindOfHeader(name: string): Kind | undefined {
  return /token|secret|api[-_]?key/i.test(name) ? "named" : kindOfField(name);
}

/** In a cookie or in storage, a hint such as `sid` is enough. */
export const kindOfStored = (name: string): Kind => (kindOfField(name) ? "named" : "stored");

const NAMES_PASSWORD = new RegExp(String.raw`${PASSWORD}\b|password|\bpin\b|\bsecret\b|\b(?:api ?key|token)\b`);

export const namesPassword = (text: string): boolean => NAMES_PASSWORD.test(wordsOf(text));

/** A link that could be any field, so that the one before it says which. */
const ANY_FIELD =
  /^(?:nth=|visible=|internal:control=|(?:first|last|nth|filter|visible|contentFrame)\(|(?:locator\(')?(?:input|textarea)(?:'\)?)?$|(?:internal:role=|getByRole\(')textbox(?:'\)?)?$)/;

/** Takes a selector or a locator's code. The email field of a form named "Reset password" is no password. */
export function locatorNamesPassword(locator: string): boolean {
  const links = locator.split(/ >> |(?<=\))\.(?=\w+\()/);
  return namesPassword(links.findLast((link) => !ANY_FIELD.test(link)) ?? "");
}
