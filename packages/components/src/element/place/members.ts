import { invalidArgument, PomkitError, show } from "@pomkit/runtime";
import { nameOf } from "./chain";
import { builtInOf, isElement, isInUserClass, type Key, type Member, type Members, type Place } from "./place";
import { isReserved } from "./reserved-names";

const SETTINGS: readonly Key[] = ["conditions", "timeout", "pollRate"];

export const noMembers = (): Members => ({ byName: new Map() });

/** A method called `then` would make `await` call it. */
const isTaken = (place: Place, key: Key): boolean => key === "then" || isReserved(builtInOf(place.prototype), key);

/** Whether the constructor of a place's class is on the stack, which V8 tells by finding a frame above it. */
function isConstructing({ prototype }: Place): boolean {
  const trace: { stack?: unknown } = {};
  // eslint-disable-next-line @typescript-eslint/unbound-method -- only put back
  const { stackTraceLimit, prepareStackTrace } = Error;
  Object.assign(Error, { stackTraceLimit: 1, prepareStackTrace: (_: unknown, frames: unknown[]) => frames.length });
  try {
    Error.captureStackTrace(trace, prototype.constructor);
    return trace.stack === 1;
  } finally {
    Object.assign(Error, { stackTraceLimit, prepareStackTrace });
  }
}

function nameTaken(place: Place, key: Key, taker: string): Error {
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
    if (isTaken(place, key)) throw nameTaken(place, key, "every element");
    if (isInUserClass(place, key) || byName.get(key)?.isField) throw nameTaken(place, key, "its class");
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
export function setField(place: Place, key: Key, descriptor: PropertyDescriptor): void {
  const member: Member = {
    ...memberFor(place, descriptor, true),
    isLate: !isElement(descriptor.value) && !isConstructing(place),
    followsLocator: place.lineage.hasGivenLocator,
  };
  const isOverride = member.kind === "value" && key !== "then" && typeof member.value === "function";
  const isSetting = member.kind !== "child" && SETTINGS.includes(key);
  if (isTaken(place, key) && !isOverride && !isSetting) throw nameTaken(place, key, "every element");
  ownMembers(place).set(key, member);
  place.children?.delete(key);
}

/** Notes that a method or an accessor of the user's class was used, since it may change #private state. */
export function noteUse(place: Place, key: Key): void {
  if (!place.constructedWith || typeof key !== "string" || place.used?.includes(key)) return;
  if (isInUserClass(place, key) && !isConstructing(place)) place.used = [...(place.used ?? []), key];
}

/** What `with` added to an element, for a class that takes that element's place. */
export function addedMembersOf(place: Place, prototype: object): Members {
  const added = [...place.members.byName].filter(([, member]) => !member.isField);
  for (const [key] of added)
    if (isInUserClass({ ...place, prototype }, key) || isReserved(builtInOf(prototype), key))
      throw nameTaken(place, key, "its class");
  return { byName: new Map(added) };
}
