import { refinements, type Definition } from "@pomkit/locator-registry/core";
import {
  ancestorsOf,
  by,
  byClass,
  byFieldName,
  byId,
  byMarkup,
  byName,
  byOwnLabel,
  byRole,
  byTestId,
  css,
  tagOf,
  testIdOf,
  waysToName,
  waysToNameContainer,
  waysToNameFrame,
  when,
  type Item,
} from "@pomkit/page-reader";
import { cssString } from "@pomkit/runtime";
import { leavesIn, showsData } from "../outline/leaves";
import type { Part } from "../outline/part";
import { refrainOf } from "../outline/rows";

const isStrict = ({ strategy: { value, options } }: Definition): boolean =>
  options?.exact === true || (options?.name ?? value) instanceof RegExp;

const DIGITS = /^\s*\d+\s*$/;

function forFlock({ kind, item, items }: Part): Definition[] {
  const tag = tagOf(item);
  const sorts = [...byRole(item), ...byClass(item), css(tag)];
  if (kind === "page") {
    const named = when(item.role, (role) => by("getByRole", role, { name: /^\d+$/ }));
    return [...named, ...sorts.map((sort) => refinements.filter(sort, { hasText: DIGITS }))];
  }
  if (kind === "link") {
    const blockOf = (link: Item): string =>
      tagOf(ancestorsOf(link).find((above) => /^(p|li|dd|td|blockquote|div)$/.test(above.tag)) ?? link.parent ?? link);
    const blocks = [...new Set(items.map(blockOf))].sort();
    return [css(`${blocks.length > 1 ? `:is(${blocks.join(", ")})` : blocks.join("")} a[href]`), ...sorts];
  }
  // The buttons beside a chip have labels.
  const plain = `${tag}${item.attributes.role === "button" ? '[role="button"]' : ""}:not([aria-label])`;
  return [...byClass(item), ...(item.tag.includes("-") ? [css(tag)] : []), css(plain), ...sorts];
}

function forRows({ item, items, children }: Part): Definition[] {
  const tag = tagOf(item);
  // The test id of a lone row may be that row's own.
  const byHook = items.length > 1 ? byTestId(item) : [];
  const refrain = item.role === "row" || item.role === "listitem" ? undefined : refrainOf(items);
  const isOneName = children.length === 0 && items.length > 1 && items.every(({ name }) => name === item.name);
  return [
    ...(isOneName ? byName(item) : []),
    ...byHook,
    ...(item.tag === "tr" ? [css("tbody > tr"), css("tbody > tr:has(td)"), css(":scope > tbody > tr")] : []),
    ...byRole(item),
    ...byFieldName(item),
    ...byClass(item),
    ...[...byHook, ...byRole(item), ...byClass(item)].flatMap((sort) =>
      when(refrain, (hasText) => refinements.filter(sort, { hasText })),
    ),
    ...when(item.role === "row", () => css('[role="row"]:not(:has([role="columnheader"]))')),
    css(`${item.parent?.tag === "body" ? "body" : ":scope"} > ${tag}`),
    css(tag),
  ];
}

function forSlot({ item, items, sharedName, column }: Part): Definition[] {
  const cells = column ? ["td", ":scope > "].map((start) => `${start}:nth-child(${column.position})`) : [];
  const isCell = item.parent?.role === "row";
  return [
    ...(sharedName ? byName(item, sharedName) : []),
    ...(items.length === 1 && /\d/.test(testIdOf(item)?.value ?? "") ? [] : byTestId(item)),
    ...byRole(item),
    ...(items.length > 1 ? byFieldName(item) : []),
    ...byMarkup({ ...item, attributes: { ...item.attributes, href: undefined } }),
    ...cells.map((cell) => css(isCell ? cell : `${cell} ${tagOf(item)}`)),
    css(tagOf(item)),
  ];
}

/** A section is known by its opener, since a section that is out of sight now may share all else with it. */
function byOpener(section: Item, opener: Item): Definition[] {
  const hasText = opener.lastingText;
  if (hasText === "") return [];
  const sorts = [...when(!/^(div|span)$/.test(section.tag) && tagOf(section), css), ...byClass(section)];
  const steps = [opener, ...ancestorsOf(opener, section)].reverse().map(tagOf).join(" > ");
  return [
    ...sorts.map((sort) => refinements.filter(sort, { hasText })),
    css(`${tagOf(section)}:has(> ${steps}:has-text(${cssString(hasText)}))`),
  ];
}

/** The ways to find a part inside its parent, the sturdiest first. The last one always matches it. */
export function candidatesFor(part: Part): Definition[] {
  const { type, item, reach, opener } = part;
  if (opener)
    return [
      ...byTestId(item),
      ...byOwnLabel(item),
      ...byId(item),
      ...byOpener(item, opener),
      ...waysToNameContainer(item),
    ];
  if (reach && type !== "frame") return reach === "id" ? byId(item) : [css(reach.selector)];
  if (type === "frame") return waysToNameFrame(item);
  if (type === "rows") return part.kind ? forFlock(part) : forRows(part);
  if (type === "slot") return forSlot(part);
  // The text of a scrolling area or the like is all that it holds.
  const isArea = !item.role && !item.standsFor && item.label === "" && leavesIn(item).length > 1;
  if (type !== "leaf" || isArea) return waysToNameContainer(item, type === "parent");
  const strict = part.isAmongData ? byName(item).filter(isStrict) : [];
  return [...(item.singular ? [] : strict), ...waysToName(item, showsData(item))];
}
