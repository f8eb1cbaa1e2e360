import { ancestorsOf, isInside, type Item } from "@pomkit/page-reader";
import { groupBy } from "@pomkit/runtime";
import { isControl, isLeaf } from "../outline/leaves";
import { outline } from "../outline/outline";
import { type Part } from "../outline/part";
import { scopeToOpener, stepTo } from "./scoping";

const POPUP = /^(menu|listbox|dialog|alertdialog)$/;
const ENTRY = /^(option|menuitem.*)$/;

const roleOf = (item: Item): string => (item.standsFor ?? item).role ?? "";

const isWithin = (item: Item, roots: Item[]): boolean => roots.some((root) => root === item || isInside(item, root));

/** The parts that are new, all optional, inside the parents that they need. */
function pruned(parts: Part[], fresh: Set<Item>): Part[] {
  return parts.flatMap((part) => {
    const children = pruned(part.children, fresh);
    return children.length > 0 || part.items.some((item) => fresh.has(item))
      ? { ...part, children, optional: true }
      : [];
  });
}

/** A list whose entries have no role still holds data, not controls with names of their own. */
function plainOptions(fresh: Set<Item>): Part[] {
  const controls = [...fresh].filter((item) => isControl(item) && !item.role);
  const [items] = groupBy(controls, ({ parent, tag }) => `${parent?.key} ${tag}`).sort((a, b) => b.length - a.length);
  return items
    ? [{ type: "rows", item: items[0], items, children: [], kind: "option", many: true, optional: true }]
    : [];
}

/**
 * Outlines what a click has shown. A popup goes below its opener, and other content where it is on the page.
 *
 * @param fresh The elements that were not visible before.
 * @param opener As it is now, if its locator still finds it.
 */
export function outlineOpened(
  top: Item,
  fresh: Set<Item>,
  declared: Item,
  opener?: Item,
): { popups: Part[]; inline: Part[] } {
  const { role, attributes } = declared.standsFor ?? declared;
  const declaresPopup = role === "combobox" || (attributes["aria-haspopup"] ?? "false") !== "false";
  // A submenu that unfolds in its place can stay open beside others.
  const unfolds = (item: Item): boolean =>
    !declaresPopup && roleOf(item) === "menu" && !!opener && !!stepTo(item, opener);
  const isPopup = (item: Item): boolean =>
    fresh.has(item) && !unfolds(item) && (POPUP.test(roleOf(item)) || (declaresPopup && ENTRY.test(roleOf(item))));
  const roots = [...fresh].filter((item) => isPopup(item) && !ancestorsOf(item).some(isPopup));
  const isInPopup = (item: Item): boolean => isWithin(item, roots);

  let popups = groupBy(roots, ({ parent }) => String(parent?.key)).flatMap((group) =>
    pruned(outline(group[0].parent ?? top), new Set([...fresh].filter((item) => isWithin(item, group)))),
  );
  if (role === "combobox" && ![...fresh].some((item) => isInPopup(item) && isLeaf(item))) popups = plainOptions(fresh);
  const rest = new Set([...fresh].filter((item) => !isInPopup(item)));
  // Beside a popup, the rest is what the pointer or the focus brought out.
  const shown = popups.length > 0 && declaresPopup ? [] : pruned(outline(top), rest);
  const { inline, below } =
    opener && role !== "tab" ? scopeToOpener(shown, top, rest, opener) : { inline: shown, below: [] };
  return {
    popups: [...popups.map((part) => ({ ...part, portal: !opener || !isInside(part.item, opener) })), ...below],
    inline,
  };
}
