const MAX_WORD_LENGTH = 24;
const MAX_WORD_PARTS = 4;

const SYMBOLS: readonly [RegExp, string][] = [
  [/^[×✕✖✗]$/u, "close"],
  [/^[«‹←◀<]+$/u, "previous"],
  [/^[»›→▶>]+$/u, "next"],
  [/^\+$/u, "plus"],
  [/^[-−–]$/u, "minus"],
  [/^[☰≡]$/u, "menu"],
  [/^(…|⋯|⋮|\.\.\.)$/u, "more"],
  [/^\?$/u, "help"],
  [/^[#¶§]$/u, "anchor"],
];

/** The lower-case words of a label or an identifier, in any script. Latin letters lose their accents, to be easy to type. */
export function wordsOf(text: string): string[] {
  const spaced = text
    .normalize("NFD")
    .replace(/(?<=\p{Script=Latin})\p{M}+|['’]/gu, "")
    .normalize("NFC")
    .replace(/\b([Ee])-(?=mail)/g, "$1")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .toLowerCase();
  const words =
    spaced.replace(/\p{Default_Ignorable_Code_Point}/gu, "").match(/[\p{L}\p{Nd}][\p{L}\p{Mn}\p{Mc}\p{Nd}]*/gu) ?? [];
  return words.map((word) => Array.from(word).slice(0, MAX_WORD_LENGTH).join(""));
}

/** The words of something that people read, in which "JavaScript" and "1.4" are one each. */
export function proseWordsOf(text: string): string[] {
  const symbol = SYMBOLS.find(([pattern]) => pattern.test(text));
  if (symbol) return [symbol[1]];
  const chunks = text.replace(/(?<=\d)[.,](?=\d)/g, "").split(/[\s/]+/);
  return chunks.map((chunk) => camelCase(wordsOf(chunk).slice(0, MAX_WORD_PARTS))).filter(Boolean);
}

export const capitalize = (word: string): string => word.replace(/^./u, (letter) => letter.toUpperCase());

export const camelCase = (words: readonly string[]): string =>
  words.map((word, index) => (index > 0 ? capitalize(word) : word)).join("");
