import type { Item } from "@pomkit/page-reader";

/** A future path: the elements that it must match, before it has a locator or a name. */
export interface Part {
  /**
   * A `group` is a parent only because its children need one, `rows` are repeated siblings, and a `slot` is the same
   * leaf in each of those rows.
   */
  type: "leaf" | "parent" | "group" | "frame" | "rows" | "slot";
  /** The first of `items`. */
  item: Item;
  items: Item[];
  children: Part[];
  /** Of a slot: the text that its elements' names share. */
  sharedName?: string;
  /** Of a slot in a table: its column, counted from 1, and that column's heading. */
  column?: { position: number; heading: string };
  /** What its segment starts with, where its element does not say. */
  kind?: string;
  /** Names that come from data are in its parent too, and could come to hold its name. */
  isAmongData?: boolean;
  /** The only way that it may be found: by its id, or by this selector. */
  reach?: "id" | { selector: string };
  /** Of a group around a disclosure and its content: the control that opens it. */
  opener?: Item;
  many?: boolean;
  portal?: boolean;
  optional?: boolean;
}

export const partOf = (type: Part["type"], item: Item, children: Part[] = []): Part => ({
  type,
  item,
  items: [item],
  children,
});
