import type { Locator } from "@playwright/test";
import { isLocator, pageOf, resolve, type Root } from "@pomkit/locator-registry/core";
import { PomkitError, show } from "@pomkit/runtime";
import { currentSession, noCurrentPage } from "../current/session";
import { sharedState } from "../shared-state";
import { chainOf, nameOf } from "./chain";
import { topIndexOf } from "./link-names";
import { placeOf, placesTo, type Place } from "./place";
import { treeOf } from "./tree";

/** The root that an element has whatever the current page is. */
export function ownRootOf(place: Place): Root | undefined {
  const [{ root, definition }] = placesTo(place);
  const { value } = definition.strategy;
  if (!isLocator(value)) return root;
  if (!root || pageOf(root) === value.page()) return root ?? value.page();
  const message = `${show(nameOf(place))} was made from a Locator of another page, so on() cannot move it. Use a selector.`;
  throw new PomkitError("POMKIT_INVALID_ARGUMENT", message);
}

export function rootOf(place: Place): Root {
  const root = ownRootOf(place) ?? currentSession().page;
  if (root) return root;
  throw noCurrentPage(`${show(nameOf(place))} has no page to look in.`);
}

/** Stops a getter that talks to the browser when a tool is only reading it to see whether it is a child. */
export function refuseWhileInspecting(): void {
  if (sharedState().isInspecting) throw new Error("Listing a component's children must not use its page.");
}

/** The Locator for a user's action or assertion, named for reports and announced to tools. */
export function locatorOf(element: object): Locator {
  refuseWhileInspecting();
  const place = placeOf(element);
  const places = placesTo(place);
  const tree = treeOf(places[topIndexOf(places)] ?? place, rootOf);
  return resolve({ tree, root: rootOf(place), chain: chainOf(place) });
}
