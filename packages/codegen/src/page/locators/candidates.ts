import { refinements, type Definition } from "@pomkit/locator-registry/core";
import {
  byClass,
  byFieldName,
  byMarkup,
  byName,
  byRole,
  byTestId,
  css,
  tagOf,
  waysToName,
  waysToNameContainer,
  waysToNameFrame,
  when,
} from "@pomkit/page-reader";
import { showsData } from "../outline/leaves";
import type { Part } from "../outline/part";
import { refrainOf } from "../outline/rows";

function forRows({ item, items, children }: Part): Definition[] {
  const tag = tagOf(item);
  const refrain = item.role === "row" || item.role === "listitem" ? undefined : refrainOf(items);
  const isOneName = children.length === 0 && items.length > 1 && items.every(({ name }) => name === item.name);
  return [
    ...(isOneName ? byName(item) : []),
    ...byTestId(item),
    ...(item.tag === "tr" ? [css("tbody > tr"), css("tbody > tr:has(td)"), css(":scope > tbody > tr")] : []),
    ...byRole(item),
    ...byFieldName(item),
    ...byClass(item),
    ...[...byTestId(item), ...byRole(item), ...byClass(item)].flatMap((sort) =>
      when(refrain, (hasText) => refinements.filter(sort, { hasText })),
    ),
    ...when(item.role === "row", () => css('[role="row"]:not(:has([role="columnheader"]))')),
    css(`${item.parent?.tag === "body" ? "body" : ":scope"} > ${tag}`),
    css(tag),
  ];
}

function forSlot({ item, sharedName, column }: Part): Definition[] {
  const cells = column ? ["td", ":scope > "].map((start) => `${start}:nth-child(${column.position})`) : [];
  const isCell = item.parent?.role === "row";
  return [
    ...(sharedName ? byName(item, sharedName) : []),
    ...byTestId(item),
    ...byRole(item),
    ...byFieldName(item),
    ...byMarkup({ ...item, attributes: { ...item.attributes, href: undefined } }),
    ...cells.map((cell) => css(isCell ? cell : `${cell} ${tagOf(item)}`)),
    css(tagOf(item)),
  ];
}

/** The ways to find a part inside its parent, the sturdiest first. The last one always matches it. */
export function candidatesFor(part: Part): Definition[] {
  const { type, item } = part;
  if (type === "frame") return waysToNameFrame(item);
  if (type === "rows") return forRows(part);
  if (type === "slot") return forSlot(part);
  return type === "leaf" ? waysToName(item, showsData(item)) : waysToNameContainer(item, type === "parent");
}
