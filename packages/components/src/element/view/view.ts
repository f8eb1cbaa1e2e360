// An element is a Proxy over its place. That is how a class field becomes a named child as it is defined, how a
// getter's result gets its name, and how a refinement has all of its children without copying any.
import { noteUse, ownMembers, setField } from "../place/members";
import { nest } from "../place/nesting";
import {
  builtInOf,
  isElement,
  isInUserClass,
  placeKey,
  placeOf,
  type Key,
  type Member,
  type Place,
} from "../place/place";
import { isReserved } from "../place/reserved-names";
import { untie } from "./rebuild";

/** Under this key an element has a method that is asked for any name that it lacks. */
export const fallbackKey = Symbol.for("pomkit.components.fallback");
/** Under this key an element that stands for several has a method that converts each of them. */
export const variantsKey = Symbol.for("pomkit.components.mapVariants");

type Convert = (element: object) => object;

/** Converts an element, or each of those that it stands for. */
export function mapVariants(element: object, convert: Convert): object {
  return (element as { [variantsKey]?: (convert: Convert) => object })[variantsKey]?.(convert) ?? convert(element);
}

function adopt(value: unknown, owner: Place, key: Key, declaredOn: Place, seesThis: boolean): unknown {
  if (!isElement(value)) return value;
  const nesting = { owner, declaredOn, seesThis, key: typeof key === "string" ? key : undefined };
  return mapVariants(value, (child) => elementAt(nest(placeOf(child), nesting)));
}

function readMember(place: Place, key: Key, member: Member, element: object): unknown {
  if (member.kind === "value") return member.value;
  if (member.kind !== "child") return adopt(member.get.call(element), place, key, place, true);
  const children = (place.children ??= new Map());
  if (!children.has(key)) children.set(key, adopt(member.element, place, key, member.declaredOn, member.isField));
  return children.get(key);
}

/** Every read of an element's property. A getter that reports its caller's line skips this frame. */
export function readProperty(target: object, key: Key, element: object): unknown {
  const place = placeOf(target);
  if (key === placeKey) return place;
  const member = place.members.byName.get(key);
  if (member) return readMember(place, key, member, element);
  noteUse(place, key);
  if (key in target) return adopt(Reflect.get(target, key, element), place, key, place, true);
  return typeof key === "string"
    ? (element as { [fallbackKey]: (name: string) => unknown })[fallbackKey](key)
    : undefined;
}

const handler: ProxyHandler<object> = {
  get: readProperty,
  has: (target, key) => key in target || placeOf(target).members.byName.has(key),
  ownKeys: (target) => [...placeOf(target).members.byName.keys()],
  getOwnPropertyDescriptor: (target, key) => {
    const place = placeOf(target);
    const member = place.members.byName.get(key);
    if (!member) return undefined;
    const read = (): unknown => readMember(place, key, member, elementAt(place));
    const access = "get" in member ? { get: read } : { value: read(), writable: true };
    return { ...access, enumerable: !("get" in member), configurable: true };
  },
  defineProperty: (target, key, descriptor) => {
    setField(placeOf(target), key, descriptor);
    return true;
  },
  set: (target, key, value: unknown, element) => {
    const place = placeOf(target);
    noteUse(place, key);
    const isUsers = isInUserClass(place, key) && !isReserved(builtInOf(target), key);
    const isRefused = place.members.byName.get(key)?.kind === "refused";
    if (isUsers || !(isRefused || key in builtInOf(target))) return Reflect.set(target, key, value, element);
    setField(place, key, { value });
    return true;
  },
  deleteProperty: (target, key) => {
    ownMembers(placeOf(target)).delete(key);
    return true;
  },
};

/** Makes a place's element, without running any constructor. */
export function createView(place: Place): object {
  const target = Object.create(place.prototype) as { [placeKey]: Place };
  target[placeKey] = place;
  return (place.element = new Proxy(target, handler));
}

/** The one element of a place. */
export function elementAt(place: Place): object {
  if (!place.element) untie(place, elementAt);
  return place.element ?? createView(place);
}
