import { changeDefinition, createStrategy, type Definition, type Strategy } from "@pomkit/locator-registry/core";
import { likeness, type Wanted } from "@pomkit/matcher";
import { lastingName, testIdOf, type Item } from "@pomkit/page-reader";
import { escapeRegExp, isRegExp } from "@pomkit/runtime";
import { idAfter, isSimple, repairCss, sharedStart } from "./repair";

/** The whole text that each strategy compares with. */
const TEXTS: Partial<Record<Strategy["kind"], (item: Item) => string | undefined>> = {
  getByRole: ({ fullName }) => fullName,
  getByLabel: ({ label }) => label,
  // A text that is longer than the name has hidden parts.
  getByText: ({ text, fullName, label }) =>
    label === "" && fullName !== "" && text.length > fullName.length ? undefined : text,
  getByPlaceholder: ({ attributes }) => attributes.placeholder,
  getByTitle: ({ attributes }) => attributes.title,
  getByAltText: ({ attributes }) => attributes.alt,
};

/** What to write of a text. A link that had a number in it keeps one, or it would no longer check what it did. */
function wordingOf(item: Item, whole: string, { text, content }: Wanted, isExact: boolean): string | undefined {
  const isItsName = whole === (item.role ? item.fullName : item.label || item.text);
  const { name, exactName } = isItsName ? item : lastingName(whole);
  if (/\d/.test(text + content) && !item.showsValue && whole.length <= 80)
    return whole.replace(/^[\p{Co}\s]+|[\p{Co}\s]+$/gu, "") || undefined;
  return isExact ? exactName : name || undefined;
}

/** The project may have chosen any attribute for its test ids. */
function testIdsOf(
  item: Item,
  list: Item[],
  old: Strategy["value"],
  { identifiers: [was = ""] }: Wanted,
): (string | RegExp)[] {
  const alike = Object.keys(item.attributes).filter(
    (name) => /^data-.*(test|qa|cy|e2e|pw|auto)/.test(name) && likeness(was, item.attributes[name] ?? "") > 0,
  );
  return [...new Set([testIdOf(item)?.attribute ?? [], alike].flat())].flatMap((name) => {
    const [own = "", start] = [
      item.attributes[name],
      sharedStart(list.map(({ attributes }) => attributes[name] ?? "")),
    ];
    if (start !== own) return start !== "" && isRegExp(old) ? new RegExp(`^${escapeRegExp(start)}`) : [];
    return testIdOf(item)?.value === own || !/\d{4}/.test(own) || /\d{4}/.test(was) ? own : [];
  });
}

/** The selector with its stale parts rewritten, in CSS or in one of Playwright's short forms. */
function selectorsFor(selector: string, item: Item, list: Item[], wanted: Wanted): string[] {
  const [, start = "", engine = "css", body = ""] = /^((?:.* >> )?(?:([\w:-]+)=)?)(.*)$/s.exec(selector) ?? [];
  const text = wanted.content === "" ? undefined : wordingOf(item, item.text, wanted, false);
  const isReworded = text !== undefined && !item.text.toLowerCase().includes(wanted.content.toLowerCase());
  if (engine === "text") {
    const quote = /^["']/.exec(body)?.[0] ?? "";
    return text !== undefined && !/["'\\]|>>|^\//.test(text) ? [start + quote + text + quote] : [];
  }
  if (engine !== "css") return [item.attributes[engine] ?? ""].filter(isSimple).map((value) => start + value);
  const reword = (css: string): string =>
    isReworded && item.children.length <= 2 && !/["'\\]/.test(text)
      ? css.replace(/(?<=:(?:has-text|text|text-is)\(["'])[^"'\\]*(?=["']\)$)/, () => text)
      : css;
  return repairCss(body, item, list).map((css) => start + reword(css));
}

function strategiesFor(item: Item, list: Item[], { kind, value, options }: Strategy, wanted: Wanted): Strategy[] {
  const withValue = (now: string | RegExp): Strategy => createStrategy(kind, now, options);
  if (kind === "getByTestId") return testIdsOf(item, list, value, wanted).map(withValue);
  if (kind === "getById") return [idAfter(item, wanted.identifiers[0] ?? "") ?? []].flat().map(withValue);
  if (kind === "locator")
    return typeof value === "string" ? selectorsFor(value, item, list, wanted).map(withValue) : [];
  const whole = TEXTS[kind]?.(item);
  const text = whole ? wordingOf(item, whole, wanted, options?.exact === true) : undefined;
  if (kind !== "getByRole") return text === undefined ? [] : [withValue(text)];
  if (!item.role) return [];
  if (options?.name === undefined) return [createStrategy(kind, item.role, options)];
  // Where only the role has changed, the name stays as it was written.
  const names = [...(item.role === value ? [] : [options.name]), ...(text === undefined ? [] : [text])];
  return names.map((name) => createStrategy(kind, item.role, { ...options, name }));
}

/** The link's filters. Its index is for the caller to put back. */
export const filtersOf = ({ steps }: Definition): Definition["steps"] => steps.filter(({ kind }) => kind !== "nth");

/**
 * The smallest edits: the link's own call, with its options and filters, and the element's new value. None is verified.
 *
 * @param list The elements that the call is to match before any index, of which the element is one.
 */
export const ofItsOwnKind = (item: Item, list: Item[], old: Definition, wanted: Wanted): Definition[] =>
  strategiesFor(item, list, old.strategy, wanted).map((strategy) =>
    changeDefinition(old, { strategy, steps: filtersOf(old) }),
  );

/** The link with `exact: true`, for a name that another element has come to hold as a part of its own. */
export function madeExact(old: Definition): Definition[] {
  const { kind, value, options } = old.strategy;
  const isWorded = kind in TEXTS && typeof (kind === "getByRole" ? options?.name : value) === "string";
  const strategy = isWorded && options?.exact !== true && createStrategy(kind, value, { ...options, exact: true });
  return strategy ? [changeDefinition(old, { strategy, steps: filtersOf(old) })] : [];
}

/** A way by words, first with the `exact` that the old link had. */
export function keepingExact(way: Definition, old: Definition): Definition[] {
  return old.strategy.options?.exact === true ? [...madeExact(way), way] : [way];
}
