import {
  changeDefinition,
  formatStep,
  isLocator,
  locate,
  mapOperands,
  operandsOf,
  pageOf,
  type Chain,
  type Operand,
  type Root,
  type Step,
} from "@pomkit/locator-registry/core";
import { PomkitError, show } from "@pomkit/runtime";
import { classNameOf, namesOf, topIndexOf } from "./link-names";
import { placeInOperand, placesTo, sharedDepth, type Place } from "./place";

/** How an element appears in messages. */
export function nameOf(place: Place): string {
  return place.definition.description || (namesOf(placesTo(place)).at(-1) ?? "");
}

/** The first step of an operand's ancestor that the filtered element does not have too. */
function extraStep(ancestor: Place, filtered: Place | undefined): Step | undefined {
  const isSame = (one: Step, other: Step): boolean =>
    one === other ||
    (formatStep(one) === formatStep(other) && operandsOf({ ...ancestor.definition, steps: [one] }).length === 0);
  return ancestor.definition.steps.find((step) => !filtered?.definition.steps.some((other) => isSame(step, other)));
}

/** The links of an operand that lie below what it shares with the element it filters, up to a depth. */
function linksBelow(used: Place, user: readonly Place[], depth: number): Chain {
  const places = placesTo(used);
  const start = Math.min(sharedDepth(places, user), places.length - 1, depth);
  for (const [index, ancestor] of places.slice(0, start).entries()) {
    const step = extraStep(ancestor, user[index]);
    if (!step) continue;
    throw new PomkitError(
      "POMKIT_INVALID_ARGUMENT",
      `has() and hasNot() look for ${show(nameOf(used))} inside each match, so the ${formatStep(step)} on its ` +
        `ancestor ${show(nameOf(ancestor))} cannot apply. Put it on the element that you are filtering.`,
    );
  }
  return linksFrom(used, start);
}

function referenceTo(used: Place, user: Place, isInside: boolean, start: number): Operand {
  const [places, userPlaces] = [placesTo(used), placesTo(user)];
  const { root } = places[0];
  if (root && root !== userPlaces[0].root) return locate(root, chainOf(used));
  if (isInside) return { from: "match", chain: linksBelow(used, userPlaces, userPlaces.length) };
  const isFree = !root && topIndexOf(places) === places.length - 1 && sharedDepth(places, userPlaces) === 0;
  return isFree
    ? { from: "parent", chain: chainOf(used) }
    : { from: "root", chain: linksBelow(used, userPlaces, start) };
}

function linksFrom(last: Place, start: number): Chain {
  const places = placesTo(last);
  const names = namesOf(places);
  const links = places.slice(start).map((place, index) => {
    let definition = mapOperands(place.definition, (operand, use) => {
      const used = placeInOperand(operand);
      return used ? referenceTo(used, place, use === "inside", start) : operand;
    });
    // For an element with no name of its own, Playwright's wording says more than ours: it shows every refinement.
    if (definition.description === undefined && place.key === undefined && classNameOf(place) === undefined) {
      definition = changeDefinition(definition, { description: "" });
    }
    return Object.freeze({ name: names[start + index] ?? "", definition });
  });
  return Object.freeze(links);
}

/** An element's links from its root, in the registry's model. */
export function chainOf(place: Place): Chain {
  return (place.chain ??= linksFrom(place, 0));
}

/** The root that an element has whatever the current page is. */
export function ownRootOf(place: Place): Root | undefined {
  const [{ root, definition }] = placesTo(place);
  const { value } = definition.strategy;
  if (!isLocator(value)) return root;
  if (!root || pageOf(root) === value.page()) return root ?? value.page();
  const message = `${show(nameOf(place))} was made from a Locator of another page, so on() cannot move it. Use a selector.`;
  throw new PomkitError("POMKIT_INVALID_ARGUMENT", message);
}
