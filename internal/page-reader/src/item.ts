import type { Locator } from "@playwright/test";
import type { Facts } from "./facts";

export type Role = Parameters<Locator["getByRole"]>[0];

/** What can be written of an element's name. */
export interface Naming {
  /** The lasting part of its accessible name or, without a role, of its label or text. */
  name: string;
  /** Its whole name, if all of that lasts. */
  exactName?: string;
  /** Its whole name, if only numbers or a setting in it may change. They can be what tells "10 rows" from "25 rows". */
  numberedName?: string;
  /** The name without the plural that a count gave it. */
  singular?: string;
  /** Matches a name that tells a state, such as "Open", in either state. */
  eitherState?: RegExp;
}

/** One element's facts, with its place among the others. */
export interface Item extends Omit<Facts, "parent">, Naming {
  /** The key of its last descendant, or its own. */
  lastKey: number;
  parent?: Item;
  children: Item[];
  /** The role that `getByRole` finds it by. An element that is hidden from assistive technology has none. */
  role?: Role;
  /** The lasting part of its text. */
  lastingText: string;
  /** The control that people operate through this element, or the shadow landmark that shows this element's children. */
  standsFor?: Item;
}

export const isInside = (item: Item, outer: Item): boolean => item.key > outer.key && item.key <= outer.lastKey;

export function descendantsOf(item: Item, found: Item[] = []): Item[] {
  for (const child of item.children) {
    found.push(child);
    descendantsOf(child, found);
  }
  return found;
}

/** Innermost first, up to but without `scope`. */
export function ancestorsOf(item: Item, scope?: Item): Item[] {
  const ancestors: Item[] = [];
  for (let above = item.parent; above && above !== scope; above = above.parent) ancestors.push(above);
  return ancestors;
}

/** Whether a person types into it or chooses with it. */
export const isField = (item: Item): boolean =>
  /^(input|select|textarea)$/.test(item.tag)
    ? !/^(button|submit|reset|image)$/i.test(item.attributes.type ?? "")
    : item.editable === true;
