import { createDefinition, createStrategy, type Definition, type StrategyKind } from "@pomkit/locator-registry/core";
import { attributeSelector } from "@pomkit/runtime";
import { isField, type Item } from "../item";
import { avatarIn, classesOf, fieldNameOf, hrefOf, hrefStartOf, iconOf, idOf, testIdOf } from "../lasting/hooks";
import { patternOf } from "../lasting/pattern";

// Each function gives the definitions of one sort that should match an element, whatever else they match.

export const by = (kind: StrategyKind, value: string | RegExp, options?: object): Definition =>
  createDefinition(createStrategy(kind, value, options));

export const css = (selector: string): Definition => by("locator", selector);

export const when = <Value>(value: Value | undefined | "" | false, make: (value: Value) => Definition): Definition[] =>
  value ? [make(value)] : [];

/** Its tag as a selector. */
export const tagOf = ({ tag }: Item): string => tag.replace(/[^\w\u0080-\uffff-]/g, "\\$&");

type Text = [value: string | RegExp, options?: { exact: true }];

/** @param textsIn What to look for, given the whole text that a strategy compares it with. */
function byTexts(item: Item, textsIn: (whole: string) => Text[]): Definition[] {
  const { role, fullName, label, text, attributes } = item;
  const plain = (kind: StrategyKind, whole = ""): Definition[] =>
    whole === "" ? [] : textsIn(whole).map(([value, options]) => by(kind, value, options));
  const labelled = plain("getByLabel", label);
  if (role) {
    const named = textsIn(fullName).map(([name, options]) => by("getByRole", role, { name, ...options }));
    return isField(item) && role !== "checkbox" && role !== "radio" ? [...labelled, ...named] : [...named, ...labelled];
  }
  if (label) return labelled;
  if (!text) return [...plain("getByPlaceholder", attributes.placeholder), ...plain("getByTitle", attributes.title)];
  const holders = textsIn(text).flatMap(([hasText, exact]) => (exact ? [] : by("locator", tagOf(item), { hasText })));
  return [...plain("getByText", text), ...holders];
}

/** By what a person reads: as a substring, and then more strictly. */
export function byName(item: Item, name = item.name): Definition[] {
  // A stand-in has its control's name, but neither its role nor its label.
  if (name === "" || (item.standsFor && !item.text.includes(name))) return [];
  if (name !== item.name) return byTexts(item, () => [[name]]);
  const { eitherState, exactName, singular = name } = item;
  if (eitherState) return byTexts(item, () => [[eitherState]]).slice(0, 1);
  return byTexts(item, (whole) => {
    const pattern = whole === exactName ? undefined : patternOf(name, whole);
    const stricter: Text[] = pattern
      ? [[pattern]]
      : whole === exactName || whole === name
        ? [[whole, { exact: true }]]
        : [];
    return [[singular], ...stricter];
  });
}

/** By a name with its number or its state. That may not last, but unlike an index it fails aloud. */
export function byWholeName(item: Item): Definition[] {
  const name = item.eitherState ? item.exactName : item.numberedName;
  return name === undefined ? [] : byTexts(item, () => [[name, { exact: true }]]);
}

/** By the attributes that have a strategy of their own. */
export function byHint({ attributes, name }: Item): Definition[] {
  const kinds = { placeholder: "getByPlaceholder", alt: "getByAltText", title: "getByTitle" } as const;
  return Object.entries(kinds).flatMap(([attribute, kind]) => {
    const value = attributes[attribute] ?? "";
    const lasting = attribute === "placeholder" && !/[\d@]/.test(value) ? value : value.includes(name) && name;
    return when(lasting, (text) => by(kind, text));
  });
}

export function byRole({ role, tag, attributes }: Item): Definition[] {
  const level = role === "heading" && Number(attributes["aria-level"] ?? /^h(\d)$/.exec(tag)?.[1]);
  return [
    ...when(role, (value) => by("getByRole", value)),
    ...when(level, () => by("getByRole", "heading", { level })),
  ];
}

export const byId = (item: Item): Definition[] => when(idOf(item), (id) => by("getById", id));

export const byClass = (item: Item): Definition[] => classesOf(item).map((name) => css(`.${name}`));

export const byFieldName = (item: Item): Definition[] =>
  when(fieldNameOf(item), (name) => css(tagOf(item) + attributeSelector("name", name)));

export function byTestId(item: Item): Definition[] {
  return when(testIdOf(item), ({ attribute: name, value }) =>
    name === "data-testid" ? by("getByTestId", value) : css(attributeSelector(name, value)),
  );
}

export function byMarkup(item: Item): Definition[] {
  const tag = tagOf(item);
  const { type, part, "aria-haspopup": popup } = item.attributes;
  return [
    ...when(hrefOf(item), (href) => css(tag + attributeSelector("href", href))),
    ...when(!item.name && iconOf(item), ({ className, isOwn }) =>
      css(isOwn ? `${tag}.${className}` : `${tag}:has(.${className})`),
    ),
    ...when(hrefStartOf(item), (start) => css(tag + attributeSelector("href", start).replace("=", "^="))),
    ...when(avatarIn(item), (avatar) => css(`${tag}:has(${avatar})`)),
    ...when(!item.name && popup !== undefined, () => css(`${tag}[aria-haspopup]`)),
    ...byClass(item),
    ...when(part?.split(" ")[0], (name) => css(tag + attributeSelector("part", name).replace("=", "~="))),
    ...when((item.tag === "input" || type === "submit") && type, (value) =>
      css(tag + attributeSelector("type", value)),
    ),
    ...when(item.name === "" && item.attributes.role, (role) => css(tag + attributeSelector("role", role))),
    ...when(item.name === "" && item.parent && classesOf(item.parent)[0], (name) => css(`.${name} > ${tag}`)),
    ...when(item.editable && !/^(input|textarea)$/.test(item.tag), () => css("[contenteditable]")),
  ];
}
