import { changeDefinition, mapOperands, type Definition, type Root } from "@pomkit/locator-registry/core";
import { copyPlace, operandFor, placeInOperand, placesTo, sharedDepth, type Place } from "./place";

/** A child was written against `declaredOn`, and is now read from `owner`: that element, or a refinement of it. */
export interface Nesting {
  readonly declaredOn: Place;
  readonly owner: Place;
  readonly key?: string;
  /** Whether the child was written where `this` is in reach: in a class field or a getter. */
  readonly seesThis: boolean;
}

/** Whether a place is the ancestors' last element, or was made from it with `$`. */
function startsFrom(places: readonly Place[], ancestors: readonly Place[]): boolean {
  return sharedDepth(ancestors, places) === ancestors.length && places[0]?.root === ancestors[0]?.root;
}

/** The definition with those operands moved that start from something that moves. */
function moveOperands(definition: Definition, nesting: Nesting, outermost?: Place): Definition {
  return mapOperands(definition, (operand) => {
    const used = placeInOperand(operand);
    if (!used) return operand;
    const places = placesTo(used);
    const isBeside = outermost && startsFrom(places, [outermost]);
    const moved = isBeside ? restack(places, nesting.owner, nesting, outermost) : follow(places, nesting);
    return moved ? operandFor(moved) : operand;
  });
}

/** The owner, with whatever the child's author added to `this` on the way, as in `this.contentFrame().$("p")`. */
function carryOver(refined: Place, nesting: Nesting): Place {
  const { declaredOn, owner } = nesting;
  const [before, after] = [declaredOn.definition, refined.definition];
  if (before === after) return owner;
  const changed = Object.entries(after).filter(([name, value]) => value !== Reflect.get(before, name));
  const added = moveOperands({ ...after, steps: after.steps.filter((step) => !before.steps.includes(step)) }, nesting);
  const steps = Object.freeze([...owner.definition.steps, ...added.steps]);
  return copyPlace(owner, {
    definition: changeDefinition(owner.definition, { ...Object.fromEntries(changed), steps }),
  });
}

/** Rebuilds places under a new parent. */
function restack(places: readonly Place[], base: Place, nesting: Nesting, outermost?: Place): Place {
  return places.reduce(
    (parent, place) => copyPlace(place, { parent, definition: moveOperands(place.definition, nesting, outermost) }),
    base,
  );
}

/** Moves a place that starts from the declaring element over to the owner. */
function follow(places: readonly Place[], nesting: Nesting): Place | undefined {
  const ancestors = placesTo(nesting.declaredOn);
  const start = places[ancestors.length - 1];
  if (!start || !startsFrom(places, ancestors)) return undefined;
  return restack(places.slice(ancestors.length), carryOver(start, nesting), nesting);
}

/** The whole of a child's chain, inside the owner. */
export function placeInside(child: Place, nesting: Nesting): Place {
  const places = placesTo(child);
  return copyPlace(restack(places, nesting.owner, nesting, places[0]), { key: nesting.key, reach: places.length });
}

/** Where a child is when it is read from its owner. */
export function nest(child: Place, nesting: Nesting): Place {
  const places = placesTo(child);
  const ancestors = placesTo(nesting.declaredOn);
  const reach = places.length - ancestors.length;
  const moved = reach > 0 || nesting.seesThis ? follow(places, nesting) : undefined;
  if (moved && reach > 0) return copyPlace(moved, { key: nesting.key, reach });
  if (moved) {
    // The element itself, refined or under another class.
    const { prototype, members, constructedWith } = child;
    const isSameClass = prototype === nesting.declaredOn.prototype;
    return isSameClass ? moved : copyPlace(moved, { prototype, members, constructedWith });
  }
  const isRelative = nesting.seesThis && sharedDepth(places, ancestors) > 0;
  return isRelative || places[0].root ? child : placeInside(child, nesting);
}

/** The same chain from another root. */
export function withRoot(place: Place, root: Root): Place {
  return copyPlace(place, place.parent ? { parent: withRoot(place.parent, root) } : { root });
}
