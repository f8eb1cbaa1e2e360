import { channel, subscribe, unsubscribe, type Channel } from "node:diagnostics_channel";
import type { Locator } from "@playwright/test";
import type { Chain, Root } from "./definition";
import { locate } from "./locate";
import { isAnyFrame } from "./strategies";
import type { LocatorTree } from "./tree";

/** What subscribers learn each time a user gets a Locator. */
export interface Resolution {
  /** The registry or the component that the chain belongs to. */
  readonly tree: LocatorTree;
  readonly root: Root;
  readonly chain: Chain;
}

const resolutions = channel("pomkit:resolve");
const registries = channel("pomkit:registry");

function listen(source: Channel, listener: (message: never) => void): () => void {
  const subscriber = (message: unknown): void => listener(message as never);
  subscribe(source.name, subscriber);
  return () => {
    unsubscribe(source.name, subscriber);
  };
}

/** Calls the listener for every chain that is resolved in this process. Returns a function that stops it. */
export function onResolve(listener: (resolution: Resolution) => void): () => void {
  return listen(resolutions, listener);
}

/** Calls the listener for every new registry, which is still empty then. Returns a function that stops it. */
export function onRegistry(listener: (tree: LocatorTree) => void): () => void {
  return listen(registries, listener);
}

export function announceRegistry(tree: LocatorTree): void {
  if (registries.hasSubscribers) registries.publish(tree);
}

/** Whether a tool is listening, and so whether it is worth noting where definitions were written. */
export function isObserved(): boolean {
  return resolutions.hasSubscribers;
}

/**
 * The Locator for a user: fresh, named for reports, and announced to subscribers.
 *
 * @param located The result of `locate(root, chain)`, if the caller has kept it.
 */
export function resolve(resolution: Resolution, located: Locator = locate(resolution.root, resolution.chain)): Locator {
  if (resolutions.hasSubscribers) resolutions.publish(resolution);
  const last = resolution.chain.at(-1);
  // Playwright knows this one only by its exact selector, which a description would change.
  if (last && isAnyFrame(last.definition.strategy)) return located.filter();
  const description = last?.definition.description ?? last?.name;
  return description ? located.describe(description) : located.filter();
}
