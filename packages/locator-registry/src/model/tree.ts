import type { Chain, Root } from "./definition";

/** The key under which a registry, a query, a page object or a component shows its locators to tools. */
export const locatorTree: unique symbol = Symbol.for("pomkit.locatorTree");

/** A read-only view of named chains. Reading it does not count as using them. */
export interface LocatorTree {
  readonly label: string;
  /** For a page object: the URL that it stands for, as text, if the page is on another one now. */
  readonly expectedUrl?: () => string | undefined;
  root(): Root;
  paths(): readonly string[];
  /** Without a path, the chain of the query or the component itself. Throws if there is no such chain. */
  chain(path?: string): Chain;
}

/** Anything whose locators a tool can read. */
export interface HasLocatorTree {
  [locatorTree](): LocatorTree;
}
