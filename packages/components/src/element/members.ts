import { invalidArgument, PomkitError, show } from "@pomkit/runtime";
import { nameOf } from "./chain";
import { builtInOf, isElement, type Member, type Members, type Place } from "./place";

const SETTINGS: readonly (string | symbol)[] = ["conditions", "timeout", "pollRate"];

export const noMembers = (): Members => ({ byName: new Map() });

/** A method called `then` would make `await` call it. */
const isReserved = (place: Place, key: string | symbol): boolean => key === "then" || key in builtInOf(place.prototype);

function nameTaken(place: Place, key: string | symbol, taker: string): Error {
  const message = `${show(nameOf(place))} cannot have a member called ${show(key)}: ${taker} has one. Choose another name.`;
  return new PomkitError("POMKIT_RESERVED_NAME", message);
}

function memberFor(place: Place, descriptor: PropertyDescriptor, isField: boolean): Member {
  const { get, value } = descriptor as { get?: () => unknown; value?: unknown };
  const origin = { isField, declaredOn: place };
  if (get) return { kind: "getter", get, ...origin };
  return isElement(value) ? { kind: "child", element: value, ...origin } : { kind: "value", value, ...origin };
}

/** An element's members together with those given to `with`. */
export function addMembers(call: string, place: Place, added: unknown): Members {
  if (typeof added !== "object" || added === null || Array.isArray(added) || isElement(added)) {
    throw invalidArgument(`${call}()`, "an object of elements and methods", added);
  }
  const byName = new Map(place.members.byName);
  for (const key of Reflect.ownKeys(added)) {
    if (isReserved(place, key)) throw nameTaken(place, key, "every element");
    if (key in place.prototype || byName.get(key)?.isField) throw nameTaken(place, key, "its class");
    const member = memberFor(place, Object.getOwnPropertyDescriptor(added, key) ?? {}, false);
    if (member.kind === "value" && typeof member.value !== "function") {
      throw invalidArgument(`${call}({ ${String(key)} })`, "an element, a method or a getter", member.value);
    }
    byName.set(key, member);
  }
  return { byName };
}

/** The members of a place, safe to change: its refinements and its original do not see what is written. */
export function ownMembers(place: Place): Members["byName"] {
  if (place.members.writer !== place) place.members = { byName: new Map(place.members.byName), writer: place };
  place.members.tied = undefined;
  return place.members.byName;
}

/** Records a class field, or an assignment. */
export function setField(place: Place, key: string | symbol, descriptor: PropertyDescriptor): void {
  const member = memberFor(place, descriptor, true);
  const isOverride = member.kind === "value" && key !== "then" && typeof member.value === "function";
  const isSetting = member.kind !== "child" && SETTINGS.includes(key);
  if (isReserved(place, key) && !isOverride && !isSetting) throw nameTaken(place, key, "every element");
  ownMembers(place).set(key, member);
  place.children?.delete(key);
}

/** What `with` added to an element, for a class that takes that element's place. */
export function addedMembersOf(place: Place, prototype: object): Members {
  const added = [...place.members.byName].filter(([, member]) => !member.isField);
  for (const [key] of added) if (key in prototype) throw nameTaken(place, key, "its class");
  return { byName: new Map(added) };
}
