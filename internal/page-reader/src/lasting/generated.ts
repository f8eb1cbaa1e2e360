// The one test of whether a build or a library made up an id, a class or another name.

/** Libraries that count out their ids and classes, or hash them. */
const FROM_A_LIBRARY = new RegExp(
  [
    String.raw`^(ember|jss|yui_?)\d`,
    "^(ext|gwt|headlessui|mui|radix|css|sc|jsx|svelte|emotion|ng|el-id|cdk|base-ui)-",
    String.raw`^(react|rc|mat|makeStyles)[_-].*\d`,
    String.raw`^mantine-[a-z\d]{9}(-|$)`,
    // React's useId.
    String.raw`[:«_][rR]_?[a-zA-Z\d]+[:»_](-|$)`,
  ].join("|"),
);

/** Whether a word is a hash or a key, and not one that a person wrote. */
function isHash(word: string): boolean {
  if (/\d{4}|\w{32}/.test(word)) return true;
  if (word.length < 5) return false;
  // People put a number at the end of a word, or one digit between two words.
  if (/\d/.test(word))
    return (
      !/^([a-z]+\d*|\d+[a-z]{1,3}|[a-z]+\d{1,2}([A-Z][a-z]{2,})+|[a-z]{3,}\d[a-z]{2,}|[a-z]\d\d[a-z]+)$/i.test(word) ||
      /[a-z]\d+[a-z]+\d/i.test(word)
    );
  // Written in camel case, its parts would be words: each has a vowel, or is an abbreviation in capitals.
  const parts = word.match(/[A-Z]{2,}(?![a-z])|[A-Z]?[a-z]+|[A-Z]/g) ?? [];
  const isOdd = (part: string): boolean => part.length === 1 || (!/[aeiouy]/i.test(part) && /[a-z]/.test(part));
  const hasLongWord = parts.some((part) => part.length > 3 && !isOdd(part) && /[a-z]/.test(part));
  const isMixed = parts.length > 2 && !hasLongWord && parts.some((part) => isOdd(part) || /^[A-Z]{2}$/.test(part));
  return /[b-df-hj-np-tv-xz]{6}/.test(word) || isMixed || /^[a-z]{2,4}[A-Z]{2}[a-z]{1,2}$/.test(word);
}

/**
 * @param others The element's other classes. Some names look like any word, and only their company gives them away.
 */
export function isGenerated(name: string, others: readonly string[] = []): boolean {
  if (FROM_A_LIBRARY.test(name) || name.split(/[^a-zA-Z\d]+/).some(isHash)) return true;
  // A CSS module's class ends in five characters of a hash: `Button_root__a1B2c`, `button___x-Yz_` or `_root_1k9qz_4`.
  if (/^[a-z][\w-]*_[\w-]*__[\w-]{5,6}$|(___|---)[\w-]{5}$|^_[\w-]+_[a-z\d]{5}_\d+$/i.test(name)) return true;
  if (/__(?=.*[A-Z\d])[\w-]{5}$/.test(name) && !/__[A-Z]?[a-z]+\d?$/.test(name)) return true;
  // styled-components pairs its `sc-` class with one of five to seven letters.
  return /^[a-z]{5,7}$/i.test(name) && others.some((other, at) => /(^|-)sc-/.test(other) && others[at + 1] === name);
}
