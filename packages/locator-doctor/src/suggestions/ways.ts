import { createDefinition, refinements, type Definition } from "@pomkit/locator-registry/core";
import { isControl, kindOfItem, likeness, type Wanted } from "@pomkit/matcher";
import {
  ancestorsOf,
  by,
  byClass,
  byId,
  byName,
  byRole,
  byTestId,
  classesOf,
  css,
  descendantsOf,
  idOf,
  tagOf,
  testIdOf,
  waysToName,
  waysToNameContainer,
  waysToNameFrame,
  when,
  type Item,
} from "@pomkit/page-reader";
import { attributeSelector } from "@pomkit/runtime";
import { keepingExact } from "./own-kind";
import { classesLike, isSimple } from "./repair";

/** How like an old identifier a new one must be to stand for it. */
const ALIKE = 0.6;

/** The same attribute with its new value, or the same value in a new attribute or class. It is the smallest edit. */
function likeTheOld(item: Item, { strategy }: Definition, { attributes: asked, identifiers }: Wanted): Definition[] {
  if (strategy.kind === "getByTestId") return when(testIdOf(item), ({ value }) => by("getByTestId", value));
  if (strategy.kind === "getById") return byId(item);
  if (strategy.kind !== "locator") return [];
  // A class with a title's words does not replace the title.
  const marks = asked.map(({ value }) => value).filter((value) => identifiers.includes(value));
  const data = Object.entries(item.attributes).filter(
    ([name, value = ""]) =>
      /^(name|data-[\w-]+)$/.test(name) && asked.some((each) => each.value === value && value !== ""),
  );
  const id = idOf(item);
  const icons = descendantsOf(item)
    .slice(0, 4)
    .flatMap(({ attributes }) => attributes.class?.split(/\s+/) ?? []);
  const isOurs = (name: string): boolean =>
    isSimple(name) && name.includes("-") && identifiers.some((each) => likeness(each, name) >= ALIKE);
  return [
    ...(String(strategy.value).includes(":has(") ? icons.filter(isOurs) : []).map((name) =>
      css(`${tagOf(item)}:has(.${name})`),
    ),
    ...(asked.some(({ name }) => /^data-(test|cy|qa)/.test(name))
      ? when(testIdOf(item), ({ attribute, value }) => css(attributeSelector(attribute, value)))
      : []),
    ...when(
      id !== undefined && asked.some(({ name, value }) => name === "id" || likeness(value, id) >= ALIKE) && id,
      (it) => css(`#${it}`),
    ),
    ...data.map(([name, value = ""]) => css(attributeSelector(name, value))),
    ...classesLike(item, marks).map((name) => css(`.${name}`)),
  ];
}

/** A link that had a number in its text keeps one, or it would no longer check what it did. */
function withNumbers({ role, fullName, text, showsValue }: Item): Definition[] {
  const name = (role ? fullName : text).replace(/^[\p{Co}\s]+|[\p{Co}\s]+$/gu, "");
  if (showsValue || name === "" || name.length > 80) return [];
  return [undefined, true].map((exact) =>
    role ? by("getByRole", role, { name, exact }) : by("getByText", name, { exact }),
  );
}

/** For an element whose name is only an icon's character, or none. */
function byHints({ attributes: { title, alt }, label }: Item): Definition[] {
  const hints = [
    ["getByLabel", label],
    ["getByTitle", title],
    ["getByAltText", alt],
  ] as const;
  return hints.flatMap(([kind, text = ""]) =>
    when(/\p{L}/u.test(text) && !/\d/.test(text) && text, (it) => by(kind, it)),
  );
}

const marksOf = (item: Item): string[] => [
  ...[idOf(item) ?? []].flat().map((id) => `#${id}`),
  ...classesOf(item).map((name) => `.${name}`),
];

/** For an element that nothing of its own sets apart: by what it holds, by its data, or by what it lies in. */
function indirectly(item: Item): Definition[] {
  const tag = tagOf(item);
  const own = [tag, ...classesOf(item).map((name) => `.${name}`)];
  const inner = descendantsOf(item).slice(0, 4);
  const data = Object.entries(item.attributes).filter(
    ([name, value]) => /^data-[\w-]+$/.test(name) && value && !/^\d+$/.test(value),
  );
  const outer = ancestorsOf(item).slice(0, 4).flatMap(marksOf).slice(0, 4);
  return [
    ...classesOf(item).map((name) => css(`${tag}.${name}`)),
    ...data.slice(0, 3).map(([name, value = ""]) => css(tag + attributeSelector(name, value))),
    ...inner
      .flatMap(marksOf)
      .slice(0, 3)
      .map((mark) => css(`${own.at(-1) ?? tag}:has(${mark})`)),
    ...outer.flatMap((mark) => [css(`${mark} ${own.at(-1) ?? tag}`), css(`${mark} > ${tag}`)]),
  ];
}

/** The text that a way finds an element by, where that is not its name. */
function textIn({ strategy, steps }: Definition): unknown {
  const filters = steps.map((step) => (step.kind === "filter" ? step.options.hasText : undefined));
  return [strategy.kind === "getByText" ? strategy.value : strategy.options?.hasText, ...filters].find(Boolean);
}

/** Whether a way strings the texts of several children together, as of a list's rows. That is data, and no name. */
export function quotesData(way: Definition, item: Item, { text, content }: Wanted): boolean {
  const quoted = textIn(way);
  if (typeof quoted !== "string" || quoted === text || quoted === content) return false;
  const holder = [item, ...descendantsOf(item)].findLast((each) => each.text.includes(quoted)) ?? item;
  const parts = holder.children.filter((child) => /[\p{L}\d]/u.test(child.text));
  const ownWords = parts.reduce((rest, part) => rest.replace(part.text, ""), holder.text);
  return (
    parts.length > 1 &&
    (!/\p{L}/u.test(ownWords) || parts.some(({ tag }) => !/^(a|b|i|em|strong|span|small|code)$/.test(tag)))
  );
}

/** For a link of which only the filter broke: its own strategy, with the text that another way filters by. */
export function withNewText(old: Definition, { strategy, steps: [step] }: Definition): Definition[] {
  const hasText = (step?.kind === "filter" ? step.options : strategy.options)?.hasText;
  return hasText === undefined ? [] : [refinements.filter(createDefinition(old.strategy), { hasText })];
}

/**
 * What an element shares with the others of its list.
 *
 * @param isScoped Also by what the list lies in.
 */
export function waysToNameAll(item: Item, old: Definition, wanted: Wanted, isScoped = false): Definition[] {
  const line = [item, ...ancestorsOf(item)];
  const scoped = line.slice(1, isScoped ? 5 : 1).flatMap((above, at) => {
    const steps = line
      .slice(0, at + 1)
      .reverse()
      .map(tagOf);
    return [...marksOf(above).slice(0, 2), tagOf(above)].map((mark) => css([mark, ...steps].join(" > ")));
  });
  return [
    ...likeTheOld(item, old, wanted),
    ...byTestId(item),
    ...byRole(item),
    ...byClass(item),
    css(tagOf(item)),
    ...scoped,
  ];
}

/** The ways to name an element in place of a broken link, those of the link's own kind first. None is verified. */
export function waysToReplace(item: Item, old: Definition, wanted: Wanted, isParent: boolean): Definition[] {
  const { kind } = old.strategy;
  if (kind === "frameLocator") return waysToNameFrame(item);
  const isContainer = (isParent || wanted.content !== "") && !isControl(kindOfItem(item)) && item.children.length > 0;
  // A link that went by markup may be there to check the text, which then must not be what finds it.
  const showsData = wanted.text === "" && wanted.content === "" && !isControl(kindOfItem(item));
  // A pattern for both of a button's states would hold a name that the page did not show.
  const asShown = item.eitherState ? { ...item, eitherState: undefined } : item;
  const general = isContainer ? waysToNameContainer(item, kind === "getByRole") : waysToName(asShown, showsData);
  const alike = likeTheOld(item, old, wanted);
  const isKept = item.text.toLowerCase().includes(wanted.content.toLowerCase());
  const filtered = (wanted.content !== "" && isKept ? waysToNameAll(item, old, wanted) : []).map((way) =>
    refinements.filter(way, { hasText: wanted.content }),
  );
  const sameKind = general.filter(({ strategy }) => strategy.kind === kind && kind !== "locator");
  const named = sameKind.filter(({ strategy }) => kind !== "getByRole" || strategy.options?.name !== undefined);
  const isBare = ({ strategy }: Definition): boolean => strategy.value === tagOf(item) && !strategy.options;
  const isPlainTag = /^(div|span|p|i|b)$/.test(item.tag);
  const lasting = general.filter((way) => !(isPlainTag && isBare(way)));
  // A link that went by no words should not come to depend on a text, or on the first row of a list.
  const holdsList = descendantsOf(item)
    .slice(0, 60)
    .some(
      ({ children: [first, , third] }) =>
        third && third.tag === first?.tag && third.attributes.class === first.attributes.class,
    );
  const isData = (way: Definition): boolean => showsData && (!isContainer || holdsList) && textIn(way) !== undefined;
  return [
    ...filtered,
    ...(wanted.content === "" ? alike : []),
    ...(/\d/.test(wanted.text) ? withNumbers(item) : []),
    ...named,
    ...(item.name === "" && !isContainer ? byHints(item) : []),
    ...(showsData && !isContainer
      ? [...byTestId(item), ...byId(item), ...(item.role ? byName(item) : []), ...byClass(item)]
      : []),
    ...lasting.filter((way) => !isData(way)),
    ...indirectly(item),
    ...lasting.filter(isData),
    ...when(item.lastingText, (hasText) => by("locator", marksOf(item).at(-1) ?? tagOf(item), { hasText })),
    css(tagOf(item)),
  ].flatMap((way) => keepingExact(way, old));
}
