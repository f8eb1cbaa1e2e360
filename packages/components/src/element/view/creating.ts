import { changeDefinition, refinements, type Definition, type StrategyKind } from "@pomkit/locator-registry/core";
import { PomkitError, show } from "@pomkit/runtime";
import { nameOf } from "../place/chain";
import { createPlace, define, toOptions } from "../place/definitions";
import { addedMembersOf } from "../place/members";
import { placeInside } from "../place/nesting";
import { builtInOf, copyPlace, isElement, placeOf, placesTo, type Place } from "../place/place";
import { createView, elementAt, mapVariants } from "./view";

type Source = Definition["source"];

/** The place that WebElement's constructor makes from its arguments. */
export function startingPlace(prototype: object, args: readonly unknown[], source: Source): Place {
  const [target, options] = args;
  const constructedWith = prototype === builtInOf(prototype) ? undefined : args;
  if (!isElement(target))
    return { ...createPlace(prototype, define("locator", args, prototype, source)), constructedWith };
  const place = placeOf(target);
  const filtered =
    options === undefined
      ? place.definition
      : refinements.filter(place.definition, toOptions("filter", options, prototype));
  const members = addedMembersOf(place, prototype);
  return copyPlace(place, {
    prototype,
    constructedWith,
    members,
    used: undefined,
    definition: changeDefinition(filtered, { source }),
  });
}

/** An element of one of this package's classes, at a selector or a Locator, or in the place of another element. */
export function elementOfKind(prototype: object, target: unknown, source: Source): object {
  const create = (at: unknown): object => createView(startingPlace(prototype, [at], source));
  return isElement(target) ? mapVariants(target, create) : create(target);
}

/** A plain element for one of the `$` functions. */
export function find(
  prototype: object,
  kind: StrategyKind,
  args: readonly unknown[],
  source: Source,
  parent?: object,
): object {
  return createView(createPlace(prototype, define(kind, args, prototype, source), parent && placeOf(parent)));
}

/** An element with its class and children, placed inside another. */
export function putInside(parent: object, child: object): object {
  const owner = placeOf(parent);
  return mapVariants(child, (variant) => {
    const place = placeOf(variant);
    if (!placesTo(place)[0].root) return elementAt(placeInside(place, { owner, declaredOn: owner, seesThis: false }));
    const message = `$() cannot put ${show(nameOf(place))} inside another element, because on() has given it a root.`;
    throw new PomkitError("POMKIT_INVALID_ARGUMENT", message);
  });
}
