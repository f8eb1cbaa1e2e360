import {
  classesOf,
  descendantsOf,
  fieldNameOf,
  headingOf,
  hrefOf,
  iconOf,
  idOf,
  isField,
  testIdOf,
  type Item,
} from "@pomkit/page-reader";
import { isControl, showsData } from "../outline/leaves";
import type { Part } from "../outline/part";
import { kindOf } from "../survey/kinds";
import { proseWordsOf, wordsOf } from "./words";

/** In letters. */
const SHORT = 26;
const FILLER = /^(a|an|and|are|as|at|by|for|from|in|is|of|on|or|the|to|with|your)$/;
/** Words in ids and classes that say nothing in a path. */
const MARKUP = /^(btn|container|content|control|div|el|frm|inner|js|outer|txt|wrap|wrapper|www|https?|html?)$/;
/** Words that the start of a segment has said already. */
const SYNONYMS: Partial<Record<string, RegExp>> = {
  dialog: /^modal$/,
  frame: /^iframe$/,
  input: /^(field|textarea|form)$/,
  nav: /^(navigation|navbar)$/,
  select: /^(dropdown|form)$/,
};

/** What a segment starts with: `button` in `button@save`. */
export function kindFor({ type, item }: Part): string {
  const kind = kindOf(item);
  if (kind) return kind;
  if (type === "rows") return isControl(item) ? "button" : "item";
  return type === "leaf" || type === "slot" ? (isControl(item) ? "button" : "text") : "section";
}

const hooksOf = (item: Item): (string | undefined)[] => [testIdOf(item)?.value, idOf(item), fieldNameOf(item)];

/** The text just before a field that has no label, which is what a person takes for one. */
function captionOf(field: Item): string | undefined {
  const siblings = field.parent?.children ?? [];
  const before = siblings[siblings.indexOf(field) - 1];
  if (!isField(field) || !before || isControl(before)) return undefined;
  return before.tag === "label" || before.children.length === 0 ? before.lastingText : undefined;
}

/** Texts that could name a part, the best first. Prose is marked, since markup has filler of its own. */
function sourcesOf(part: Part): { prose?: string; markup?: string }[] {
  const { type, item, items } = part;
  const prose = (...texts: (string | undefined)[]): { prose?: string }[] => texts.map((text) => ({ prose: text }));
  const markup = (...texts: (string | undefined)[]): { markup?: string }[] => texts.map((text) => ({ markup: text }));
  const shared = (read: (item: Item) => (string | undefined)[]): (string | undefined)[] => {
    const general = (member: Item): (string | undefined)[] => read(member).map((text) => text?.replace(/\d+/g, ""));
    return general(item).filter((text) => items.every((other) => general(other).includes(text)));
  };

  if (type === "rows" || type === "slot") {
    const isOneName = type === "rows" && isControl(item) && items.every(({ name }) => name === item.name);
    const classes = item.role === "row" ? [] : shared((member) => [iconOf(member)?.word, ...classesOf(member)]);
    const names = prose(isOneName ? item.name : part.sharedName, part.column?.heading);
    return [...names, ...markup(...shared(hooksOf), ...classes)];
  }
  if (type === "frame") return [...prose(item.attributes.title), ...markup(...hooksOf(item), ...classesOf(item))];
  if (type === "leaf") {
    const last = hrefOf(item)?.split(/[/#]/).findLast(Boolean);
    const rest = [...prose(captionOf(item)), ...markup(iconOf(item)?.word, last, ...classesOf(item).reverse())];
    const [name, hooks] = [prose(item.name), markup(...hooksOf(item))];
    return showsData(item) ? [...hooks, ...name] : [...name, ...hooks, ...rest];
  }
  const name = prose(item.role || item.label ? item.name : undefined);
  // There is one of each of these, and the plain word says it best.
  if (/^(main|banner|contentinfo)$/.test(item.role ?? "")) return [];
  const heading = prose(headingOf(item)?.name);
  if (kindOf(item) !== "form") return [...name, ...markup(...hooksOf(item)), ...heading, ...markup(...classesOf(item))];
  const [submit, other] = descendantsOf(item).filter(
    ({ role, attributes }) => role === "button" && attributes.type !== "button" && attributes.type !== "reset",
  );
  return [...name, ...markup(...hooksOf(item)), ...heading, ...prose(other ? undefined : submit?.name)];
}

/** The words of each text that could name a part, the best first. */
export function namesFor(part: Part): string[][] {
  const kind = kindFor(part);
  const isNews = (word: string): boolean => word !== kind && !SYNONYMS[kind]?.test(word);
  const names = sourcesOf(part).map(({ prose, markup }) => {
    if (markup) return wordsOf(markup).filter((word) => isNews(word) && !MARKUP.test(word));
    const words = proseWordsOf(prose?.replace(/^https?:\/\/(www\.)?/, "") ?? "");
    // "Main navigation" is nav@main, but a link called "Copy link" keeps both words.
    return part.type === "leaf" || part.type === "slot" ? words : words.filter(isNews);
  });
  return names.filter(({ length }) => length > 0);
}

/** The opening words of a long name, without a dangling "the" at either end. */
export function abridge(words: string[], length = SHORT): string[] {
  if (words.join("").length <= length) return words;
  const telling = words.slice(/^(a|an|the)$/.test(words[0] ?? "") ? 1 : 0);
  const kept = telling.filter((_, index) => index === 0 || telling.slice(0, index + 1).join("").length <= length);
  return kept.slice(0, Math.max(kept.findLastIndex((word) => !FILLER.test(word)) + 1, 1));
}
