import type { Locator } from "@playwright/test";
import type { Facts } from "./in-page";

export type Role = Parameters<Locator["getByRole"]>[0];

/** One element of a surveyed document. */
export interface Item extends Omit<Facts, "parent"> {
  key: number;
  /** The key of its last descendant, or its own. */
  lastKey: number;
  parent?: Item;
  children: Item[];
  /** As Playwright sees it. An element that is hidden from assistive technology has none. */
  role?: Role;
  /** The lasting part of its accessible name or, without a role, of its label or text. */
  name: string;
  /** Its whole name, unless that holds something that must not be written. */
  exactName?: string;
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
