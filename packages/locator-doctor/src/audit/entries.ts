import { entersFrame, locate, type Chain, type LocatorTree } from "@pomkit/locator-registry/core";
import { PomkitError, show } from "@pomkit/runtime";
import { isMarked, lastOf } from "../chains";
import type { Suggestion } from "../diagnosis/types";
import type { Probe } from "../probe";

/** What an audit found for one path. `missing` and `ambiguous` are the problems. */
export type AuditStatus = "ok" | "missing" | "ambiguous" | "absent" | "unreachable";

/** One path of an audit. */
export interface AuditEntry {
  path: string;
  status: AuditStatus;
  /** The number of matches, and 0 for a path that was not queried. */
  count: number;
  suggestions: Suggestion[];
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
}

export const isProblem = ({ status }: AuditEntry): boolean => status === "missing" || status === "ambiguous";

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

function statusOf({ chain, children }: AuditNode, count: number): AuditStatus {
  if (count === 0) return isMarked(chain, "optional") ? "absent" : "missing";
  // Children narrow several matches down, except in frames: Playwright enters only one.
  const canBeSeveral = isMarked(chain, "many") || (children.length > 0 && !entersFrame(lastOf(chain).definition));
  return count === 1 || canBeSeveral ? "ok" : "ambiguous";
}

function skip(nodes: AuditNode[], depth: number, status: AuditStatus): Checked[] {
  return nodes.flatMap(({ path, chain, children }) => [
    { path, status, count: 0, suggestions: [], chain, depth },
    ...skip(children, depth + 1, status),
  ]);
}

/** Counts siblings at the same time, and the children of a path only once it is found. */
export async function check(probe: Probe, tree: LocatorTree, nodes: AuditNode[], depth = 0): Promise<Checked[]> {
  const root = tree.root();
  const branches = nodes.map(async (node): Promise<Checked[]> => {
    const { path, chain, children } = node;
    const count = await probe.count(locate(root, chain)).catch((cause: unknown) => {
      if (cause instanceof PomkitError) throw cause;
      throw new PomkitError("POMKIT_AUDIT_FAILED", `Cannot audit ${show(path)}: ${(cause as Error).message}`, {
        cause,
      });
    });
    const status = statusOf(node, count);
    const isOpen = count === 1 || (count > 1 && !entersFrame(lastOf(chain).definition));
    const below = isOpen
      ? await check(probe, tree, children, depth + 1)
      : skip(children, depth + 1, status === "absent" ? status : "unreachable");
    return [{ path, status, count, suggestions: [], chain, depth }, ...below];
  });
  return (await Promise.all(branches)).flat();
}
