// Runs in the page: see in-page.ts.
import {
  childrenOf,
  collapse,
  descendantsOf,
  isShown,
  isUnseen,
  outwardFrom,
  roleOf,
  scrollerAround,
  settle,
  textOf,
} from "../../page/dom";
import type { Option, State, Widget } from "../state";
import { frameOf, inputOf, namedBy, shownListsIn } from "./field";
import { isSymbol, piecesIn } from "./pieces";

/** The control's own list: the one that it names or holds, or else the only one that has appeared. */
export function listOf(widget: Widget): Element | undefined {
  const { control, otherLists } = widget;
  const isList = (element: Element): boolean => /^(?:listbox|tree|menu)$/.test(roleOf(element) ?? "");
  const named = ["aria-controls", "aria-owns"].flatMap((attribute) => namedBy(control, attribute));
  const active = namedBy(control, "aria-activedescendant").flatMap(outwardFrom);
  const inside = [
    ...named.flatMap((element) => descendantsOf(element)),
    ...descendantsOf(control).filter((element) => !otherLists.includes(element)),
  ];
  const own =
    [...named, ...active, ...inside].find(isList) ?? named.find((element) => element.querySelector("[role=option]"));
  if (own) return (widget.list = own);
  if (widget.list?.isConnected) return widget.list;
  const saysWhich = control.hasAttribute("aria-controls") || control.hasAttribute("aria-owns");
  if (saysWhich || control.getAttribute("aria-expanded") === "false") return undefined;
  const appeared = shownListsIn(control.ownerDocument).filter((list) => !otherLists.includes(list));
  return (widget.list = appeared.length === 1 ? appeared[0] : undefined);
}

export function textOfOption(option: Element): string {
  const text = textOf(
    option,
    (element) =>
      (element !== option && element.getAttribute("aria-hidden") === "true") ||
      (element.textContent !== option.textContent && isSymbol(element.textContent.trim())) ||
      (element !== option &&
        isUnseen(element) &&
        !!element.textContent.trim() &&
        element.textContent !== option.textContent),
  );
  return collapse(text.replace(/\u200B/g, "")) || (option.ariaLabel ?? "");
}

export function namedOptionsIn(list: Element): Element[] {
  return descendantsOf(list).filter((element) =>
    /^(?:option|treeitem|menuitem(?:radio|checkbox)?)$/.test(roleOf(element) ?? ""),
  );
}

/** A virtual list may give screen readers a list with no size. What the user sees is then beside it, with no roles. */
export function isStandIn(list: Element): boolean {
  const { width, height } = list.getBoundingClientRect();
  return width <= 1 && height <= 1 && getComputedStyle(list).overflow !== "visible";
}

export function itemsBeside(list: Element): Element[] {
  const withText = (elements: Element[]): Element[] =>
    elements.filter((element) => element !== list && isShown(element) && element.textContent.trim());
  const hasState = (element: Element): boolean => element.matches("[aria-disabled], [aria-selected], [title]");
  const siblings = withText(list.parentElement ? childrenOf(list.parentElement) : []);
  let items = siblings
    .filter((sibling) => list.compareDocumentPosition(sibling) & Node.DOCUMENT_POSITION_FOLLOWING)
    .slice(0, 1);
  for (let [only] = items; only && items.length === 1 && !hasState(only); [only] = items) {
    const inner = withText(childrenOf(only));
    if (inner.length === 0) break;
    items = inner;
  }
  // The others head groups.
  const stated = items.filter((item) => item.hasAttribute("aria-disabled"));
  return stated.length > 0 ? stated : items;
}

export function optionElementsOf(widget: Widget): Element[] {
  const { control } = widget;
  if (control.localName === "select") return [...(control as HTMLSelectElement).options];
  const list = listOf(widget);
  if (!list) return [];
  const named = namedOptionsIn(list);
  const shown = named.length > 0 && isShown(list) && isStandIn(list) ? itemsBeside(list) : named.filter(isShown);
  const tops = new Map(shown.map((option) => [option, Math.round(option.getBoundingClientRect().top)]));
  return shown.sort((one, other) => (tops.get(one) ?? 0) - (tops.get(other) ?? 0));
}

export function isChecked(option: Element): boolean {
  return option.matches("[aria-checked=true], [data-state=checked]");
}

/** `aria-selected` comes last, since the ARIA pattern also puts it on the option that has the focus. */
export function markOf(option: Element | undefined): boolean | undefined {
  const state = /^(?:un)?checked$/.exec(option?.getAttribute("data-state") ?? "")?.[0];
  const mark = option?.getAttribute("aria-checked") ?? state ?? option?.getAttribute("aria-selected");
  return typeof mark === "string" ? mark === "true" || mark === "checked" : undefined;
}

export function scrollerOf({ control }: Widget, [first]: Element[]): Element | undefined {
  const scroller = first?.parentNode && scrollerAround(outwardFrom(first)[1] ?? first, "y");
  return scroller && !outwardFrom(control).includes(scroller) ? scroller : undefined;
}

export function nativeState(select: HTMLSelectElement): Partial<State> {
  const options = [...select.options].map((option, offset): Option => {
    const isDisabled = option.matches(":disabled");
    return {
      text: collapse(option.label),
      isDisabled,
      isMarked: option.selected,
      offset,
      height: option.hidden ? 0 : 1,
    };
  });
  const chosen = [...select.selectedOptions].filter(
    ({ value, label, disabled, hidden }) => value !== "" || !(disabled || hidden || label === ""),
  );
  const pieces = chosen.map(({ label }) => ({ text: collapse(label), isChip: true }));
  return {
    isNative: true,
    isOpen: true,
    isMultiple: select.multiple,
    options: options.filter(({ height }) => height > 0),
    pieces,
  };
}

export function ariaState(widget: Widget): Partial<State> {
  const { control } = widget;
  const [list, elements] = [listOf(widget), optionElementsOf(widget)];
  const isListShown =
    list !== undefined &&
    isShown(list) &&
    !outwardFrom(list)
      .slice(0, 3)
      .some((at) => getComputedStyle(at).opacity === "0");
  const expanded = [control, ...control.querySelectorAll("input")]
    .map((at) => at.getAttribute("aria-expanded"))
    .find(Boolean);
  const scroller = scrollerOf(widget, elements);
  const origin = scroller ? scroller.getBoundingClientRect().top - scroller.scrollTop : 0;
  const standIns = list && isStandIn(list) ? namedOptionsIn(list) : [];
  const options = elements.map((option): Option => {
    const [text, { top, height }] = [textOfOption(option), option.getBoundingClientRect()];
    const isMarked =
      markOf(option) ?? markOf(standIns.find((standIn) => (standIn.ariaLabel ?? standIn.textContent) === text));
    return {
      text,
      isMarked,
      isChecked: isChecked(option),
      isDisabled:
        option.matches("[aria-disabled=true], [disabled], [data-disabled=''], [data-disabled=true]") ||
        [option, ...childrenOf(option)].every((at) => getComputedStyle(at).pointerEvents === "none"),
      offset: top - origin,
      height,
    };
  });
  const [first, last] = [options[0], options.at(-1)];
  const rendered = first && last ? last.offset + last.height - first.offset : 0;
  const input = inputOf(widget);
  const multiple = list?.getAttribute("aria-multiselectable") ?? control.getAttribute("aria-multiselectable");
  return {
    isOpen: expanded ? expanded === "true" : isListShown,
    isListShown,
    isMultiple: multiple ? multiple === "true" : elements.some((at) => roleOf(at) === "menuitemcheckbox") || undefined,
    typed: input?.value,
    showsPlaceholder: input?.value === "" && input.placeholder.trim() !== "",
    pieces: piecesIn(widget),
    options,
    scroll: scroller
      ? { at: scroller.scrollTop, size: scroller.clientHeight, extent: scroller.scrollHeight }
      : undefined,
    isVirtual: !!scroller && !!last && scroller.scrollHeight > rendered + 1.9 * last.height,
  };
}

/** Scrolls the list if asked to, waits for it to stop moving, and reads. */
export async function readWidget(widget: Widget, top: number | undefined): Promise<State> {
  const { control } = widget;
  const isNative = control.localName === "select";
  if (top !== undefined) scrollerOf(widget, optionElementsOf(widget))?.scrollTo({ top, behavior: "instant" });
  const list = isNative ? undefined : listOf(widget);
  if (list) {
    await settle([list.parentNode ?? list]);
    // A list that is still unfolding is scaled, and so are the places of its options.
    const running = outwardFrom(list).flatMap((at) => at.getAnimations());
    const ending = running.filter(
      ({ effect, playState }) => playState === "running" && Number(effect?.getComputedTiming().endTime) < 2000,
    );
    await Promise.allSettled(ending.map(({ finished }) => finished));
  }
  return {
    isNative,
    isGone: !control.isConnected || !(isShown(control) || isShown(frameOf(control))),
    isDisabled: control.matches(":disabled") || control.closest("[aria-disabled=true]") !== null,
    isInDialog: outwardFrom(control).some((at) => at.matches("dialog, [role=dialog], [role=alertdialog]")),
    isOpen: false,
    isListShown: false,
    isVirtual: false,
    pieces: [],
    options: [],
    ...(isNative ? nativeState(control as HTMLSelectElement) : ariaState(widget)),
  };
}

/** The option with this text, if it is the only one and lies whole inside its list's window. Otherwise it scrolls there. */
export function optionToClick(widget: Widget, text: string): Element | undefined {
  const elements = optionElementsOf(widget);
  const [option, second] = elements.filter((element) => textOfOption(element) === text);
  const scroller = scrollerOf(widget, elements);
  if (!option || second || !scroller) return second ? undefined : option;
  const [box, view] = [option.getBoundingClientRect(), scroller.getBoundingClientRect()];
  const before = scroller.scrollTop;
  if (box.top < view.top - 1 || box.bottom > view.bottom + 1)
    scroller.scrollBy({ top: box.top - view.top - (view.height - box.height) / 2, behavior: "instant" });
  // A virtual list may now give this element to another option.
  return Math.abs(scroller.scrollTop - before) < 1 ? option : undefined;
}

/** The texts of the marked options of a list that is in the DOM though it is not shown. */
export function markedInClosedList(widget: Widget): string[] | undefined {
  const list = listOf(widget);
  const options = list && !isStandIn(list) ? namedOptionsIn(list) : [];
  return options.length > 0 ? options.filter(markOf).map((option) => collapse(option.textContent)) : undefined;
}
