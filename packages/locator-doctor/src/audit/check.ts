import { entersFrame, isAnyFrame, locate, type Chain, type Root } from "@pomkit/locator-registry/core";
import { PomkitError, show } from "@pomkit/runtime";
import { isMarked, lastOf } from "../locators/chains";
import type { Probe } from "../page/probe";
import type { AuditNode, AuditStatus, Checked } from "./entries";
import { deservesShortcut, positionOf, shortcutTo } from "./shortcut";

/** Gives the quickest known way to a chain's element. */
type Route = (chain: Chain) => Chain;

function statusOf({ chain, children }: AuditNode, count: number): AuditStatus {
  if (count === 0) return isMarked(chain, "optional") ? "absent" : "missing";
  // Children narrow several matches down, except in frames: Playwright enters only one.
  const canBeSeveral = isMarked(chain, "many") || (children.length > 0 && !entersFrame(lastOf(chain).definition));
  return count === 1 || canBeSeveral ? "ok" : "ambiguous";
}

/** Whether a chain leaves the link at this depth by a portal, and so does not need it. No portal leaves a frame. */
function escapes(chain: Chain, length: number): boolean {
  return (
    lastOf(chain).definition.portal === true &&
    !chain.slice(length - 1, -1).some((link) => entersFrame(link.definition))
  );
}

/** The paths under one that was not found. Only a portal among them is queried. */
async function skip(probe: Probe, root: Root, lost: Checked, nodes: AuditNode[], depth: number): Promise<Checked[]> {
  const status = lost.status === "absent" ? "absent" : "unreachable";
  const below = nodes.map(async (node): Promise<Checked[]> => {
    const { path, chain, children } = node;
    if (escapes(chain, lost.chain.length)) return check(probe, root, [node], depth);
    return [
      { path, status, count: 0, suggestions: [], chain, depth },
      ...(await skip(probe, root, lost, children, depth + 1)),
    ];
  });
  return (await Promise.all(below)).flat();
}

async function checkNode(probe: Probe, root: Root, node: AuditNode, depth: number, route: Route): Promise<Checked[]> {
  const { path, chain, children } = node;
  if (isAnyFrame(lastOf(chain).definition.strategy)) {
    // It stands for every frame, and is no element to count.
    return [
      { path, status: "ok", count: 1, suggestions: [], chain, depth },
      ...(await check(probe, root, children, depth + 1, route)),
    ];
  }
  const locator = locate(root, route(chain));
  const counted = async (): Promise<{ count: number; xpath?: string }> => ({
    count: await (children.length > 0 ? probe.countParent(locator) : probe.count(locator)),
  });
  const finding = deservesShortcut(route(chain), children.length)
    ? positionOf(probe, locator).then((found) => (found.count > 0 ? found : counted()), counted)
    : counted();
  const { count, xpath } = await finding.catch((cause: unknown) => {
    if (cause instanceof PomkitError) throw cause;
    throw new PomkitError("POMKIT_AUDIT_FAILED", `Cannot audit ${show(path)}: ${(cause as Error).message}`, { cause });
  });
  const entry = { path, status: statusOf(node, count), count, suggestions: [], chain, depth };
  if (count === 0 || (count > 1 && entersFrame(lastOf(chain).definition))) {
    return [entry, ...(await skip(probe, root, entry, children, depth + 1))];
  }
  if (xpath !== undefined) {
    const below = await check(probe, root, children, depth + 1, shortcutTo(route(chain), xpath));
    // If the page has shifted meanwhile, the position may have been another element's.
    const now = await positionOf(probe, locator).catch(() => undefined);
    if (now?.xpath === xpath) return [entry, ...below];
  }
  return [entry, ...(await check(probe, root, children, depth + 1, route))];
}

/** Counts siblings at the same time, and the children of a path only once it is found. */
export async function check(
  probe: Probe,
  root: Root,
  nodes: AuditNode[],
  depth = 0,
  route: Route = (chain) => chain,
): Promise<Checked[]> {
  return (await Promise.all(nodes.map((node) => checkNode(probe, root, node, depth, route)))).flat();
}
