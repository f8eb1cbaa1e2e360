import { formatDefinition } from "@pomkit/locator-registry/core";
import { isClickable, isControl, isInScope, isListbox, kindOfItem, listOf, type SearchScope } from "@pomkit/matcher";
import { ancestorsOf, descendantsOf, isInside, isOpener, waysToName, type Item } from "@pomkit/page-reader";
import { show } from "@pomkit/runtime";
import type { LinkOnPage, Lost } from "./link-on-page";

const idsIn = (list = ""): string[] => list.split(/[\s,]+/).filter(Boolean);

/** The ids of what a control says that it opens. A plain link to an anchor opens nothing. */
function targetsOf({ attributes, ariaRole }: Item): string[] {
  const names = Object.keys(attributes);
  const isToggle = ariaRole === "tab" || names.some((name) => /^(data-.*toggle|aria-expanded)$/.test(name));
  const pointers = names.filter(
    (name) => /^(aria-controls|popovertarget|commandfor|data-.*target)$/.test(name) || (name === "href" && isToggle),
  );
  return pointers.flatMap((name) => idsIn(attributes[name]).map((id) => id.replace(/^#/, "")));
}

const isClosed = ({ attributes }: Item): boolean =>
  attributes["aria-expanded"] === undefined
    ? attributes["aria-haspopup"] !== undefined || Object.keys(attributes).some((name) => /^data-.*toggle$/.test(name))
    : attributes["aria-expanded"] === "false";

/** As a person would say it or, for one with no name, as a locator. */
export function describeOpener(control: Item): string {
  const name = control.exactName ?? control.name;
  const [way] = waysToName(control);
  return name === "" && way ? formatDefinition(way) : `the ${control.role ?? control.tag} ${show(name)}`;
}

/** Whether an element opens something that the lost one may have moved into, and has nothing of the lost one itself. */
export function mayHoldIt({ wordIndex }: SearchScope, { wanted, record }: Lost, item: Item): boolean {
  const words = record ? (record.name ?? record.text ?? "") : wanted.text || wanted.content;
  const wasOpener = record?.details?.opens ?? /^(tab|combobox)$/.test(record?.role ?? wanted.kind.role ?? "");
  if (words === "" || wasOpener || wanted.action === "selectOption" || !(isOpener(item) || isClosed(item)))
    return false;
  const { seen, marks } = wordIndex.traitsOf(item);
  const id = record?.attributes?.id;
  const fits = [
    ...seen.map((text) => wordIndex.likeness(words, text)),
    ...wanted.identifiers.flatMap((old) => marks.map((mark) => wordIndex.likeness(old, mark))),
  ];
  return !(id !== undefined && id === item.attributes.id) && fits.every((fit) => fit < 0.3);
}

const MAX_OPENERS = 5;

/** The closed menus, tabs and disclosures that a missing element may have moved into, the nearest first. */
export function openersNear({ searchScope, lost: { record, wanted } }: LinkOnPage): Item[] {
  const { wordIndex, parents } = searchScope;
  const [parent] = parents ?? [];
  const [x = 0, y = 0] = record && !record.hidden ? record.box : (parent?.box ?? []);
  const isRow = ({ ariaRole }: Item): boolean => /^(row|listitem|article)$/.test(ariaRole);
  const words = new Set(
    wordIndex.wordsIn(
      [
        wanted.text,
        wanted.content,
        record?.section,
        record?.details?.row,
        ...wanted.identifiers,
        ...wanted.pathWords,
      ].join(" "),
    ),
  );
  const costOf = (item: Item): number =>
    (isInScope(searchScope, item) ? 0 : 2000) +
    // With nothing to go by, the page's own content comes before its header and its navigation.
    (record || parent
      ? Math.hypot(item.box[0] - x, 3 * (item.box[1] - y))
      : 500 * Number(ancestorsOf(item).some(({ ariaRole }) => /^(banner|navigation)$/.test(ariaRole)))) -
    500 * wordIndex.cover(words, wordIndex.traitsOf(item).words) -
    // A link that named its row, or took it by an index, is after that row's menu.
    1000 * wordIndex.cover(words, new Set(wordIndex.wordsIn(ancestorsOf(item).find(isRow)?.text ?? ""))) -
    (wanted.index !== undefined && !record ? 1000 * Number(listOf(searchScope, item).at(wanted.index) === item) : 0);
  const all = wordIndex.shown.filter(
    (item) =>
      item.exposed &&
      isOpener(item) &&
      !isListbox(item) &&
      // Another row's menu holds that row's actions.
      (isInScope(searchScope, item) || !ancestorsOf(item).some(isRow)),
  );
  return all.sort((a, b) => costOf(a) - costOf(b)).slice(0, MAX_OPENERS);
}

/** The control that opens the menu, disclosure, tab or drawer that an element is hidden in, where the page says which. */
export function openerOf(items: readonly Item[], hidden: Item): Item | undefined {
  const isUsable = (item: Item): boolean =>
    item.visible &&
    item.exposed &&
    (isControl(kindOfItem(item)) || isClickable(item)) &&
    item.attributes["aria-expanded"] !== "true";
  const controls = items.filter(isUsable);
  const line = [hidden, ...ancestorsOf(hidden)];
  // Playwright calls what has slid off screen visible, so there any ancestor may be the drawer.
  const isShut = (box: Item): boolean => hidden.visible || !box.exposed;
  for (const box of line.reverse()) {
    const { id, open, "aria-labelledby": labels } = box.attributes;
    const summary = box.tag === "details" && open === undefined && box.children.find(({ tag }) => tag === "summary");
    if (summary && summary.exposed && summary !== hidden && !isInside(hidden, summary)) return summary;
    if (!isShut(box)) continue;
    const outside = controls.filter((control) => control !== box && !isInside(control, box));
    const before = box.parent?.children[box.parent.children.indexOf(box) - 1];
    const beside = before && !box.exposed ? [before, ...descendantsOf(before)] : [];
    const [neighbour, another] = beside.filter((item) => isUsable(item) && isClosed(item));
    const opener =
      outside.find((control) => id !== undefined && targetsOf(control).includes(id)) ??
      outside.find(({ attributes }) => idsIn(labels).includes(attributes.id ?? "")) ??
      (neighbour && !another && neighbour.attributes["aria-controls"] === undefined ? neighbour : undefined);
    if (opener) return opener;
  }
  return undefined;
}
