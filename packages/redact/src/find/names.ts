// What the name of a field, a header or a locator says about its value.
import type { Kind } from "./kind";
import { REFERENCE_NUMBER } from "./ordinary";

/** Every name that says anything has one of these. */
export const HINT =
  /pass|pwd|token|secret|key|auth|cookie|code|sess|sid|sig|jwt|[cx]srf|credential|assertion|saml|ticket|otp|recovery|websocket-p/gi;

const PASSWORD = String.raw`(?:pass(?:word|wd|phrase|code)|pwd|\bpass\b)`;
const CREDENTIAL = String.raw`${PASSWORD}|token|secret|\bjwt|(?:api|access|secret|private|subscription|license) ?key|\bauthorization|code verifier|(?:recovery|backup|scratch) (?:codes?|keys?|phrase)|client assertion|saml ?response`;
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

/** A response has few names, and repeats them thousands of times. */
function remembered<Result>(answer: (name: string) => Result): (name: string) => Result {
  const known = new Map<string, [Result]>();
  return (name) => {
    let entry = known.get(name);
    if (entry) return entry[0];
    entry = [answer(name)];
    if (known.size > 10_000) known.clear();
    // A copy, since a slice would keep its whole text in memory.
    if (name.length <= 100) known.set(structuredClone(name), entry);
    return entry[0];
  };
}

export const kindOfField = remembered((name): Kind | undefined => {
  if (name.length > 100) return undefined;
  const words = wordsOf(name);
  return SAYS.test(words) && !ABOUT.test(words) ? "named" : HINTS.test(words) ? "suspect" : undefined;
});

const OF_NOTE = /cookies?$|headers$|storage$|^(?:tokens|secrets|api_?keys)$|^sec-websocket-protocol$/i;

/** Whether a name may say anything, of its own value or of the fields under it. Most do not. */
export const mayTell = remembered((name) => kindOfField(name) !== undefined || OF_NOTE.test(name));

export function kindOfHeader(name: string): Kind | undefined {
  return /token|secret|api[-_]?key/i.test(name) ? "named" : kindOfField(name);
}

/** A UUID, MongoDB's ObjectId, or an id with its type before it, such as `ord_8Fk2`. */
const RECORD_ID = /^(?:[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|[\da-f]{24}|([a-z]{3,10})_[a-z\d]+)$/i;
/** What is stored under such a name may be the login itself, whatever it looks like. */
const OF_A_LOGIN = /\b(?:user|account|member|log ?in|logged|sign ?in|remember|identity|access|refresh|sso)\b/;

/** Whether an entry such as `last_order` or `cartId` holds the id of the record that it names. */
function isRecordId(name: string, value: string): boolean {
  const words = wordsOf(name);
  if (!/^[a-z]{3,}(?: [a-z]{2,})*$/.test(words) || OF_A_LOGIN.test(words)) return false;
  const shape = RECORD_ID.exec(value);
  const hasShape = shape ? words.includes(shape[1] ?? "") : REFERENCE_NUMBER.test(value);
  // One word may be the name of the app.
  return / (?:id|number|no|ref)$/.test(words) ? value.length <= 40 : hasShape && words.includes(" ");
}

/** In a cookie or in storage, a hint such as `sid` is enough. */
export const kindOfStored = (name: string, value: string, isHttpOnly = false): Kind =>
  kindOfField(name) ? "named" : !isHttpOnly && isRecordId(name, value) ? "identifier" : "stored";

/** Whether a request with this method and address is answered with credentials, whatever their fields are called. */
export const isLogin = (method: string, url: string): boolean =>
  /^(?:POST|PUT)$/.test(method) &&
  /\b(?:log ?in|log ?on|sign ?(?:in|up)|o?auth(?:enticat\w+)?|tokens?|sessions?|regist(?:er|ration)|api ?keys?)\b/.test(
    wordsOf(url.replace(/^\w+:\/\/[^/]*|\?.*/g, "")),
  );

const NAMES_PASSWORD = new RegExp(
  String.raw`${PASSWORD}\b|password|\b(?:pw|pin|t?otp|(?:one time|recovery|backup) code|secret|api ?key|token)\b(?! (?:name|description|label|type|id|expir))`,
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
