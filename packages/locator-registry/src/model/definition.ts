import type { Frame, FrameLocator, Locator, Page } from "@playwright/test";
import type { StrategyKind } from "./strategies";

/** Where a chain starts. */
export type Root = Page | Frame | Locator | FrameLocator;

/** One way of finding elements, with the arguments that Playwright takes for it. */
export interface Strategy {
  readonly kind: StrategyKind;
  readonly value: string | RegExp | Locator;
  readonly options?: Options;
}

/** Playwright's options for a strategy or a filter. They are passed on unread, apart from `has` and `hasNot`. */
export interface Options {
  readonly [name: string]: unknown;
  readonly has?: Operand;
  readonly hasNot?: Operand;
}

/** Another chain, used by `has`, `hasNot`, `and` or `or`. */
export interface Reference {
  readonly chain: Chain;
  /** Where it starts: inside each match (for `has`), beside the link that uses it, or at that link's root. */
  readonly from: "match" | "parent" | "root";
}

/** A string is a path. A registry turns those into references before it hands out a chain. */
export type Operand = Locator | Reference | string;

/** A refinement of a strategy's matches. `-1` is the last index. */
export type Step =
  | { readonly kind: "filter"; readonly options: Options }
  | { readonly kind: "nth"; readonly index: number }
  | { readonly kind: "and" | "or"; readonly operand: Operand };

/** Frozen data that says how to find an element inside its parent. */
export interface Definition {
  readonly strategy: Strategy;
  readonly steps: readonly Step[];
  /** The name in reports. The default is the link's name, and `""` means none. */
  readonly description?: string;
  /** Descendants are inside this element's frame. The `frameLocator` strategy implies it. */
  readonly frame?: boolean;
  readonly portal?: boolean;
  readonly optional?: boolean;
  readonly many?: boolean;
  /** Reads where the user wrote it. */
  readonly source?: () => { file: string; line: number; column: number } | undefined;
}

/** A named definition. */
export interface Link {
  readonly name: string;
  readonly definition: Definition;
}

/** The links from the root down to one element. */
export type Chain = readonly Link[];

/** Tells a Locator by its shape, since Playwright does not export the class. */
export function isLocator(value: unknown): value is Locator {
  return typeof value === "object" && value !== null && "getByRole" in value && "contentFrame" in value;
}

/** Whether a value is a Page, a Frame, a Locator or a FrameLocator. */
export function isRoot(value: unknown): value is Root {
  return (
    typeof value === "object" &&
    value !== null &&
    "getByRole" in value &&
    ("page" in value || "owner" in value || "mainFrame" in value)
  );
}
