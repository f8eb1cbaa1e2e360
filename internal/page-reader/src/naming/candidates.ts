import { refinements, type Definition } from "@pomkit/locator-registry/core";
import { attributeSelector, cssString } from "@pomkit/runtime";
import { ancestorsOf, descendantsOf, type Item } from "../item";
import { captionIn, classesOf, fieldNameOf, idOf, testIdOf } from "../lasting/hooks";
import {
  by,
  byClass,
  byFieldName,
  byHint,
  byId,
  byMarkup,
  byName,
  byRole,
  byTestId,
  byWholeName,
  css,
  tagOf,
  when,
} from "./ways";
import { byHost, byOwnLabel, byStandIn } from "./through";

// Each list has the sturdiest first. Only the page can say which of them matches nothing else, so ask it.

/** As in `locator("section").filter({ hasText: "Billing" })`. */
function byCaption(item: Item): Definition[] {
  const caption = captionIn(item);
  if (!caption) return [];
  const hasText = caption.role === "heading" ? caption.name : caption.lastingText;
  const sorts = [...byRole(item), ...when(!/^(div|span)$/.test(item.tag) && tagOf(item), css), ...byClass(item)];
  // Other sections may mention the caption's words, but only this one has the caption so near.
  const steps = [caption, ...ancestorsOf(caption, item)].reverse().map(tagOf).join(" > ");
  const isWhole = caption.text === hasText && caption.children.length === 0;
  const id = idOf(caption);
  const test = id ? `#${id}` : `:${isWhole ? "text-is" : "has-text"}(${cssString(hasText)})`;
  const near = [tagOf(item), ...classesOf(item).map((name) => `.${name}`)].map(
    (start) => `${start}:has(> ${steps}${test})`,
  );
  const filtered = sorts.map((sort) => refinements.filter(sort, { hasText }));
  // Another field's value could come to hold a label's words.
  return caption.tag === "label" ? [...near.toReversed().map(css), ...filtered] : [...filtered, ...near.map(css)];
}

/** By a control inside it, as in `.example:has(#submit)`. */
function byContent(item: Item): Definition[] {
  const inside = descendantsOf(item).slice(0, 60);
  const [start] = [
    ...classesOf(item).map((name) => `.${name}`),
    ...(/^(div|span)$/.test(item.tag) ? [] : [tagOf(item)]),
  ];
  if (start === undefined) return [];
  const ids = inside.flatMap((inner) => idOf(inner) ?? []);
  const words = inside.filter(({ role, text, exactName }) => /^(button|tab)$/.test(role ?? "") && text === exactName);
  return [
    ...ids.slice(0, 2).map((id) => css(`${start}:has(#${id})`)),
    ...words.slice(0, 2).map((inner) => css(`${start}:has(${tagOf(inner)}:text-is(${cssString(inner.text)}))`)),
  ];
}

/**
 * The ways to name a control, a heading or a text. The last is its tag.
 *
 * @param showsData Its text is what a test checks, such as a total, so a test id or an id comes first.
 */
export function waysToName(item: Item, showsData = false): Definition[] {
  const hooks = [...byTestId(item), ...byOwnLabel(item), ...byHost(item), ...byId(item), ...byStandIn(item)];
  const best = showsData ? [...hooks, ...byName(item)] : [...byName(item), ...hooks];
  const hints = item.eitherState ? [] : byHint(item);
  // "25 rows" is told from "10 rows" by its number, and by a class only by chance.
  const [early, late] = item.name === "" ? [[], byWholeName(item)] : [byWholeName(item), []];
  return [
    ...best,
    ...byFieldName(item),
    ...hints,
    ...early,
    ...byRole(item),
    ...byMarkup(item),
    ...late,
    css(tagOf(item)),
  ];
}

/**
 * The ways to name an element that holds others. The last is its tag.
 *
 * @param isLandmark A page has one banner for good, but only by chance one list.
 */
export function waysToNameContainer(item: Item, isLandmark = false): Definition[] {
  const tag = css(tagOf(item));
  const named = [...(item.role || item.label ? byName(item) : []), ...byTestId(item), ...byOwnLabel(item)];
  const plain = isLandmark ? [...byRole(item), ...byId(item)] : [...byId(item), ...byRole(item)];
  const ownTag = /^(div|span)$/.test(item.tag) || item.role ? [] : [tag];
  const isUnlabelled = isLandmark && item.role && item.fullName === "" && !/^(div|span|ul|table)$/.test(item.tag);
  const unlabelled = when(isUnlabelled, () => css(`${tagOf(item)}:not([aria-label], [aria-labelledby])`));
  return [
    ...named,
    ...plain,
    ...byFieldName(item),
    ...ownTag,
    ...unlabelled,
    ...byClass(item),
    ...byCaption(item),
    ...byContent(item),
    tag,
  ];
}

/** The ways to name an `<iframe>` as a link that enters it. The last is its tag. */
export function waysToNameFrame(item: Item): Definition[] {
  const testId = testIdOf(item);
  const tag = tagOf(item);
  const [id, name, { title }] = [idOf(item), fieldNameOf(item), item.attributes];
  const selectors = [
    testId && tag + attributeSelector(testId.attribute, testId.value),
    title && tag + attributeSelector("title", title),
    id && `#${id}`,
    name && tag + attributeSelector("name", name),
    ...classesOf(item).map((className) => `${tag}.${className}`),
    tag,
  ];
  return selectors.flatMap((selector) => when(selector, (value) => by("frameLocator", value)));
}
