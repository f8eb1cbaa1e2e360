// Which of a subclass's fields hold on to the element that they were made for, so that a refinement cannot share them.
import { types } from "node:util";
import { isRoot, operandsOf } from "@pomkit/locator-registry/core";
import { factsOf, type ClassFacts } from "../../classes/class-facts";
import { ANY_FIELD, type Holder } from "../../classes/flows";
import {
  builtInOf,
  isElement,
  placeInOperand,
  placeOf,
  placesTo,
  type Key,
  type Member,
  type Place,
  type Tie,
} from "./place";

/** What can be seen in a value. */
interface Contents {
  /** An element that was made from the owner, or an arrow function that uses its `this`. */
  holdsOwner: boolean;
  /** Something that cannot be looked into, such as a function. */
  isOpaque: boolean;
  hasLocator: boolean;
}

/** A collaborator can lead to a whole application. What lies beyond this many objects counts as opaque. */
const SEARCH_LIMIT = 5000;

export const classFactsOf = ({ prototype }: Place): ClassFacts => factsOf(prototype, builtInOf(prototype));

const isWithin = (place: Place, { lineage }: Place): boolean => placesTo(place).some((at) => at.lineage === lineage);

const valueOf = (member: Member): unknown =>
  member.kind === "child" ? member.element : member.kind === "value" ? member.value : member.get;

function hidesState(value: object): boolean {
  if (types.isPromise(value) || types.isWeakMap(value) || types.isGeneratorObject(value)) return true;
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (types.isProxy(value) || value instanceof WeakRef) return true;
  return prototype !== null && !Array.isArray(value) && factsOf(prototype, Object.prototype).hasPrivateState;
}

function partsOf(value: object): unknown[] {
  if (types.isMap(value) || types.isSet(value)) return [...value.keys(), ...value.values()];
  // Through descriptors, so that no getter runs.
  return Reflect.ownKeys(value).flatMap((key): unknown[] =>
    Object.values(Reflect.getOwnPropertyDescriptor(value, key) ?? {}),
  );
}

/** @param child A child's own place and all below it follow the owner by themselves, so they do not count. */
function contentsOf(start: unknown, owner: Place, child?: Place): Contents {
  const contents = { holdsOwner: false, isOpaque: false, hasLocator: false };
  const seen = new Set([start]);
  const follow = (values: unknown[]): void => values.forEach((value) => Object(value) === value && seen.add(value));

  function lookAtPlace(place: Place): void {
    for (const { root, definition } of placesTo(place)) {
      follow([root, definition.strategy.value]);
      for (const { operand } of operandsOf(definition)) {
        const used = placeInOperand(operand);
        if (!used) follow([operand]);
        else if (!child && isWithin(used, owner)) contents.holdsOwner = true;
      }
    }
    if (isWithin(place, owner) && !(child && isWithin(place, child))) contents.holdsOwner = true;
    else if (place.lineage !== owner.lineage) {
      follow([...place.members.byName.values()].map(valueOf));
      if (place.constructedWith && classFactsOf(place).hasPrivateState) contents.isOpaque = true;
    }
  }

  for (const value of seen) {
    if (seen.size > SEARCH_LIMIT) return { ...contents, isOpaque: true };
    if (typeof value === "function") {
      contents.isOpaque = true;
      if (classFactsOf(owner).arrows.has(Function.prototype.toString.call(value))) contents.holdsOwner = true;
    } else if (isElement(value)) lookAtPlace(placeOf(value));
    // A Page and its like lead to everything, and belong to no element.
    else if (typeof value !== "object" || value === null || "removeListener" in value || ArrayBuffer.isView(value))
      continue;
    else if (isRoot(value)) contents.hasLocator = true;
    else {
      contents.isOpaque ||= hidesState(value);
      follow(partsOf(value));
    }
  }
  return contents;
}

/** How the code that sets a field lets the element get into it, if it does. */
function reachOf(key: Key, field: Member, place: Place): "derived" | "kept" | undefined {
  const { flowsInto } = classFactsOf(place);
  const [target] = place.constructedWith ?? [];
  const isOwner = (holder: Holder): boolean => {
    if (holder === "target") return isElement(target) || isRoot(target);
    if (typeof holder !== "string" || !holder.startsWith(".") || holder === ANY_FIELD) return holder === "this";
    const member = place.members.byName.get(holder.slice(1));
    return member?.kind !== "value" || contentsOf(member.value, place).holdsOwner;
  };
  const isData = (holder: Holder): boolean => {
    const member = typeof holder === "string" && holder.startsWith(".") && place.members.byName.get(holder.slice(1));
    return !!member && member.kind === "value" && Object(member.value) !== member.value;
  };
  const visited = { derived: new Set<Holder>(), kept: new Set<Holder>() };
  const found = new Set<"derived" | "kept">();
  const trace = (holder: Holder, way: "derived" | "kept"): void => {
    for (const { from, isKept } of flowsInto.get(holder) ?? []) {
      const next = isKept ? "kept" : way;
      if (visited[next].has(from) || isData(from)) continue;
      visited[next].add(from);
      if (isOwner(from)) found.add(next);
      trace(from, next);
    }
  };
  const name = `.${String(key)}`;
  trace(name, "derived");
  if ((!field.isLate || typeof valueOf(field) === "function") && !flowsInto.has(name)) trace(ANY_FIELD, "derived");
  return found.has("kept") ? "kept" : found.has("derived") ? "derived" : undefined;
}

function tieOf(key: Key, field: Member): Tie | undefined {
  const owner = field.declaredOn;
  if (field.kind === "child") {
    const child = placeOf(field.element);
    const { holdsOwner, isOpaque, hasLocator } = contentsOf(field.element, owner, child);
    const isTied =
      holdsOwner || (hasLocator && field.followsLocator) || (isOpaque && reachOf(key, field, owner) === "kept");
    return isTied ? "likely" : undefined;
  }
  const { holdsOwner, isOpaque, hasLocator } = contentsOf(valueOf(field), owner);
  if (holdsOwner) return field.kind === "value" ? "certain" : "likely";
  return (isOpaque || hasLocator) && reachOf(key, field, owner) ? "likely" : undefined;
}

/** The fields that cannot be shared with another place. */
export function tiedFieldsOf({ members, prototype }: Place): ReadonlyMap<Key, Tie> {
  if (members.tied) return members.tied;
  const tied = new Map<Key, Tie>();
  for (const [key, member] of members.byName) {
    if (!member.isField || member.kind === "refused") continue;
    const isCached =
      member.isLate && member.kind === "value" && Object(member.value) === member.value && hasGetter(prototype, key);
    const tie = isCached ? "cached" : tieOf(key, member);
    if (tie) tied.set(key, tie);
  }
  return (members.tied = tied);
}

function hasGetter(prototype: object, key: Key): boolean {
  if (prototype === builtInOf(prototype) || key in builtInOf(prototype)) return false;
  const descriptor = Object.getOwnPropertyDescriptor(prototype, key);
  return descriptor ? "get" in descriptor : hasGetter(Object.getPrototypeOf(prototype) as object, key);
}
