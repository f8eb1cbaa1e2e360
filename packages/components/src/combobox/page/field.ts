// Runs in the page: see in-page.ts.
import { childrenOf, descendantsOf, isShown, isUnseen, outwardFrom, roleOf, tagOf, textOf } from "../../page/dom";
import type { Widget } from "../state";

/** The elements that a control, or the input in it, names in an attribute. */
export function namedBy(control: Element, attribute: string): Element[] {
  return [control, ...control.querySelectorAll("input")].flatMap((owner) => {
    const trees = [owner.getRootNode() as Document | ShadowRoot, owner.ownerDocument];
    const ids = owner.getAttribute(attribute)?.split(/\s+/) ?? [];
    return ids.flatMap((id) => trees.map((tree) => tree.getElementById(id)).find(Boolean) ?? []);
  });
}

export function isControl(element: Element): boolean {
  const role = roleOf(element);
  const popup = element.getAttribute("aria-haspopup");
  return (
    element.localName === "select" ||
    role === "combobox" ||
    popup === "listbox" ||
    (role === "listbox" && popup === "true")
  );
}

/** The element, or the wrapper just around it, that keeps it out of sight. A clear one that lies over its field is not. */
export function clipperOf(element: Element): Element | undefined {
  const isTiny = (at: Element): boolean =>
    at.getBoundingClientRect().width <= 2 || at.getBoundingClientRect().right < 0;
  return outwardFrom(element)
    .slice(0, 3)
    .findLast((at) => isUnseen(at) && (getComputedStyle(at).opacity !== "0" || isTiny(at)));
}

export function focusIn(document: Document): Element | null {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused;
}

export function shownListsIn({ documentElement }: Document): Element[] {
  return descendantsOf(documentElement).filter((element) => roleOf(element) === "listbox" && isShown(element));
}

/** The one combobox that these elements are, hold or are the input of. Otherwise how many there are, or the tag of what is there. */
export function findWidget(_: unknown, matches: Element[]): Widget | number | string {
  const around = (match: Element): Element[] =>
    match.localName === "input" ? outwardFrom(match).slice(1, 3).filter(isControl) : [];
  const all = matches.flatMap((match) =>
    isControl(match) ? [match] : [...descendantsOf(match).filter(isControl), ...around(match)],
  );
  const outermost = [...new Set(all)].filter(
    (one) =>
      isShown(one) &&
      !outwardFrom(one)
        .slice(1)
        .some((other) => all.includes(other)),
  );
  // A library may keep a hidden <select> for the form, a hidden input for the focus, and a button that opens the same list.
  const isHidden = (one: Element): boolean =>
    clipperOf(one) !== undefined ||
    outwardFrom(one)
      .slice(0, 3)
      .some((at) => at.ariaHidden === "true");
  const rankOf = (one: Element): number => {
    if (one.localName === "select") return isHidden(one) ? 0 : isUnseen(one) ? 1 : 5;
    if (one.closest("[aria-hidden=true]")) return 1;
    return (roleOf(one) === "combobox" ? 4 : 2) + Number(!isHidden(one));
  };
  const yields = (one: Element, other: Element): boolean =>
    rankOf(one) < rankOf(other) &&
    (rankOf(one) < 2 ||
      frameOf(one) === frameOf(other) ||
      (matches.length === 1 && rankOf(one) < 4 && roleOf(other) === "combobox"));
  const controls = outermost.filter(
    (one) => (rankOf(one) > 0 || matches.includes(one)) && !outermost.some((other) => yields(one, other)),
  );
  const [control] = controls as HTMLElement[];
  if (!control && matches[0] && all.length === 0) return tagOf(matches[0]);
  if (!control || controls.length > 1) return controls.length;
  return {
    control,
    otherLists: shownListsIn(control.ownerDocument).filter(
      (list) => control.ariaExpanded !== "true" || !control.contains(list),
    ),
    focused: focusIn(control.ownerDocument),
  };
}

export function isDrawn(element: Element): boolean {
  const { borderBottomWidth, boxShadow, backgroundColor } = getComputedStyle(element);
  return parseFloat(borderBottomWidth) > 0 || boxShadow !== "none" || backgroundColor !== "rgba(0, 0, 0, 0)";
}

/** The box that the user sees as the field, which the control may be only a sliver of. */
export function frameOf(control: Element): Element {
  const start = outwardFrom(clipperOf(control) ?? control).slice(clipperOf(control) ? 1 : 0);
  // Where nothing is drawn, what lies around an input is still its field. Any other control shows its choice itself.
  const isWhole = control.localName !== "input" && !clipperOf(control);
  let frame = control;
  for (const at of start.slice(0, 6)) {
    const inside = descendantsOf(at).filter((element) => element !== control && !control.contains(element));
    const isBeyond = (element: Element): boolean =>
      (element.localName === "label" && textOf(element).trim() !== "") ||
      roleOf(element) === "combobox" ||
      roleOf(element) === "listbox";
    const isOutline = (child: Element): boolean =>
      getComputedStyle(child).position === "absolute" && isDrawn(child) && isShown(child) && !isUnseen(child);
    const isBox = isDrawn(at) || childrenOf(at).some(isOutline);
    // A field may hold its own label and its own list.
    const isSmall = at.getBoundingClientRect().height < 3 * Math.max(control.getBoundingClientRect().height, 24);
    const isOwn = isBox && isSmall && !inside.some((element) => roleOf(element) === "combobox");
    if (at !== control && (at.localName === "body" || (!isOwn && (at.localName === "label" || inside.some(isBeyond)))))
      return frame;
    if (isBox) return at;
    const own = control.getBoundingClientRect();
    if (at.getBoundingClientRect().height > 6 * Math.max(own.height, 20)) return frame;
    if (!isWhole) frame = at;
  }
  return control;
}

export function isTypable(element: Element | null | undefined): element is HTMLInputElement {
  return (
    element?.matches(":is(input, textarea):read-write:not([aria-readonly=true], [inputmode=none])") === true &&
    isShown(element)
  );
}

/** Where typing filters: in the control, or in a search field that opening it gave the focus to. */
export function inputOf({ control, focused }: Widget): HTMLInputElement | undefined {
  const now = focusIn(control.ownerDocument);
  return [control, ...descendantsOf(control), now === focused ? undefined : now].find(isTypable);
}

/** Where a click opens the list: on the control or on what the field lays over it, and never on a chip or a button. */
export function spotToOpen({ control }: Widget): { element: Element; position?: { x: number; y: number } } {
  const frame = frameOf(control);
  frame.scrollIntoView({ block: "nearest", inline: "nearest", behavior: "instant" });
  const tree = control.getRootNode() as Document | ShadowRoot;
  const around = outwardFrom(control);
  // The control itself may be kept out of sight.
  const points = [control, frame].flatMap((element) => {
    const { left, top, width, height } = element.getBoundingClientRect();
    return [0.5, 0.7, 0.85, 0.95, 0.3, 0.02].map((share) => [left + width * share, top + height / 2] as const);
  });
  for (const [x, y] of points) {
    const hit = tree.elementFromPoint(x, y);
    const path = hit ? outwardFrom(hit) : [];
    const depth = path.findIndex((at) => around.includes(at));
    const element = path[depth];
    const isInTheWay = (at: Element): boolean =>
      isDrawn(at) || at.shadowRoot !== null || at.matches("button, svg, [role=button]");
    if (!element || !path.includes(frame) || path.slice(0, depth).some(isInTheWay)) continue;
    // An element that has no height cannot be clicked, though what it holds is seen.
    const target = element.getBoundingClientRect().height > 0 ? element : frame;
    const { left, top } = target.getBoundingClientRect();
    return { element: target, position: { x: x - left - target.clientLeft, y: y - top - target.clientTop } };
  }
  return { element: clipperOf(control) ? frame : control };
}

/** The button beside the control that shows its list. */
export function buttonToOpen({ control }: Widget): Element | undefined {
  const lists = namedBy(control, "aria-controls");
  const opens = (button: Element): boolean =>
    button.matches("[aria-haspopup], [aria-expanded]") ||
    namedBy(button, "aria-controls").some((list) => lists.includes(list));
  const frame = frameOf(control);
  return descendantsOf(frame === control ? (outwardFrom(control)[1] ?? frame) : frame).find(
    (at) =>
      at !== control &&
      at.matches("button, [role=button]") &&
      !at.matches(":disabled, [role=combobox], [aria-haspopup=menu], [aria-haspopup=dialog]") &&
      isShown(at) &&
      !clipperOf(at) &&
      opens(at),
  );
}

/** What has the focus, or else the control. */
export function keyTarget({ control }: Widget): Element {
  const focused = focusIn(control.ownerDocument);
  return focused && focused.localName !== "body" ? focused : control;
}

/** Gives the focus back to what had it, or to nothing. */
export function giveFocusBack({ control, focused }: Widget): void {
  const now = focusIn(control.ownerDocument);
  if (now === focused) return;
  (now as HTMLElement | null)?.blur();
  // Some comboboxes open when they get the focus.
  if (focused && !outwardFrom(focused).slice(0, 4).some(isControl))
    (focused as HTMLElement).focus({ preventScroll: true });
}
