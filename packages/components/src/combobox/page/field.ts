// Runs in the page: see in-page.ts.
import {
  childNodesOf,
  childrenOf,
  collapse,
  descendantsOf,
  isShown,
  isUnseen,
  outwardFrom,
  roleOf,
  tagOf,
  textOf,
} from "../../page/dom";
import type { Piece, Widget } from "../state";

export function isControl(element: Element): boolean {
  const role = roleOf(element);
  return element.localName === "select" || role === "combobox" || element.getAttribute("aria-haspopup") === "listbox";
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
  // A library may keep a hidden <select> for the form, and a button that opens the same list.
  const real = outermost.filter((one) => one.localName !== "select" || !isUnseen(one));
  const isExtra = (one: Element): boolean =>
    matches.length === 1 &&
    one.localName !== "select" &&
    roleOf(one) !== "combobox" &&
    real.some((other) => roleOf(other) === "combobox");
  const controls = (real.length > 0 ? real : outermost).filter((one) => !isExtra(one));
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
  let frame = control;
  for (const at of outwardFrom(control).slice(0, 6)) {
    const inside = descendantsOf(at).filter((element) => element !== control && !control.contains(element));
    const isBeyond = (element: Element): boolean =>
      (element.localName === "label" && textOf(element).trim() !== "") ||
      roleOf(element) === "combobox" ||
      roleOf(element) === "listbox";
    if (at !== control && (at.localName === "body" || at.localName === "label" || inside.some(isBeyond))) return frame;
    const isOutline = (child: Element): boolean => getComputedStyle(child).position === "absolute" && isDrawn(child);
    if (isDrawn(at) || childrenOf(at).some(isOutline)) return at;
    const own = control.getBoundingClientRect();
    if (at.getBoundingClientRect().height > 6 * Math.max(own.height, 20)) return frame;
    frame = at;
  }
  return control;
}

export function isTypable(element: Element | null | undefined): element is HTMLInputElement {
  return element?.matches("input:read-write, textarea:read-write") === true && isShown(element);
}

/** Where typing filters: in the control, or in a search field that opening it gave the focus to. */
export function inputOf({ control, focused }: Widget): HTMLInputElement | undefined {
  const now = focusIn(control.ownerDocument);
  return [control, ...descendantsOf(control), now === focused ? undefined : now].find(isTypable);
}

export function looksLikePlaceholder(element: Element): boolean {
  const [red = 0, green = 0, blue = 0, alpha = 1] = (getComputedStyle(element).color.match(/[\d.]+/g) ?? []).map(
    Number,
  );
  const lightness = (red + green + blue) / 3;
  return alpha < 0.45 || (lightness > 130 && lightness < 200) || element.closest("[data-placeholder]") !== null;
}

export function piecesIn({ control, otherLists }: Widget): Piece[] {
  const isMute = (element: Element): boolean =>
    element.getAttribute("aria-hidden") === "true" ||
    (roleOf(element) === "listbox" && !otherLists.includes(element)) ||
    element.localName === "label" ||
    isUnseen(element);
  const canRemove = (element: Element): boolean => element.matches("button, svg, [role=button], [role=img]");
  const pieces: Piece[] = [];
  function walk(element: Element, isFrame: boolean): void {
    if (
      !isFrame &&
      (isMute(element) ||
        (!element.checkVisibility({ visibilityProperty: true }) && getComputedStyle(element).display !== "contents"))
    )
      return;
    if (element.localName === "input") {
      const { value } = element as HTMLInputElement;
      if (element === control && !isTypable(element) && value) pieces.push({ text: collapse(value) });
      return;
    }
    const holdsControl = outwardFrom(control).includes(element);
    const isBoxed =
      !holdsControl &&
      isDrawn(element) &&
      !descendantsOf(element).some((inner) => inner.matches("input, [role=listbox]"));
    const isChip = isBoxed && [element, ...descendantsOf(element)].some(canRemove);
    const hasOwnText = childNodesOf(element).some((node) => node.nodeType === Node.TEXT_NODE && node.nodeValue?.trim());
    if (!isBoxed && !hasOwnText) {
      for (const child of childrenOf(element)) walk(child, false);
      return;
    }
    const skips = (inner: Element): boolean => inner !== element && (isMute(inner) || inner.localName === "button");
    const text = collapse(textOf(element, skips).replace(/\u200B/g, "")).replace(/\s?,$/, "");
    if (text && !/^[×✕✖▾▼▴▲⌄]$/.test(text))
      pieces.push({ text, isChip, isBoxed, looksLikePlaceholder: !isChip && looksLikePlaceholder(element) });
  }
  walk(frameOf(control), true);
  return pieces;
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
  return { element: control };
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
