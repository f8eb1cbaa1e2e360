import { ancestorsOf, descendantsOf, isField, isInside, type Item } from "@pomkit/page-reader";
import { isChoice, isFileField } from "./kinds";

// UI libraries often hide the real control, or draw over it. This finds what a person operates in its place.

/** A library's wrapper is no further above its control than this. */
const WRAPPER_DEPTH = 4;

/** It only carries a value to the form. */
const isHelper = (item: Item): boolean =>
  isField(item) && !isFileField(item) && !item.exposed && item.attributes.tabindex === "-1";

function standIn(item: Item, control: Item): void {
  const { name, exactName, numberedName, singular } = control;
  item.standsFor = control;
  // A label's own words are the ones that find it.
  if (item.tag !== "label" || !item.text.includes(item.name) || item.name === "") {
    Object.assign(item, { name, exactName, numberedName, singular });
  }
}

/** The nearest visible element that holds a control and what lies over it, unless that is an overlay from elsewhere. */
function wrapperOf(control: Item, cover: Item): Item | undefined {
  const near = ancestorsOf(control).slice(0, WRAPPER_DEPTH);
  const wrapper = near.find((above) => above.visible && (above === cover || isInside(cover, above)));
  return wrapper && !/^(html|body|form|main)$/.test(wrapper.tag) && wrapper.box[3] <= 200 ? wrapper : undefined;
}

/** What people operate in the place of a control that is hidden. */
function forHidden(control: Item, label?: Item): Item | undefined {
  const { parent } = control;
  // A list that cannot be typed into may keep its input at no size.
  if (control.role === "combobox")
    return ancestorsOf(control)
      .slice(0, 3)
      .find((above) => above.visible && above.box[3] <= 200);
  return label ?? (isChoice(control) && parent?.visible && parent.pointer && !parent.role ? parent : undefined);
}

/** What people operate in the place of a control that a click would miss, which may be the control after all. */
function forCovered(control: Item, cover?: Item, label?: Item): Item | undefined {
  const wrapper = cover && wrapperOf(control, cover);
  if (label && (wrapper ?? (!cover || cover === label || isInside(cover, label)))) return label;
  // Behind a modal dialog, it has no role to be found by. Behind a banner, it is only a click away.
  if (!wrapper) return cover && !control.exposed ? undefined : control;
  // `fill()` does not mind what lies over a field.
  if (isField(control) && !isChoice(control) && control.role !== "combobox") return control;
  // It shows only under the pointer or the focus, unless it has its full size and is merely switched off.
  if (!isField(control)) return wrapper === cover && Math.min(...control.box.slice(2)) > 2 ? control : undefined;
  return descendantsOf(wrapper).some((inner) => inner !== control && inner.visible && isField(inner))
    ? control
    : wrapper;
}

/**
 * Marks as not visible what nobody can operate, and gives `standsFor` to what people use instead.
 *
 * @param covers What a click on each covered control would hit.
 */
export function findStandIns(items: Item[], covers: Map<Item, Item | undefined>): void {
  const helpers = new Set(items.filter(isHelper));
  for (const helper of helpers) helper.visible = false;
  const labels = new Map<number | undefined, Item>();
  for (const item of items) if (item.control !== undefined && item.visible) labels.set(item.control, item);

  for (const control of items) {
    if (helpers.has(control) || (control.visible && !covers.has(control))) continue;
    const label = isChoice(control) || isFileField(control) ? labels.get(control.key) : undefined;
    const used = control.visible ? forCovered(control, covers.get(control), label) : forHidden(control, label);
    if (used === control) continue;
    if (used && !used.role) standIn(used, control);
    control.visible = false;
  }
}

/** Locators do not follow slots, so a web component is the parent in place of a dialog or the like inside it. */
export function findHosts(items: Item[]): void {
  for (const item of items) {
    if (item.hostKey === undefined || !/^(dialog|alertdialog|radiogroup)$/.test(item.role ?? "")) continue;
    const host = ancestorsOf(item).find(({ key }) => key === item.hostKey);
    const hasSlot = descendantsOf(item).some(({ tag, hostKey }) => tag === "slot" && hostKey === item.hostKey);
    const hasContent = host?.children.some(({ hostKey }) => hostKey !== host.key);
    if (!host || host.role || host.standsFor || !hasSlot || !hasContent) continue;
    Object.assign(host, { standsFor: { ...item }, name: item.name, visible: item.visible, text: "" });
    Object.assign(item, { role: undefined, attributes: { ...item.attributes, tabindex: undefined } });
  }
}
