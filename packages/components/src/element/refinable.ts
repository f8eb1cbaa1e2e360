import { changeDefinition, isRoot, refinements, type Definition, type Root } from "@pomkit/locator-registry/core";
import { invalidArgument } from "@pomkit/runtime";
import { checkText, overridden, toOperand, toOptions } from "./place/definitions";
import { withRoot } from "./place/nesting";
import { builtInOf, copyPlace, placeOf, type PlaceData } from "./place/place";
import type { CloneOptions, ElementFilter, ElementTarget } from "./types";
import { elementAt } from "./view/view";

/** Another element of the same class. */
export function derive<Element extends object>(element: Element, change: Partial<PlaceData>): Element {
  return elementAt(copyPlace(placeOf(element), change)) as Element;
}

function refine<Element extends object>(element: Element, name: keyof typeof refinements, argument?: unknown): Element {
  return derive(element, { definition: refinements[name](placeOf(element).definition, argument) });
}

function redefine<Element extends object>(element: Element, change: Partial<Definition>): Element {
  return derive(element, { definition: changeDefinition(placeOf(element).definition, change) });
}

const plainPrototype = (element: object): object => builtInOf(placeOf(element).prototype);

/** The calls that return a new element of the same type, whose children and methods follow it. */
export abstract class Refinable {
  /** The same element on a Page, or inside a Frame, a Locator or a FrameLocator, whatever the current page is. */
  on(root: Root): this {
    if (!isRoot(root)) throw invalidArgument("on()", "a Page, a Frame, a Locator or a FrameLocator", root);
    return elementAt(withRoot(placeOf(this), root)) as this;
  }

  /** Keeps the matches that satisfy all of the options. */
  filter(options: ElementFilter): this {
    return refine(this, "filter", toOptions("filter", options, plainPrototype(this)));
  }

  /** Keeps the matches that contain the target. */
  has(target: ElementTarget): this {
    return refine(this, "filter", { has: toOperand("has()", target, plainPrototype(this)) });
  }

  /** Keeps the matches that do not contain the target. */
  hasNot(target: ElementTarget): this {
    return refine(this, "filter", { hasNot: toOperand("hasNot()", target, plainPrototype(this)) });
  }

  /** Keeps the matches that contain the text. */
  hasText(text: string | RegExp): this {
    return refine(this, "filter", { hasText: checkText("hasText()", text) });
  }

  /** Keeps the matches that do not contain the text. */
  hasNotText(text: string | RegExp): this {
    return refine(this, "filter", { hasNotText: checkText("hasNotText()", text) });
  }

  /** Keeps the matches that are visible. */
  visible(): this {
    return refine(this, "visible");
  }

  /** Keeps the matches that the target also matches. */
  and(target: ElementTarget): this {
    return refine(this, "and", toOperand("and()", target, plainPrototype(this)));
  }

  /** Adds the target's matches. A selector or a free-standing element is looked for inside this element's parent. */
  or(target: ElementTarget): this {
    return refine(this, "or", toOperand("or()", target, plainPrototype(this)));
  }

  /** Picks one match, counting from 0. */
  nth(index: number | "first" | "last"): this {
    return refine(this, "nth", index);
  }

  /** Picks the first match. */
  first(): this {
    return refine(this, "first");
  }

  /** Picks the last match. */
  last(): this {
    return refine(this, "last");
  }

  /** Looks for this element's children inside its frame. */
  contentFrame(): this {
    return redefine(this, { frame: true });
  }

  /** Undoes `contentFrame`. */
  owner(): this {
    return redefine(this, { frame: false });
  }

  /** Sets the name in reports. The default is the property path, and `""` means none. */
  describe(text: string): this {
    return refine(this, "describe", text);
  }

  /** Starts again from the page or frame, for dialogs and menus that are rendered elsewhere. */
  portal(): this {
    return refine(this, "portal");
  }

  /** Tells the audit that no match is fine. */
  optional(): this {
    return refine(this, "optional");
  }

  /** Tells the audit that several matches are fine. */
  many(): this {
    return refine(this, "many");
  }

  /** A copy in which each option replaces what the element had of that kind. All else stays. */
  clone(options: CloneOptions = {}): this {
    const { definition, lineage } = placeOf(this);
    return derive(this, {
      definition: overridden(definition, options, plainPrototype(this)),
      lineage: options.selector === undefined ? lineage : {},
    });
  }
}
