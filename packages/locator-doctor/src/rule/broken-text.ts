// Text that looks broken is a probable bug, and gets no question.

/** What a byte after the first of a UTF-8 character looks like in Latin-1 or Windows-1252. */
const FOLLOWER = String.raw`[\x80-\xbf€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]`;
/** What a program prints for a value that it lacks, a template's slot that nothing filled, and garbled characters. */
const UNFILLED = new RegExp(
  [
    String.raw`(?<![\p{L}\d_])(?:undefined|null|NaN|Invalid Date)(?![\p{Ll}\d_])|undefined|NaN(?!\p{Lu})`,
    String.raw`\[object \w+\]`,
    String.raw`\{\{.*?\}\}|[$%#]?\{[\w.$]+\}|\$\{.*?\}|<%.*?%>`,
    String.raw`(?<![\d%])%(?:\d\$|\(\w+\))?[sd@](?![\p{L}\d])`,
    // An entity that was escaped twice, and UTF-8 that was read as another encoding.
    String.raw`&(?:[A-Za-z]{2,8}|#\d{2,6}|#x[\dA-Fa-f]{2,5});`,
    String.raw`\ufffd|[ÂÃ]${FOLLOWER}|(?:[Ä-ß]${FOLLOWER}){2}|[à-ô]${FOLLOWER}{2}`,
    String.raw`\b__\w+__\b|\?\?\?[\w.]+\?\?\?|[Tt]ranslation missing|[Mm]issing translation|\[missing .*?\]`,
  ].join("|"),
  "gu",
);
/** `checkout.payButton`, `common:save` or `PAY_BUTTON`, standing as a word. */
const KEY =
  /(?<=^|[\s(["'])(?:[a-z][\w-]+(?:[.:][a-z][\w-]+)+|[a-z][a-z\d]*(?:_[a-z][a-z\d]*)+)(?=$|[\s)\]"',!?]|[.:](?!\S))/gi;
/** `printLabels`, as a whole text. Within one, it may be two elements' texts with no space between. */
const CAMEL_CASE_KEY = /^[a-z]{2,}(?:[A-Z][a-z]+)+$/;
const FILE_OR_HOST =
  /^(www\.|mailto:)|\.(com|org|net|edu|gov|io|dev|app|ai|co|uk|de|fr|eu|us|test|example|local|[cm]?[jt]sx?|json|ya?ml|xml|html?|css|md|txt|log|csv|pdf|docx?|xlsx?|pptx?|zip|gz|png|jpe?g|gif|svg|webp|mp[34]|py|rb|php|exe)$/i;

export const unfilledIn = (text: string): string[] => text.match(UNFILLED) ?? [];
const hasKey = (text: string): boolean =>
  CAMEL_CASE_KEY.test(text) || (text.match(KEY) ?? []).some((key) => !FILE_OR_HOST.test(key));

/** Whether a text has a part that no person wrote, and that the earlier texts lacked. */
export function looksBroken(text: string, before: readonly string[]): boolean {
  const known = before.flatMap(unfilledIn);
  // Where one key-like word stood before, such as a user's name or a setting, another is no surprise.
  return unfilledIn(text).some((part) => !known.includes(part)) || (!before.some(hasKey) && hasKey(text));
}
