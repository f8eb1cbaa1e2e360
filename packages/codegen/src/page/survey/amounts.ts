import { lastingName, type Item } from "@pomkit/page-reader";
import { groupBy } from "@pomkit/runtime";

/** A figure with cents, thousands or a currency, whatever it is joined to. */
const AMOUNT = /[+−-]?(?:\p{Sc} ?[−-]?\d[\d.,'’]*|\d[\d.,'’]* ?\p{Sc}|[.,]?\d[\d.,'’]*[.,'’]\d{2,3}(?![\da-jl-y]))/u;
const FIGURE = /[+−-]?\p{Sc}? ?[−-]?[.,]?\d[\d.,'’]*(?: ?\p{Sc}|%)?/u;
/** Among others like it, a round amount is what one of these is for, as in "Give $10". */
const CHOICE = /^(button|radio|option|menuitem.*|checkbox|tab)$/;

function wordsBeside(figure: RegExp, text: string): string {
  const stretches = text.split(figure).map((stretch) => stretch.replace(/^[^\p{L}\d]+|[\s:(/#–—-]+$/gu, ""));
  return stretches.reduce(
    (best, stretch) => (/\p{L}/u.test(stretch) && stretch.length > best.length ? stretch : best),
    "",
  );
}

function rename(item: Item, name: string): void {
  Object.assign(item, { name, exactName: undefined, singular: undefined, eitherState: undefined });
}

/** Takes out the amounts that are left in names, also where one was all that told two names apart. */
export function dropAmounts(items: readonly Item[]): void {
  const numbered = items.flatMap((item) => {
    const whole = item.numberedName ?? item.exactName ?? "";
    return /\d/.test(whole) ? { item, whole, words: wordsBeside(FIGURE, whole) } : [];
  });
  const groups = groupBy(numbered, ({ item, words }) => `${item.role} ${words}`);
  const twins = new Set(groups.flatMap((group) => (group.length > 1 ? group.map(({ item }) => item) : [])));
  const hasAmount = (item: Item, text: string): boolean =>
    AMOUNT.test(text) && !(CHOICE.test(item.role ?? "") && twins.has(item) && !/[.,]\d\d?\b/.test(text));

  for (const { item, whole, words } of numbered) {
    // "On loan 720" and "Off loan 903" differ in a small word, which a lasting name leaves out.
    const { name } = lastingName(whole);
    const isToldByWords = !twins.has(item) && name !== "" && whole.startsWith(words) && words.endsWith(` ${name}`);
    if (isToldByWords) rename(item, words);
    if (isToldByWords || hasAmount(item, whole)) item.numberedName = undefined;
  }
  for (const item of items) {
    if (hasAmount(item, item.name)) rename(item, wordsBeside(AMOUNT, item.name));
    if (AMOUNT.test(item.lastingText)) item.lastingText = wordsBeside(AMOUNT, item.lastingText);
  }
}
