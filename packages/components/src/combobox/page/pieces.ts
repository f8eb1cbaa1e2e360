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
  textOf,
} from "../../page/dom";
import type { Piece, Widget } from "../state";
import { frameOf, isDrawn, isTypable, namedBy } from "./field";

/** Whether its text stands out little from what is behind it. A canvas knows every way to write a colour. */
export function isFaded(element: Element): boolean {
  const canvas = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
  if (!canvas) return false;
  const luminanceWith = (colour: string): number => {
    canvas.fillStyle = colour;
    canvas.fillRect(0, 0, 1, 1);
    const [red = 0, green = 0, blue = 0] = Array.from(canvas.getImageData(0, 0, 1, 1).data, (at) => (at / 255) ** 2.2);
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  };
  const styles = outwardFrom(element).map((at) => getComputedStyle(at));
  const isDark = getComputedStyle(element).colorScheme === "dark";
  const layers = [isDark ? "#121212" : "white", ...styles.map(({ backgroundColor }) => backgroundColor).reverse()];
  const behind = layers.map(luminanceWith).at(-1) ?? 1;
  canvas.globalAlpha = styles.slice(0, 2).reduce((alpha, { opacity }) => alpha * Number(opacity), 1);
  const text = luminanceWith(getComputedStyle(element).color);
  const contrast = Math.max(text / behind, behind / text);
  // With none at all, what is behind it is a picture or another element.
  return contrast > 1.15 && contrast < (behind > text ? 5.5 : 7);
}

/** What the markup says that a text is, and else what its colour suggests. */
export function guessAt(element: Element, text: string, control: Element): Piece["seems"] {
  const near = outwardFrom(element).slice(0, 3);
  const hints = [...near, control, ...control.querySelectorAll("input")].flatMap((at) =>
    ["placeholder", "aria-placeholder", "data-placeholder"].map((name) => at.getAttribute(name)),
  );
  const words = `${element.getAttribute("class")} ${element.id} ${element.getAttribute("part")}`;
  if (/single-?value|__single\b/i.test(words)) return "choice";
  const isCalledSo = /placeholder/i.test(words) && !/selected/i.test(words);
  const describes = namedBy(control, "aria-describedby").includes(element) && isTypable(control);
  return isCalledSo || describes || hints.includes(text) || isFaded(element) ? "placeholder" : undefined;
}

/** A cross, an arrow, a tick or the glyph of an icon font. */
export function isSymbol(text: string): boolean {
  return /^[\s×✕✖✗✘⨯╳ⓧ⊗✓✔▾▼▴▲⌄⌃˅⏷↓↕\p{Co}\uFE0F]+$/u.test(text);
}

/** A part of a chip or a field that removes or opens, whatever it says. */
export function isHandle(element: Element): boolean {
  const words = `${element.getAttribute("class")} ${element.ariaLabel} ${element.getAttribute("title")}`;
  const text = element.textContent.trim();
  const isIcon =
    /material.(?:icons|symbols)/i.test(words) || (/^x$/i.test(text) && /remove|close|clear|delete/i.test(words));
  return element.matches("button, [role=button]") || isIcon || isSymbol(text);
}

/** Whether the markup says that a text beside an input is one of its chosen items, though nothing is drawn around it. */
export function isItem(element: Element, control: Element): boolean {
  const holders = outwardFrom(element)
    .slice(0, 2)
    .filter((at) => !at.contains(control) && textOf(at).trim() === textOf(element).trim());
  const takesSeveral = namedBy(control, "aria-controls").some((list) => list.ariaMultiSelectable === "true");
  return holders.some((at) => {
    const classes = at.getAttribute("class") ?? "";
    const alike = Array.from(at.parentElement?.children ?? []).filter(
      (other) => other.localName === at.localName && (other.getAttribute("class") ?? "") === classes,
    );
    return (
      at.hasAttribute("data-value") ||
      /(?:^|[\s_-])(?:item|tag|chip|token|pill)(?:$|\s)/i.test(classes) ||
      (alike.length > 1 && (takesSeveral || (classes !== "" && at.localName === "span")))
    );
  });
}

/** What stands beside an input that is a box by itself, in a wrapper that holds no other field. Its name and its hints aside. */
export function siblingsOf(control: Element): Element[] {
  const wrapper = control.parentElement;
  if (!wrapper || wrapper.matches("body, form, fieldset, label, main, section, dialog") || !isTypable(control))
    return [];
  const fields = Array.from(wrapper.querySelectorAll("input, textarea, select, [role=combobox]"));
  if (fields.some((other) => other !== control && isShown(other) && !isUnseen(other))) return [];
  const named = ["aria-labelledby", "aria-describedby", "aria-errormessage", "aria-controls", "aria-owns"].flatMap(
    (name) => namedBy(control, name),
  );
  const isCaption = (text: string): boolean => text === control.ariaLabel || text.endsWith(":");
  return childrenOf(wrapper).filter(
    (at) =>
      at !== control &&
      !at.matches("h1, h2, h3, h4, h5, h6, p, a, [role=listbox], :has(label, [role=listbox])") &&
      !named.some((other) => at.contains(other)) &&
      !isCaption(textOf(at).trim()),
  );
}

/** The texts that the field shows. */
export function piecesIn({ control, list }: Widget): Piece[] {
  const frame = frameOf(control);
  const around = outwardFrom(control);
  const isMute = (element: Element): boolean =>
    element.matches("label, legend, [role=status], [role=alert], [aria-hidden=true]:not([data-aria-hidden])") ||
    element === list ||
    (list !== undefined && !around.includes(element) && element.contains(list) && isUnfolding(element)) ||
    isUnseen(element) ||
    (!isShown(element) && getComputedStyle(element).display !== "contents");
  const isUnfolding = (element: Element): boolean => /absolute|fixed/.test(getComputedStyle(element).position);
  const pieces: Piece[] = [];

  function note(element: Element, said: string, shape: Pick<Piece, "isBoxed" | "isChip"> = {}): void {
    const text = collapse(said.replace(/\u200B/g, "")).replace(/^[×✕✖] ?| ?[×✕✖▾▼⌄,]$/g, "");
    const declaring = element.closest("[data-placeholder=''], [data-placeholder=true], [data-placeholder-shown]");
    if (!text || isSymbol(text) || (declaring && frame.contains(declaring))) return;
    const seems = shape.isChip ? "choice" : guessAt(element, text, control);
    const isPlainItem = seems === undefined && control.localName === "input" && isItem(element, control);
    pieces.push(isPlainItem ? { text, ...shape, isBoxed: true, seems: "choice" } : { text, ...shape, seems });
  }

  function walk(element: Element): void {
    if (element !== frame && isMute(element)) return;
    if (element.localName === "input") {
      const isText = element === control && !isTypable(element);
      if (isText) note(element, (element as HTMLInputElement).value);
      return;
    }
    const inner = descendantsOf(element);
    const isApart = !around.includes(element);
    // A button beside the control clears or opens it, unless it is a chip, which has more in it than its words.
    const isButton = isApart && element.matches("button, [role=button]");
    if (isButton && inner.length === 0) return;
    // A box as wide as the field is the field's own.
    const isNarrow = element.getBoundingClientRect().width < frame.getBoundingClientRect().width - 4;
    const isBoxed =
      isApart &&
      isNarrow &&
      isDrawn(element) &&
      !inner.some((at) => at.localName === "input" || roleOf(at) === "listbox");
    const hasOwnText = childNodesOf(element).some((node) => node.nodeType === Node.TEXT_NODE && node.nodeValue?.trim());
    if (!isBoxed && !hasOwnText) {
      for (const child of childrenOf(element)) walk(child);
      return;
    }
    const isChip = isBoxed && (isButton || inner.some((at) => isHandle(at) || at.matches("svg, [role=img]")));
    const whole = collapse(textOf(element, (at) => at !== element && isMute(at)));
    const isBeside = (at: Element): boolean => isHandle(at) && collapse(textOf(at)) !== whole;
    note(
      element,
      textOf(element, (at) => at !== element && (isMute(at) || isBeside(at))),
      { isBoxed, isChip },
    );
  }
  walk(frame);
  for (const sibling of frame === control ? siblingsOf(control) : []) {
    const from = pieces.length;
    walk(sibling);
    // Chosen items come before the input. Other text there is in doubt only while the input shows no choice itself.
    const isBefore = (sibling.compareDocumentPosition(control) & Node.DOCUMENT_POSITION_FOLLOWING) !== 0;
    const mayBeChoice = isBefore && (control as HTMLInputElement).value === "";
    for (const { text, seems, ...shape } of pieces.splice(from)) {
      if (seems === "choice") pieces.push({ text, seems, ...shape });
      else if (mayBeChoice && seems === undefined) pieces.push({ text });
    }
  }
  return pieces;
}
