import type { Chain, Definition, Operand, Root } from "@pomkit/locator-registry/core";

/** The key of an element's place. It is the same in every copy of this package. */
export const placeKey = Symbol.for("pomkit.components.place");
/** Under this key a prototype names the nearest of this package's prototypes, which marks where a user's class ends. */
export const builtInKey = Symbol.for("pomkit.components.builtIn");

export type Key = string | symbol;

interface Origin {
  readonly isField: boolean;
  readonly declaredOn: Place;
  /** A field that was set after the constructor had returned. */
  readonly isLate?: boolean;
  /** A field that was set after a Locator had been taken from the element. */
  readonly followsLocator?: boolean;
}

/** Something that `with` or a class field added to an element. A refused one could not follow a refinement. */
export type Member = Origin &
  (
    | { readonly kind: "child"; readonly element: object }
    | { readonly kind: "value"; readonly value: unknown }
    | { readonly kind: "getter" | "refused"; readonly get: () => unknown }
  );

/** How a field holds on to its element: for all to see, by the look of its code, or as what a getter has cached. */
export type Tie = "certain" | "likely" | "cached";

/** An element's members. Refinements share them, so a refinement costs the same however many there are. */
export interface Members {
  readonly byName: Map<Key, Member>;
  /** The one place that may change the map. Any other copies it first. */
  writer?: Place;
  /** The fields that only the constructor can make for another place, once known. */
  tied?: ReadonlyMap<Key, Tie>;
}

/** Where an element is and what it has. An element is a view of its place, and keeps nothing in its own properties. */
export interface PlaceData {
  /** Its operands are Locators or `ElementOperand`s. */
  readonly definition: Definition;
  readonly parent?: Place;
  /** What `on` gave. Only a place without a parent has one. */
  readonly root?: Root;
  /** The property that holds it. */
  readonly key?: string;
  /** How many links up its component is. */
  readonly reach?: number;
  /** Shared by an element and everything refined from it. */
  readonly lineage: { hasGivenLocator?: boolean };
  readonly prototype: object;
  /** What a subclass passed to WebElement's constructor. */
  readonly constructedWith?: readonly unknown[];
  members: Members;
  /** The members of its class that have been used since the constructor returned. */
  used?: readonly string[];
}

/** A place, with what has been worked out for it so far. */
export interface Place extends PlaceData {
  element?: object;
  children?: Map<Key, unknown>;
  chain?: Chain;
}

/** An element used by `has`, `and` or `or`. It has a reference's shape, and gets its real chain in `chainOf`. */
export interface ElementOperand {
  readonly from: "parent";
  readonly chain: readonly [];
  readonly place: Place;
}

export const operandFor = (place: Place): ElementOperand => ({ from: "parent", chain: [], place });

export function placeInOperand(operand: Operand): Place | undefined {
  return (operand as Partial<ElementOperand>).place;
}

export function isElement(value: unknown): value is { readonly [placeKey]: Place } {
  return typeof value === "object" && value !== null && placeKey in value;
}

export function placeOf(element: object): Place {
  return (element as { [placeKey]: Place })[placeKey];
}

export function builtInOf(prototype: object): object {
  return (prototype as { [builtInKey]: object })[builtInKey];
}

/** The prototypes of the user's own classes, the most derived first. */
export function userPrototypesOf({ prototype }: Place): object[] {
  const found: object[] = [];
  for (let at = prototype; at !== builtInOf(at); at = Object.getPrototypeOf(at) as object) found.push(at);
  return found;
}

export function copyPlace(place: Place, change: Partial<PlaceData>): Place {
  const { definition, parent, root, key, reach, lineage, prototype, constructedWith, members, used } = place;
  members.writer = undefined;
  return { definition, parent, root, key, reach, lineage, prototype, constructedWith, members, used, ...change };
}

/** Whether one of the user's own classes has a member of this name. */
export const isInUserClass = (place: Place, key: Key): boolean =>
  userPrototypesOf(place).some((prototype) => Object.hasOwn(prototype, key));

/** The places from the outermost down to this one. */
export function placesTo(place: Place): [Place, ...Place[]] {
  const places: [Place, ...Place[]] = [place];
  for (let at = place.parent; at; at = at.parent) places.push(at);
  places.reverse();
  return places;
}

/** How many leading places are the same elements, however each has been refined. */
export function sharedDepth(one: readonly Place[], other: readonly Place[]): number {
  const depth = one.findIndex((place, index) => place.lineage !== other[index]?.lineage);
  return depth < 0 ? one.length : depth;
}
