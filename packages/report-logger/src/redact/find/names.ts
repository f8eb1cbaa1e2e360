// What the name of a field, a header or a locator says about its value.
import type { Kind } from "./kind";

/** Every name that says anything has one of these. */
export const HINT =
  /pass|pwd|token|secret|key|auth|cookie|code|sess|sid|sig|jwt|[cx]srf|credential|assertion|saml|ticket|otp/gi;

const PASSWORD = String.raw`(?:pass(?:word|wd|phrase|code)|pwd|\bpass\b)`;
const CREDENTIAL = String.raw`${PASSWORD}|token|secret|\bjwt|(?:api|access|secret|private|subscription|license) ?key|\bauthorization|code verifier|client assertion|saml ?response`;
const SAYS = new RegExp(
  `(?:${CREDENTIAL})(?: (?:value|hint|hash|confirm|confirmation|repeat|again|new|old|string|raw))?$`,
);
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

const NAMES_PASSWORD = new RegExp(
  String.raw`${PASSWORD}\b|password|\b(?:pw|pin|secret|api ?key|token)\b(?! (?:name|description|label|type|id|expir))`,
);

export const namesPassword = (text: string): boolean => NAMES_PASSWORD.test(wordsOf(text));

/** A link that could be any field, so that the one before it says which. */
const ANY_FIELD =
  /^(?:nth=|visible=|internal:control=|(?:first|last|nth|filter|visible|contentFrame)\(|(?:locator\(')?(?:input|textarea)(?:'\)?)?$|(?:internal:role=|getByRole\(')textbox(?:'\)?)?$)/;

/** Of a description such as `resetPassword.form.email`, only the end is about the field. */
const lastNameIn = (description: string): string => description.replace(/^[\w@.-]*\.(?=[\w@-]+$)/, "");

/** Takes a selector, a locator's code or its description. The email field of a form "Reset password" is no password. */
export function locatorNamesPassword(locator: string): boolean {
  const [selector = "", description = ""] = locator.split(/ >> internal:describe="([^"]*)"$/);
  const links = selector.split(/ >> |(?<=\))\.(?=\w+\()/).filter((link) => !link.startsWith("internal:describe="));
  return [links.findLast((link) => !ANY_FIELD.test(link)) ?? "", description].map(lastNameIn).some(namesPassword);
}
