import type { Chain, LocatorTree } from "@pomkit/locator-registry/core";
import type { Suggestion } from "../diagnosis/types";

/**
 * What an audit found for one path.
 *
 * - `ok`: One match; or several, for a link that has children or is at or under a `many()`.
 * - `missing`, `ambiguous`: None; several. These make the audit fail.
 * - `drifted`: One match, but another element than the recorded one. It fails too.
 * - `absent`: None, at or under an `optional()`.
 * - `unreachable`: Under a missing link or a doubled frame, and not a `portal()`, so not queried.
 */
export type AuditStatus = "ok" | "missing" | "ambiguous" | "drifted" | "absent" | "unreachable";

/** One path of an audit. */
export interface AuditEntry {
  path: string;
  status: AuditStatus;
  /** The number of matches, and 0 for a path that was not queried. */
  count: number;
  suggestions: Suggestion[];
  /** The recorded element of a missing path is not on the page now, and has not just changed. */
  removed?: boolean;
}

/** The result of an audit. As a string, and in `console.log`, it is a tree. */
export interface AuditResult {
  ok: boolean;
  /** Each parent before its children. */
  entries: AuditEntry[];
  /** The PNG picture, if the `screenshot` option asked for one. */
  screenshot?: Buffer;
  toString(): string;
}

/** A path with its place among the audited ones. */
export interface AuditNode {
  path: string;
  chain: Chain;
  children: AuditNode[];
}

/** An entry with what printing and drawing it need. */
export interface Checked extends AuditEntry {
  chain: Chain;
  depth: number;
  brokenText?: string;
}

export const isProblem = ({ status }: AuditEntry): boolean =>
  status === "missing" || status === "ambiguous" || status === "drifted";

/** The paths at or under `under`, or all of them, as a forest. */
export function plan(tree: LocatorTree, under: string | undefined): AuditNode[] {
  const nodes = new Map<string, AuditNode>();
  for (const path of tree.paths()) {
    const chain = tree.chain(path);
    const isChosen = under === undefined || path.startsWith(`${under}.`) || chain.some(({ name }) => name === under);
    if (isChosen) nodes.set(path, { path, chain, children: [] });
  }
  // An audit of nothing would pass. The tree's own error suggests the nearest path.
  if (nodes.size === 0 && under !== undefined) tree.chain(under);
  return [...nodes.values()].filter((node) => {
    const above = node.chain.slice(0, -1).findLast(({ name }) => name !== node.path && nodes.has(name));
    const parent = above && nodes.get(above.name);
    parent?.children.push(node);
    return !parent;
  });
}
