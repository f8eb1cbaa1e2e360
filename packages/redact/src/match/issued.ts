export const ADDRESS = /^(?:[a-z]+:\/\/|\.{0,2}\/[a-z-]*(?:\/|$))/;
export const DATE = /^\d{4}-\d\d-\d\d(?:[T ][\d:.]+(?:Z|[+-][\d:]+)?)?$/;

export const isWord = (text: string): boolean =>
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
