import type { Chain, LocatorTree, Root } from "@pomkit/locator-registry/core";
import type { LocatorMemory } from "../memory/format";
import type { Probe } from "../page/probe";

/** A chain under examination. */
export interface Lookup {
  probe: Probe;
  tree: LocatorTree;
  root: Root;
  chain: Chain;
  /** Where this is left out, the project's `locator-memory/` is read. */
  memory?: LocatorMemory;
  /** What failed on the chain's element: a method such as `fill`, or an assertion's expression such as `to.have.value`. */
  action?: string;
  /** The URLs that the page has had since the test last acted on it. */
  passed?: readonly string[];
}
