// A refinement normally shares its original's fields, and binds the children among them when they are read. That
// cannot work for #private members or for a closure over `this`, so a class with those runs its constructor again.
import { isLocator } from "@pomkit/locator-registry/core";
import { PomkitError, show } from "@pomkit/runtime";
import { sharedState } from "../shared-state";
import { classNameOf } from "./link-names";
import { isElement, placeOf, placesTo, userPrototypesOf, type Place } from "./place";

interface ClassFacts {
  readonly code: string;
  readonly hasPrivateMembers: boolean;
  readonly canRunAgain: boolean;
}

/** As written, and as TypeScript, Babel and esbuild lower them. */
const PRIVATE_MEMBER = /\.#[\p{ID_Start}_$]|_(?:classPrivate|private)(?:Field|Method|Get|Add)/u;
/** A constructor with parameters that are not all handed straight to `super`, where we would see them. */
const OWN_PARAMETERS = /\bconstructor\s*\((?!\s*\)|([\w$.,\s]*)\)\s*\{(?:\s*var [\w$, ]+;)?\s*super\(\1\))/;
const SEARCH_DEPTH = 4;

const factsByPrototype = new WeakMap<object, ClassFacts>();

function factsOf(place: Place): ClassFacts {
  let facts = factsByPrototype.get(place.prototype);
  if (!facts) {
    const code = userPrototypesOf(place)
      .map((prototype) => String(prototype.constructor))
      .join("\n");
    facts = { code, hasPrivateMembers: PRIVATE_MEMBER.test(code), canRunAgain: !OWN_PARAMETERS.test(code) };
    factsByPrototype.set(place.prototype, facts);
  }
  return facts;
}

function partsOf(value: object): unknown[] {
  if (value instanceof Map || value instanceof Set) return [...(value as Set<unknown>).values()];
  // Through descriptors, so that no getter runs.
  return Object.values(Object.getOwnPropertyDescriptors(value)).flatMap((part) => Object.values(part) as unknown[]);
}

/** Whether a field's value may hold on to the element that it was made for. */
function isTied(value: unknown, place: Place, depth = 0, seen = new Set<unknown>()): boolean {
  const { code, canRunAgain } = factsOf(place);
  if (typeof value === "function") {
    if (code.includes(String(value))) return /\b_?(?:this|self|that)\d*\b/.test(String(value));
    // A function that the class did not write, such as a bound one or a decorator's wrapper, hides what it holds.
    return canRunAgain || (depth === 0 && value.name.startsWith("bound ") && /\.bind\(_?this\b/.test(code));
  }
  if (typeof value !== "object" || value === null || seen.has(value)) return false;
  if (isElement(value)) return placesTo(placeOf(value)).some(({ lineage }) => lineage === place.lineage);
  if (isLocator(value)) return canRunAgain || /\.(?:locator|_)\b/.test(code);
  // A Page and its like lead to everything, and belong to no element.
  if (depth === SEARCH_DEPTH || "removeListener" in value || ArrayBuffer.isView(value)) return false;
  seen.add(value);
  return partsOf(value).some((part) => isTied(part, place, depth + 1, seen));
}

function tiedFieldsOf({ members }: Place): ReadonlySet<string | symbol> {
  return (members.tied ??= new Set(
    [...members.byName]
      .filter(([, member]) => member.isField && member.kind === "value" && isTied(member.value, member.declaredOn))
      .map(([key]) => key),
  ));
}

function cannotRefine(place: Place, what: string, advice: string): Error {
  return new PomkitError(
    "POMKIT_CANNOT_REFINE",
    `${classNameOf(place) ?? "This class"} cannot be refined or nested: ${what} would stay with the original element, ` +
      `and its constructor takes arguments of its own, so it cannot run again. ${advice}`,
  );
}

/** The place that a constructor is being run again for, if this is that run. */
export function placeBeingRebuilt(prototype: object): Place | undefined {
  const place = sharedState().rebuilding.at(-1);
  return place?.prototype === prototype && !place.element ? place : undefined;
}

/** Runs the constructor for a refinement if its class needs that, which sets the place's element. */
export function rebuildIfNeeded(place: Place): void {
  if (!place.constructedWith) return;
  const { hasPrivateMembers, canRunAgain } = factsOf(place);
  const tied = tiedFieldsOf(place);
  if (!hasPrivateMembers && tied.size === 0) return;
  if (!canRunAgain) {
    if (hasPrivateMembers) throw cannotRefine(place, "its #private members", "Use ordinary members.");
    throw cannotRefine(place, `its field ${show([...tied][0])}`, "Make that field a method or a getter.");
  }
  const { rebuilding } = sharedState();
  // The constructor is refining `this`, to reach a child through it.
  if (rebuilding.some(({ lineage }) => lineage === place.lineage)) return;
  const inherited = place.members.byName;
  rebuilding.push(place);
  try {
    Reflect.construct(place.prototype.constructor, place.constructedWith);
  } finally {
    rebuilding.pop();
  }
  // Every other field keeps the value that the original has now.
  const byName = new Map(place.members.byName);
  for (const [key, member] of inherited) if (!tied.has(key)) byName.set(key, member);
  place.members = { byName };
  place.children = undefined;
}
