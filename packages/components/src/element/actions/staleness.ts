import type { ElementHandle, Page } from "@playwright/test";
import { isDocumentGone, show, type CallSite } from "@pomkit/runtime";
import { currentSession } from "../../current/session";
import { nameOf, ownRootOf } from "../place/chain";
import { placeOf, type Place } from "../place/place";
import { locatorOf } from "../view/resolving";

interface CachedNode {
  readonly page: Page;
  /** Gone once the node has been found stale. */
  handle?: ElementHandle;
}

/** One element serves many tests and users, so each of them has its own cached node. */
function cacheOf(element: object): [WeakMap<object, CachedNode>, object] {
  const place: Place & { cachedNodes?: WeakMap<object, CachedNode> } = placeOf(element);
  return [(place.cachedNodes ??= new WeakMap()), ownRootOf(place) ?? currentSession()];
}

async function release(node: CachedNode | undefined, caller: CallSite): Promise<void> {
  if (!node?.handle) return;
  const { handle } = node;
  node.handle = undefined;
  await caller.on(handle).dispose();
}

export async function cacheNode(
  element: object,
  options: { timeout?: number } | undefined,
  caller: CallSite,
): Promise<void> {
  const [cache, user] = cacheOf(element);
  const locator = locatorOf(element);
  const handle = await caller.on(locator).elementHandle(options);
  const previous = cache.get(user);
  cache.set(user, { page: locator.page(), handle });
  await release(previous, caller);
}

export async function isCachedNodeStale(element: object, caller: CallSite): Promise<boolean> {
  const [cache, user] = cacheOf(element);
  const node = cache.get(user);
  if (!node) {
    const message = `${show(nameOf(placeOf(element)))} has no cached node. Call cacheElementForStalenessCheck() on this same element first.`;
    throw caller.error("POMKIT_NOTHING_CACHED", message);
  }
  const isReleased = (): boolean => !node.handle;
  try {
    if (node.handle && (await caller.on(node.handle).evaluate((cached) => cached.isConnected))) return false;
  } catch (error) {
    if (!isDocumentGone(error) && !node.page.isClosed() && !isReleased()) throw error;
  }
  await release(node, caller);
  return true;
}
