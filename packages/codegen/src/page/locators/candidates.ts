import {
  createDefinition,
  createStrategy,
  refinements,
  type Definition,
  type StrategyKind,
} from "@pomkit/locator-registry/core";
import { attributeSelector, cssString } from "@pomkit/runtime";
import { showsData } from "../outline/leaves";
import type { Part } from "../outline/part";
import { refrainOf } from "../outline/rows";
import { classesOf, fieldNameOf, headingOf, hrefOf, iconOf, idOf, testIdOf } from "../survey/hooks";
import { ancestorsOf, type Item } from "../survey/item";
import { isField } from "../survey/kinds";
import { isCount } from "../survey/lasting-name";

export const by = (kind: StrategyKind, value: string, options?: object): Definition =>
  createDefinition(createStrategy(kind, value, options));

const css = (selector: string): Definition => by("locator", selector);
const when = <Value>(value: Value | undefined | "" | false, make: (value: Value) => Definition): Definition[] =>
  value ? [make(value)] : [];
const tagOf = ({ tag }: Item): string => tag.replace(/[^\w\u0080-\uffff-]/g, "\\$&");

/** By what a person reads, as a substring and then exactly. */
function byName(item: Item, name = item.name): Definition[] {
  const { role, label, text, attributes } = item;
  const exactName = name === item.name ? item.exactName : undefined;
  const both = (make: (name: string, options?: object) => Definition): Definition[] => [
    // "1" would also match the "10" that a longer list brings.
    ...when(!(isCount(name) && exactName) && name, make),
    ...when(exactName, (whole) => make(whole, { exact: true })),
  ];
  const plain = (kind: StrategyKind): Definition[] => both((value, options) => by(kind, value, options));
  const labelled = label ? plain("getByLabel") : [];
  if (role) {
    const named = both((value, options) => by("getByRole", role, { name: value, ...options }));
    return isField(item) && role !== "checkbox" && role !== "radio" ? [...labelled, ...named] : [...named, ...labelled];
  }
  if (label) return labelled;
  if (text) return [...plain("getByText"), ...when(name, (hasText) => by("locator", tagOf(item), { hasText }))];
  return plain(attributes.placeholder ? "getByPlaceholder" : "getByTitle");
}

const byRole = ({ role }: Item): Definition[] => when(role, (value) => by("getByRole", value));
const byId = (item: Item): Definition[] => when(idOf(item), (id) => by("getById", id));
const byClass = (item: Item): Definition[] => classesOf(item).map((name) => css(`.${name}`));
const byFieldName = (item: Item): Definition[] =>
  when(fieldNameOf(item), (name) => css(tagOf(item) + attributeSelector("name", name)));

function byTestId(item: Item): Definition[] {
  return when(testIdOf(item), ({ attribute: name, value }) =>
    name === "data-testid" ? by("getByTestId", value) : css(attributeSelector(name, value)),
  );
}

function byMarkup(item: Item): Definition[] {
  const tag = tagOf(item);
  return [
    ...when(hrefOf(item), (href) => css(tag + attributeSelector("href", href))),
    ...when(!item.name && iconOf(item), ({ className, isOwn }) =>
      css(isOwn ? `${tag}.${className}` : `${tag}:has(.${className})`),
    ),
    ...byClass(item),
    ...when(item.tag === "input" && item.attributes.type, (type) => css(tag + attributeSelector("type", type))),
    ...when(item.editable && !/^(input|textarea)$/.test(item.tag), () => css("[contenteditable]")),
  ];
}

/** As in `locator("section").filter({ hasText: "Billing" })`. */
function byHeading(item: Item): Definition[] {
  const heading = headingOf(item);
  if (!heading) return [];
  const sorts = [...byRole(item), ...when(item.tag !== "div" && tagOf(item), css), ...byClass(item)];
  // Other sections may mention the heading's words, but only this one has the heading so near.
  const steps = [heading, ...ancestorsOf(heading, item)].reverse().map(tagOf).join(" > ");
  const [id, text] = [idOf(heading), heading.exactName];
  const test = id ? `#${id}` : text && `:text-is(${cssString(text)})`;
  return [
    ...sorts.map((sort) => refinements.filter(sort, { hasText: heading.name })),
    ...when(test, (suffix) => css(`${tagOf(item)}:has(> ${steps}${suffix})`)),
  ];
}

function forFrame(item: Item): Definition[] {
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
  if (type === "frame") return forFrame(item);
  if (type === "rows") return forRows(part);
  if (type === "slot") return forSlot(part);
  const tag = css(tagOf(item));
  if (type === "leaf") {
    const hooks = [...byTestId(item), ...byId(item)];
    const best = showsData(item) ? [...hooks, ...byName(item)] : [...byName(item), ...hooks];
    return [...best, ...byFieldName(item), ...byRole(item), ...byMarkup(item), tag];
  }
  const named = [...(item.role || item.label ? byName(item) : []), ...byTestId(item)];
  // A page has one banner for good, but only by chance one list.
  const plain = type === "parent" ? [...byRole(item), ...byId(item)] : [...byId(item), ...byRole(item)];
  const ownTag = /^(div|span)$/.test(item.tag) || item.role ? [] : [tag];
  return [...named, ...plain, ...byFieldName(item), ...ownTag, ...byClass(item), ...byHeading(item), tag];
}
