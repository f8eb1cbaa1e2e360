import {
  avatarIn,
  captionIn,
  descendantsOf,
  fieldNameOf,
  headingOf,
  hrefOf,
  hrefStartOf,
  iconOf,
  isField,
  isInside,
  lastingName,
  testIdOf,
  type Item,
} from "@pomkit/page-reader";
import { isControl, showsData } from "../outline/leaves";
import type { Part } from "../outline/part";
import { kindOf } from "../survey/kinds";
import { writtenClassesOf, writtenIdOf } from "./written-names";
import { proseWordsOf, wordsOf } from "./words";

/** In letters. */
const SHORT = 26;
const FILLER = /^(a|an|and|are|as|at|by|for|from|in|is|of|on|or|the|to|with|your)$/;
/** Words in ids and classes that say nothing in a path. */
const MARKUP =
  /^(ant|base|mui|root|sl|btn|container|content|control|div|el|frm|inner|js|outer|txt|wrap|wrapper|www|https?|html?)$/;
/** Words that the start of a segment has said already. */
const SYNONYMS: Partial<Record<string, RegExp>> = {
  dialog: /^modal$/,
  frame: /^iframe$/,
  item: /^list$/,
  input: /^(field|textarea|form)$/,
  nav: /^(navigation|navbar)$/,
  select: /^(dropdown|form)$/,
};

/** What a segment starts with: `button` in `button@save`. */
export function kindFor({ type, item, portal, reach, opener, kind = kindOf(item) }: Part): string {
  if (portal && item.role === "listbox") return "list";
  if (opener) return "section";
  if (kind) return kind;
  if (type === "group" && typeof reach === "object") return "panel";
  if (type === "group" && captionIn(item)?.tag === "label" && !hooksOf(item).some(Boolean)) return "field";
  if (type === "rows") return isControl(item) ? "button" : "item";
  return type === "leaf" || type === "slot" ? (isControl(item) ? "button" : "text") : "section";
}

const hooksOf = (item: Item): (string | undefined)[] => [testIdOf(item)?.value, writtenIdOf(item), fieldNameOf(item)];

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
    // What a lone row is called may be that row's own.
    if (type === "rows" && items.length === 1) return [];
    const general = (member: Item): (string | undefined)[] => read(member).map((text) => text?.replace(/\d+/g, ""));
    return general(item).filter((text) => items.every((other) => general(other).includes(text)));
  };

  if (part.opener) return [...prose(part.opener.name), ...markup(...hooksOf(item))];
  if (type === "group" && typeof part.reach === "object") return [];
  if (part.kind) return part.kind === "link" ? prose("in text") : [];
  if (type === "rows" || type === "slot") {
    const isOneName = type === "rows" && isControl(item) && items.every(({ name }) => name === item.name);
    const classes =
      item.role === "row" || item.role === "option"
        ? []
        : shared((member) => [iconOf(member)?.word, ...writtenClassesOf(member)]);
    const names = prose(isOneName ? item.name : part.sharedName, part.column?.heading);
    return [...names, ...markup(...shared(hooksOf), ...classes)];
  }
  if (type === "frame")
    return [...prose(item.attributes.title), ...markup(...hooksOf(item), ...writtenClassesOf(item))];
  if (type === "leaf") {
    const last = (hrefOf(item) ?? hrefStartOf(item)?.replace(/\/$/, "-item"))?.split(/[/#]/).findLast(Boolean);
    const isUsers = avatarIn(item.hostKey === undefined ? item : (item.parent ?? item)) !== undefined;
    const rest = [
      ...prose(captionOf(item), isUsers ? "account" : undefined),
      ...markup(iconOf(item)?.word, last, ...writtenClassesOf(item).reverse()),
    ];
    const [name, hooks] = [prose(part.sharedName ?? item.name), markup(...hooksOf(item))];
    return showsData(item) ? [...hooks, ...name] : [...name, ...hooks, ...rest];
  }
  const name = prose(item.role || item.label || item.standsFor ? item.name : undefined);
  // There is one of each of these, and the plain word says it best.
  if (/^(main|banner|contentinfo)$/.test(item.role ?? "")) return [];
  const first = type === "group" ? captionIn(item) : headingOf(item);
  const rows = part.children.flatMap((child) => (child.type === "rows" ? child.items : []));
  const caption = first && !rows.some((row) => isInside(first, row)) ? first : undefined;
  const heading = prose(
    caption?.role === "heading" ? caption.name : caption?.lastingText,
    lastingName(item.attributes.label ?? "").name,
  );
  if (kindOf(item) !== "form")
    return [...name, ...markup(...hooksOf(item)), ...heading, ...markup(...writtenClassesOf(item))];
  const [submit, other] = descendantsOf(item).filter(
    ({ role, tag, attributes }) =>
      role === "button" && /^(button|input)$/.test(tag) && attributes.type !== "button" && attributes.type !== "reset",
  );
  // A heading among its fields names only a part of it.
  const isTitle = (caption?.key ?? 0) < (descendantsOf(item).find(isField)?.key ?? Infinity);
  return [
    ...name,
    ...markup(...hooksOf(item)),
    ...(isTitle ? heading : []),
    ...prose(other ? undefined : submit?.name),
  ];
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
