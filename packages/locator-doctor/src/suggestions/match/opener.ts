import { ancestorsOf, descendantsOf, isInside, type Item } from "@pomkit/page-reader";
import { isControl } from "../../meaning/kinds";
import { ALIKE } from "../../meaning/weights";
import { keepsId } from "./resemblance";
import { isClickable, kindOfItem, type Lost, type Scene } from "./scene";
import { markOf } from "./signs";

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

/** Whether an element opens something that the lost one may have moved into, and has nothing of the lost one itself. */
export function mayHoldIt({ lexicon }: Scene, { wanted, record }: Lost, item: Item): boolean {
  const words = record?.name ?? record?.text ?? wanted.text;
  if (words === "" || !isClosed(item) || (record && keepsId(record, item))) return false;
  const said = lexicon.traitsOf(item).seen.map((text) => lexicon.likeness(words, text));
  return Math.max(...said, markOf(lexicon, item, wanted)) < ALIKE.faintly;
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
