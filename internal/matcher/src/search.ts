// What the matcher is given. It is all data, and so needs no browser.
import type { Compound } from "@pomkit/locator-data";
import type { Item } from "@pomkit/page-reader";
import type { ElementRecord } from "./element-record";
import type { Kind } from "./kinds";
import type { SearchScope } from "./scope";

/** What a link says about the element that it once matched. */
export interface Wanted {
  kind: Kind;
  /** It goes by a label, which fields have, and some buttons and groups. */
  isLabelled?: boolean;
  /** A name, a label or other text that a person sees on it. */
  text: string;
  /** Text that a filter looks for anywhere inside it. */
  content: string;
  /** Its ids, test ids, classes and other values, and those that `has` asks of something inside. */
  identifiers: string[];
  /** The attributes that the selector names. */
  attributes: Compound["attributes"];
  /** What the selector asks of its ancestors. */
  context: Compound[];
  /** The words of that. */
  above: string[];
  /** The words of the path's last segment. */
  pathWords: string[];
  /** The position among its like that the link picks. */
  index?: number;
  many: boolean;
  /** What the test failed to do with it, such as `fill`. */
  action?: string;
}

/** Whether the link asks only for a sort of element, as `getByRole("form")` does. */
export const isNameless = ({ text, content, identifiers }: Wanted): boolean =>
  text === "" && content === "" && identifiers.length === 0;

/** All that is known of the element that is looked for. */
export interface Target {
  wanted: Wanted;
  record?: ElementRecord;
}

/** A link below the broken one. */
export interface Descendant extends Target {
  /** How many links lead from the broken one down to it. With 0, `matches` are the frames that hold it. */
  depth: number;
  /** What it matches anywhere in the document. */
  matches: Item[];
}

/** One search for the element of a broken link. */
export interface Search extends SearchScope, Target {
  /** The recorded elements of the page's other links. */
  others?: readonly ElementRecord[];
  /** What the other links of its parent ask for. They may be broken too. */
  siblings?: readonly Wanted[];
  below?: readonly Descendant[];
  /** What the link matches just as it is, outside its parent or hidden. */
  unchanged?: ReadonlySet<Item>;
  /** What its strategy matches, before a filter or an index leaves none. */
  unfiltered?: ReadonlySet<Item>;
  /** The elements that other links match. */
  claimed?: ReadonlySet<Item>;
  /** For a link with several matches: those, of which the element is one. */
  among?: readonly Item[];
}
