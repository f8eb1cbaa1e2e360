// A refinement normally shares its original's fields, and binds the children among them when they are read. That
// cannot work for #private members or for a closure over the element, so a class with those runs its constructor again.
import { isLocator, locate } from "@pomkit/locator-registry/core";
import { PomkitError, show } from "@pomkit/runtime";
import { sharedState } from "../../shared-state";
import { chainOf, ownRootOf } from "../place/chain";
import { classNameOf } from "../place/link-names";
import { copyPlace, isElement, placeOf, type Key, type Member, type Place, type Tie } from "../place/place";
import { classFactsOf, tiedFieldsOf } from "../place/ties";

const OWN_ARGUMENTS = "its constructor takes arguments of its own, so it cannot run again";
const USE_A_METHOD = "Make that field a method or a getter.";

function cannotRefine(place: Place, what: string, why: string, advice: string): Error {
  const subject = classNameOf(place) ?? "This class";
  const message = `${subject} cannot be refined or nested: ${what} would stay with the original element, and ${why}. ${advice}`;
  return new PomkitError("POMKIT_CANNOT_REFINE", message);
}

/** A member that throws when it is used, so that the rest of its class still works. */
function refused(place: Place, what: string, why: string, advice = USE_A_METHOD): Member {
  const get = (): never => {
    throw cannotRefine(place, what, why, advice);
  };
  return { kind: "refused", get, isField: true, declaredOn: place };
}

const fieldCalled = (key: Key): string => `its field ${show(key)}`;

/** The place that a constructor is being run again for, if this is that run. */
export function placeBeingRebuilt(prototype: object): Place | undefined {
  const place = sharedState().rebuilding.at(-1);
  return place?.prototype === prototype && !place.element ? place : undefined;
}

/** The original arguments. A constructor that builds on its target gets the refinement's place as its target. */
function argumentsFor(place: Place, elementAt: (place: Place) => object): readonly unknown[] {
  const [target, ...rest] = place.constructedWith ?? [];
  if (!classFactsOf(place).usesTarget) return [target, ...rest];
  if (isLocator(target)) return [locate(ownRootOf(place) ?? target.page(), chainOf(place)), ...rest];
  if (!isElement(target)) return [target, ...rest];
  const { prototype, members, constructedWith } = placeOf(target);
  return [elementAt(copyPlace(place, { prototype, members, constructedWith, used: undefined })), ...rest];
}

/** Runs the constructor, which sets the place's element, and returns the members that it made. */
function runConstructor(place: Place, args: readonly unknown[]): ReadonlyMap<Key, Member> {
  const { rebuilding } = sharedState();
  place.members = { byName: new Map([...place.members.byName].filter(([, { isField }]) => !isField)), writer: place };
  rebuilding.push(place);
  try {
    Reflect.construct(place.prototype.constructor, args);
  } finally {
    rebuilding.pop();
  }
  place.children = undefined;
  return place.members.byName;
}

/** The members that read private state which a method has changed since the constructor ran. */
function staleReadersOf(place: Place): [Key, Member][] {
  const { readersAfter } = classFactsOf(place);
  return (place.used ?? []).flatMap((writer) =>
    (readersAfter.get(writer) ?? []).map((reader): [Key, Member] => [
      reader,
      refused(
        place,
        `what ${show(writer)} stored in a #private member`,
        `${show(reader)} reads that`,
        "Use an ordinary member.",
      ),
    ]),
  );
}

function refuseAtOnce(place: Place, tied: ReadonlyMap<Key, Tie>): void {
  if (classFactsOf(place).hasPrivateState)
    throw cannotRefine(place, "its #private members", OWN_ARGUMENTS, "Use ordinary members.");
  for (const [key, tie] of tied)
    if (tie === "certain") throw cannotRefine(place, fieldCalled(key), OWN_ARGUMENTS, USE_A_METHOD);
}

/** Gives a refinement its own value, or a refusal, for each field that it cannot share with its original. */
export function untie(place: Place, elementAt: (place: Place) => object): void {
  if (!place.constructedWith) return;
  const { hasPrivateState, canRunAgain } = classFactsOf(place);
  const tied = tiedFieldsOf(place);
  if (!hasPrivateState && tied.size === 0) return;
  if (!canRunAgain) refuseAtOnce(place, tied);
  const byName = new Map(place.members.byName);
  // A constructor that refines `this`, to reach a child through it, would otherwise never end.
  const isUnderway = sharedState().rebuilding.some(
    ({ lineage, prototype }) => lineage === place.lineage && prototype === place.prototype,
  );
  const remade = canRunAgain && !isUnderway ? runConstructor(place, argumentsFor(place, elementAt)) : undefined;
  for (const [key, tie] of tied) {
    const old = byName.get(key);
    const isLateFunction = old?.isLate && old.kind === "value" && typeof old.value === "function";
    if (tie === "cached") byName.delete(key);
    else if (!remade)
      byName.set(
        key,
        refused(place, fieldCalled(key), canRunAgain ? "the constructor is still running" : OWN_ARGUMENTS),
      );
    else if (isLateFunction) byName.set(key, refused(place, fieldCalled(key), "the constructor did not make it"));
    else byName.delete(key);
  }
  // Every other field keeps the value that the original has now.
  place.members = { byName: new Map([...(remade ?? []), ...byName, ...staleReadersOf(place)]) };
}
