import type { LocatorTree, Root } from "@pomkit/locator-registry/core";
import { closest, PomkitError, show } from "@pomkit/runtime";
import { sharedState } from "../../shared-state";
import { chainOf } from "../place/chain";
import { labelOf, namesOf, topIndexOf } from "../place/link-names";
import { isElement, placeOf, placesTo, sharedDepth, userPrototypesOf, type Place } from "../place/place";
import { elementAt } from "./view";

/** The properties that may hold a child, each with its getter's code if it has one. */
function candidatesOf(place: Place): Map<string, string> {
  const found = new Map<string, string>();
  for (const [key, member] of place.members.byName) {
    if (typeof key !== "string" || member.kind === "value" || member.kind === "refused") continue;
    found.set(key, member.kind === "getter" ? String(member.get) : "");
  }
  for (const prototype of userPrototypesOf(place)) {
    for (const [key, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      if (descriptor.get && !found.has(key)) found.set(key, String(Reflect.get(descriptor, "get")));
    }
  }
  return found;
}

function childAt(place: Place, key: string): Place | undefined {
  const state = sharedState();
  const was = state.isInspecting;
  state.isInspecting = true;
  try {
    const value: unknown = Reflect.get(elementAt(place), key);
    if (value instanceof Promise) value.catch(() => undefined);
    if (!isElement(value)) return undefined;
    const [places, ancestors] = [placesTo(placeOf(value)), placesTo(place)];
    const isBelow = places.length > ancestors.length && sharedDepth(ancestors, places) === ancestors.length;
    return isBelow ? placeOf(value) : undefined;
  } catch {
    // Not a child. Whoever reads this property for its value gets the error.
    return undefined;
  } finally {
    state.isInspecting = was;
  }
}

function collect(place: Place, found: Map<string, Place>, above: readonly string[]): Map<string, Place> {
  found.set(namesOf(placesTo(place)).at(-1) ?? "", place);
  const candidates = candidatesOf(place);
  const shape = JSON.stringify([place.prototype.constructor.name, ...candidates]);
  for (const [key, getter] of candidates) {
    // Only a getter can make a tree endless, so getters are not followed in a component that is inside its own kind.
    if (getter !== "" && above.includes(shape)) continue;
    const child = childAt(place, key);
    if (child) collect(child, found, [...above, shape]);
  }
  return found;
}

/** An element's chains for tools. It does no work until it is read. */
export function treeOf(place: Place, rootOf: (place: Place) => Root): LocatorTree {
  let known: Map<string, Place> | undefined;
  const descendants = (): Map<string, Place> => (known ??= collect(place, new Map(), []));
  return {
    get label() {
      const places = placesTo(place);
      return labelOf(places.slice(0, topIndexOf(places) + 1));
    },
    root: () => rootOf(place),
    paths: () => [...descendants().keys()],
    chain: (path) => {
      if (path === undefined) return chainOf(place);
      const found = descendants().get(path);
      if (found) return chainOf(found);
      const guess = closest(path, descendants().keys());
      const hint = guess === undefined ? "paths() lists the known ones." : `Did you mean ${show(guess)}?`;
      throw new PomkitError("POMKIT_UNKNOWN_PATH", `Unknown path ${show(path)}. ${hint}`);
    },
  };
}
