import { ancestorsOf, descendantsOf, hrefOf, isGenerated, isOpener, lastingName, type Item } from "@pomkit/page-reader";
import type { ElementRecord } from "./record";

export type { ElementRecord };

/** How many descendants a record draws on. */
export const INNER = 4;

const LONGEST = 100;
/** The attributes whose text people see. */
export const PROSE = /^(title|alt|placeholder|data-(original-|bs-)?(title|tooltip))$/;
const CODE =
  /^(id|name|type|autocomplete|part|data-(?!.*(state|token|key|secret|session|csrf|time|date|user|mail)).+)$/;
const PASSING_CLASS = /focus|hover|ripple|animat|dirty|touched|pristine/i;
/** A run of letters and digits that no person would type as a word. */
const TOKEN = /\b(?=[a-z_-]*\d)(?=[\d_-]*[a-z])[\w-]{12,}|\d{5,}/gi;

/** A text without its dates, times, addresses and keys. */
export function steady(text: string): string {
  if (!/[\d@\p{Co}]/u.test(text)) return text.slice(0, LONGEST).trim();
  // Each sentence on its own, so that one date does not take the rest with it.
  const parts = text
    .slice(0, LONGEST)
    .replace(TOKEN, "")
    .replace(/\s+/g, " ")
    .trim()
    .split(/(?<=[.!?]) /);
  const kept = parts.map((part) => lastingName(part)).map((part) => part.exactName ?? part.numberedName ?? part.name);
  return kept.join(" ").trim();
}

function attributeOf(item: Item, name: string, value: string): string | undefined {
  if (PROSE.test(name)) return steady(value);
  if (name === "href") return hrefOf(item);
  if (name === "class") {
    const classes = value.split(/\s+/).filter((each, _, all) => !PASSING_CLASS.test(each) && !isGenerated(each, all));
    return classes.sort().slice(0, 12).join(" ").trim();
  }
  const plain =
    name === "src" && !/^(data|blob):/.test(value) ? value.replace(/[?#].*/s, "").replace(/.*\//s, "") : value;
  const isKept = (name === "src" || CODE.test(name)) && /^[\w\s.#:[\]-]{1,60}$/.test(plain) && !isGenerated(plain);
  return isKept ? plain : undefined;
}

/** Leaves out what is empty, so that a record in memory equals the same record read from a file. */
function compact<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value)) as Fields;
}

function marksOf(items: Item[]): string {
  const values = items.flatMap((item) =>
    ["id", "class", "src"].map((name) => attributeOf(item, name, item.attributes[name] ?? "") ?? ""),
  );
  return [...new Set(values.join(" ").split(" "))].filter(Boolean).slice(0, 20).join(" ");
}

function firstInside(item: Item, found: Item[] = []): Item[] {
  for (const child of item.children) if (found.length < INNER) firstInside(child, (found.push(child), found));
  return found;
}

const shapes = new WeakMap<object, string>();

/** Its place in the tree without the positions, which the rows of a list share. */
export function shapeOf(element: { path: string }): string {
  const shape = shapes.get(element) ?? element.path.replace(/\[\d+\]/g, "");
  shapes.set(element, shape);
  return shape;
}

/** The nearest element above this one that has other text. */
const groupOf = (item: Item): Item | undefined =>
  ancestorsOf(item).find(({ text }) => /[\p{L}\d]/u.test(text.replace(item.text, "")));

/** The nearest form, section, dialog or card above an element. */
const sectionOf = (item: Item): Item | undefined =>
  ancestorsOf(item).find(
    ({ tag, ariaRole, attributes }) =>
      /^(form|fieldset|section|article|dialog)$/.test(tag) ||
      /^(form|region|dialog|tabpanel)$/.test(ariaRole) ||
      /(^| )(card|panel|tile|modal)( |$)/.test(attributes.class ?? ""),
  );

export const isRow = ({ ariaRole, tag }: Item): boolean =>
  /^(row|listitem|article)$/.test(ariaRole) || tag === "tr" || tag === "li";

/** An element's heading comes at its start, after at most a badge or a button. One further down is that of a part. */
export function firstHeadingIn(item: Item): Item | undefined {
  const heading = descendantsOf(item).find(({ ariaRole }) => ariaRole === "heading");
  const offset = heading?.visible ? item.text.indexOf(heading.text.slice(0, LONGEST)) : -1;
  return offset >= 0 && offset <= 30 ? heading : undefined;
}

/** The text of an ancestor, without the element's own. */
export const wordsAround = (item: Item, ancestor: Item): string =>
  ancestor.text.replace(item.text, item.text && " ").trim();

/** @param row The outermost ancestor that holds none of the element's look-alikes, if it has any. */
export function detailsOf(item: Item, row = ancestorsOf(item).find(isRow)): NonNullable<ElementRecord["details"]> {
  const heading = steady(firstHeadingIn(item)?.text ?? "");
  return compact({
    heading,
    row: row && steady(wordsAround(item, row)),
    states: item.states,
    opens: isOpener(item) || undefined,
  });
}

const records = new WeakMap<Item, ElementRecord>();

/** An element's record. It needs only the facts of the element, its ancestors and its first few descendants. */
export function recordOf(item: Item): ElementRecord {
  const known = records.get(item);
  if (known) return known;
  const attributes = Object.entries(item.attributes)
    .map(([name, value = ""]) => [name, attributeOf(item, name, value)] as const)
    .filter(([, value]) => value)
    .sort(([a], [b]) => (a < b ? -1 : 1));
  const above = ancestorsOf(item);
  const [group, section] = [groupOf(item), sectionOf(item)];
  const [x = 0, y = 0, width = 0, height = 0] = item.box.map((pixels) => Math.round(pixels / 10) * 10 || 0);
  const record = compact<ElementRecord>({
    tag: item.tag,
    role: item.ariaRole,
    name: steady(item.fullName),
    label: steady(item.label),
    text: steady(item.text),
    attributes: attributes.length > 0 ? Object.fromEntries(attributes) : undefined,
    inner: marksOf(firstInside(item)),
    above: marksOf(above.slice(0, 3)),
    near: steady(item.near),
    around: group && steady(wordsAround(item, group)),
    section: section && steady(section.fullName || section.text.slice(0, LONGEST / 2)),
    path: item.path,
    box: [x, y, width, height],
    hidden: item.visible || item.exposed ? undefined : true,
  });
  records.set(item, record);
  return record;
}

/** What tells an element from its like, in one line. */
export function signatureOf({ name, label, text, attributes = {}, inner }: ElementRecord): string {
  return [...new Set([name, label, text, ...Object.values(attributes), inner])]
    .filter(Boolean)
    .join(" ")
    .slice(0, 3 * LONGEST);
}
