import { splitCss, type SimpleSelector as Part } from "@pomkit/locator-data";
import { isControl, kindOfItem, likeness, renaming } from "@pomkit/matcher";
import { ancestorsOf, classesOf, hrefOf, idOf, lastingName, tagOf, type Item } from "@pomkit/page-reader";
import { cssString } from "@pomkit/runtime";

// A CSS selector with only its stale parts rewritten. The page has the last word on whether the result works.

/** How like the old value a new one must be. A control's name is sturdier than a class that is only vaguely like. */
const LEAST = { forNamedControl: 0.6, forOther: 0.42 };

const STATE_ATTRIBUTE = /^(aria-(?!label|controls|describedby|haspopup)|data-(.*-)?(state|status)$)/;

export const isSimple = (name: string): boolean => /^[a-z_][\w-]*$/i.test(name);
const classListOf = ({ attributes }: Item): string[] => attributes.class?.split(/\s+/) ?? [];

/** The element's classes that may stand for one of some old values, the most alike first. */
export function classesLike(item: Item, values: string[]): string[] {
  const least = isControl(kindOfItem(item)) && item.name !== "" ? LEAST.forNamedControl : LEAST.forOther;
  const fit = (name: string): number => Math.max(0, ...values.map((value) => likeness(value, name)));
  // A state such as `active` does not last, but is just what a link that asked for one is after.
  const isTelling = (name: string): boolean =>
    classesOf(item).includes(name) ||
    values.some((value) => renaming(value, name) > 0) ||
    (name.length >= 12 && !/\d{3}/.test(name));
  return classListOf(item)
    .filter((name) => isSimple(name) && fit(name) >= least && isTelling(name))
    .sort((a, b) => fit(b) - fit(a));
}

/** Its id, if that was written by a person or has no other numbers than the old one. */
export function idAfter(item: Item, old: string): string | undefined {
  const { id = "" } = item.attributes;
  const numbersOf = (text: string): string => text.match(/\d+/g)?.join() ?? "";
  return (
    idOf(item) ??
    (isSimple(id) && numbersOf(id) === numbersOf(old) && likeness(old, id) >= LEAST.forNamedControl ? id : undefined)
  );
}

/** What the values of a list's items start with, up to the end of a word: `tool-` for `tool-1` and `tool-12`. */
export function sharedStart([first = "", ...rest]: string[]): string {
  let start = first;
  while (!rest.every((value) => value.startsWith(start))) start = start.slice(0, -1);
  return start === first ? start : start.replace(/[\p{L}\d]+$/u, "");
}

function isMet({ kind, name, operator, value }: Part, item: Item): boolean {
  if (kind === "tag") return name === item.tag;
  if (kind === "class") return classListOf(item).includes(value);
  const actual = item.attributes[name];
  return (
    (kind !== "id" && kind !== "attribute") ||
    (actual !== undefined && (operator === "=" ? actual === value : actual.includes(value)))
  );
}

function newAttribute(part: Part, item: Item, list: Item[]): string | undefined {
  const { source, name, operator, value } = part;
  const [newName] =
    Object.entries(item.attributes).find(([other, its]) => /^(name$|data-)/.test(other) && its === value) ?? [];
  if (item.attributes[name] === undefined) return newName && value !== "" ? source.replace(name, newName) : undefined;
  const now =
    operator === "^=" || operator === "*="
      ? sharedStart(list.map((each) => each.attributes[name] ?? ""))
      : (item.attributes[name] ?? "");
  const lasts =
    name === "href"
      ? hrefOf(item) !== undefined
      : /\d/.test(value) || (!/\d{3}/.test(now) && lastingName(now).exactName === now);
  if (now === "" || !lasts || STATE_ATTRIBUTE.test(name) || name === "class") return undefined;
  const quote = /['"]/.exec(source)?.[0];
  const written =
    quote === "'" && !/['\\\p{Cc}]/u.test(now) ? `'${now}'` : !quote && isSimple(now) ? now : cssString(now);
  return `[${name}${operator}${written}]`;
}

function newPart(part: Part, parts: Part[], item: Item, list: Item[]): string | undefined {
  if (isMet(part, item)) return part.source;
  if (part.kind === "tag") return tagOf(item);
  // Not every attribute is read, so one that seems to be gone stays for the page to judge.
  if (part.kind === "attribute") return newAttribute(part, item, list) ?? part.source;
  const isNew = (name: string): boolean => !parts.some(({ value }) => value === name);
  const name = part.kind === "id" ? idAfter(item, part.value) : classesLike(item, [part.value]).find(isNew);
  return name && (part.kind === "id" ? "#" : ".") + name;
}

function newCompound(parts: Part[], item: Item, list = [item]): string | undefined {
  const all = parts.map((part) => newPart(part, parts, item, list));
  return all.includes(undefined) ? undefined : all.join("");
}

/** The ancestor that a compound still describes, or else the one that it most nearly does. */
function ancestorFor(parts: Part[], below: Item): Item | undefined {
  const above = ancestorsOf(below);
  const marks = parts.filter(({ value, kind }) => value !== "" && /^(id|class|attribute)$/.test(kind));
  const fit = (item: Item): number =>
    Math.min(
      ...marks.map(({ name, value }) =>
        Math.max(
          ...(name === "class" ? classListOf(item) : [item.attributes[name] ?? ""]).map((now) => likeness(value, now)),
          0,
        ),
      ),
    );
  const [nearest] =
    marks.length === 0 ? [] : above.filter((item) => fit(item) >= LEAST.forOther).sort((a, b) => fit(b) - fit(a));
  return above.find((item) => parts.every((part) => isMet(part, item))) ?? nearest;
}

/**
 * The selector as it would be written for this element today: whole, and then without what it asked of ancestors.
 *
 * @param list The elements that it is to match, of which the element is one.
 */
export function repairCss(selector: string, item: Item, list: Item[]): string[] {
  const compounds = splitCss(selector);
  const subject = compounds.at(-1);
  const own = subject && newCompound(subject.parts, item, list);
  if (!subject || own === undefined) return [];
  let [whole, below]: [string | undefined, Item | undefined] = [subject.before + own, item];
  for (const { before, parts } of compounds.slice(0, -1).reverse()) {
    // What comes before `+` or `~` is a sibling, and stays as it is.
    const isSibling = /^\s*[+~]/.test(whole);
    below = isSibling ? below : ancestorFor(parts, below);
    const text: string | undefined = isSibling
      ? parts.map(({ source }) => source).join("")
      : below && newCompound(parts, below);
    if (!below || text === undefined) {
      whole = undefined;
      break;
    }
    whole = before + text + whole;
  }
  const isTelling = subject.parts.some(
    ({ kind, name }) => kind === "id" || /^(name$|data-|title$|aria-label$)/.test(name),
  );
  // `.hits h3` may now be one `<p>` of several. Its class then tells it from the others, and the ancestors stay.
  const [first, ...rest] = subject.parts;
  const hasNewTag = first?.kind === "tag" && rest.length === 0 && !isMet(first, item) && compounds.length > 1;
  const above = hasNewTag ? whole?.slice(0, -own.length) : undefined;
  const byClass =
    above === undefined
      ? []
      : classesOf(item)
          .slice(0, 2)
          .map((name) => `${above}.${name}`);
  return [...new Set([whole ?? [], byClass, isTelling ? own : []].flat())];
}
