import type { Locator } from "@playwright/test";
import { resolve, type Root } from "@pomkit/locator-registry/core";
import { show } from "@pomkit/runtime";
import { currentSession, noCurrentPage } from "../../current/session";
import { sharedState } from "../../shared-state";
import { chainOf, nameOf, ownRootOf } from "../place/chain";
import { topIndexOf } from "../place/link-names";
import { placeOf, placesTo, type Place } from "../place/place";
import { treeOf } from "./tree";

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
  for (const { lineage } of places) lineage.hasGivenLocator = true;
  const tree = treeOf(places[topIndexOf(places)] ?? place, rootOf);
  return resolve({ tree, root: rootOf(place), chain: chainOf(place) });
}
