import type { Facts } from "./facts";
import type { Item, Role } from "./item";
import { isMonth, lastingName } from "./lasting/name";
import { peopleIn } from "./lasting/people";
import { eitherStateOf, withoutSetting } from "./lasting/state";

/** The names of these are all that they hold, which is data. */
const NAMELESS = /^(row|listitem|cell|gridcell)$/;
/** These say how text looks, and nobody finds an element by them. */
const OF_PROSE = /^(|caption|code|definition|deletion|emphasis|insertion|paragraph|strong|su(b|per)script|term|time)$/;
const ORDINAL = /^\D+ \d{1,3}$/;

function wordingOf({ role, tag, fullName, label, text, near, attributes }: Item): string {
  // The title of a calendar.
  if (/\b\d{4}\b/.test(near) && isMonth(fullName || text)) return "";
  if (!role) return label || (tag === "form" ? "" : text) || (attributes.placeholder ?? attributes.title ?? "");
  const isClickable = attributes.onclick !== undefined || Number.parseInt(attributes.tabindex ?? "") >= 0;
  if (NAMELESS.test(role) && !isClickable) return "";
  // A column's label goes on to say how it is sorted.
  return role === "columnheader" && text !== "" && fullName.startsWith(text) ? text : fullName;
}

/** "Address 2" keeps its number, since it has a namesake. On its own, as in "Inbox 2", the number may be a count. */
function keepOrdinals(items: Item[]): void {
  const sortOf = ({ ariaRole, tag, name }: Item): string => `${ariaRole || tag} ${name}`;
  const wordings = new Map<string, Set<string | undefined>>();
  for (const item of items)
    wordings.set(sortOf(item), (wordings.get(sortOf(item)) ?? new Set()).add(item.numberedName));
  for (const item of items) {
    const { numberedName: name, phrases, role } = item;
    if (name === undefined) continue;
    const all = wordings.get(sortOf(item)) ?? new Set();
    const count = all.size - Number(item.name === "" && all.has(undefined));
    // A bare number names a key or a choice among others like it. Anywhere else it is a figure.
    const isChoice = count > 1 && role !== undefined && role !== "heading" && !/#|\d{4}/.test(name);
    if (item.name === "" && !isChoice) item.numberedName = undefined;
    else if (!phrases && ORDINAL.test(name) && count > 1) {
      Object.assign(item, { name, exactName: name, numberedName: undefined });
    }
  }
}

/**
 * Joins facts into a tree, and works out what will last of each name.
 *
 * @param facts In the order of the document. One whose parent is not among them is a root.
 * @param secrets Texts that must not be written.
 */
export function linkFacts(facts: readonly Facts[], secrets: readonly string[] = []): Item[] {
  const byKey = new Map<number, Item>();
  for (const each of facts) {
    const { key, exposed, ariaRole } = each;
    const role = exposed && !OF_PROSE.test(ariaRole) ? (ariaRole as Role) : undefined;
    const parent = byKey.get(each.parent);
    // A spread would give each item a shape of its own, and make every later read of it slow.
    const item: Item = Object.assign({}, each, { parent, role, lastKey: key, children: [], name: "", lastingText: "" });
    parent?.children.push(item);
    byKey.set(key, item);
  }
  const items = [...byKey.values()];
  for (const item of items.toReversed()) item.lastKey = item.children.at(-1)?.lastKey ?? item.key;

  const withheld = { secrets, people: peopleIn(items) };
  const texts = new Map<string, string>();
  for (const item of items) {
    if (secrets.length > 0) {
      const open = Object.entries(item.attributes).filter(
        ([, value]) => !secrets.some((text) => value?.includes(text)),
      );
      item.attributes = Object.fromEntries(open);
    }
    const wording = wordingOf(item);
    if (wording !== "") {
      const { phrases, showsValue } = item.role === "columnheader" && wording === item.text ? ({} as Item) : item;
      Object.assign(item, lastingName(wording, { ...withheld, phrases, showsValue }));
      item.eitherState = eitherStateOf(item);
      Object.assign(item, withoutSetting(item));
    }
    if (!texts.has(item.text)) texts.set(item.text, lastingName(item.text, withheld).name);
    item.lastingText = texts.get(item.text) ?? "";
  }
  keepOrdinals(items);
  return items;
}
