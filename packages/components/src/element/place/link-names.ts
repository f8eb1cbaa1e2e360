import { formatStrategy } from "@pomkit/locator-registry/core";
import { builtInOf, userPrototypesOf, type Place } from "./place";

const isComponent = (place: Place): boolean =>
  place.members.byName.size > 0 || place.prototype !== builtInOf(place.prototype);

/** The element whose tree a chain belongs to: the outermost with members or a class, or else the last. */
export function topIndexOf(places: readonly Place[]): number {
  const index = places.findIndex(isComponent);
  return index < 0 ? places.length - 1 : index;
}

export function classNameOf(place: Place): string | undefined {
  return userPrototypesOf(place)
    .map((prototype) => prototype.constructor.name)
    .find(Boolean);
}

function codeOf(places: readonly Place[]): string {
  return places.map(({ definition }) => formatStrategy(definition.strategy)).join(".");
}

/** What the last of these places is called when no property holds it. Refinements do not change it. */
export function labelOf(places: readonly Place[]): string {
  const last = places.at(-1);
  return (last && (classNameOf(last) ?? last.definition.description)) || codeOf(places);
}

/** A name for each link: its property path from the top element, or else something a reader can find in the code. */
export function namesOf(places: readonly Place[]): string[] {
  const top = topIndexOf(places);
  const names: string[] = [];
  const ownerOf = (index: number): number => index - (places[index]?.reach ?? 1);
  const pathOf = (index: number): string =>
    (ownerOf(index) <= top ? "" : `${names[ownerOf(index)] ?? ""}.`) + (places[index]?.key ?? "");

  const nameOf = (place: Place, index: number): string => {
    if (index < top) return codeOf(places.slice(0, index + 1));
    if (index === top) {
      const label = labelOf(places.slice(0, index + 1));
      return place.members.byName.has(label) ? `${label} (itself)` : label;
    }
    if (place.key !== undefined) return pathOf(index);
    const child = places.findIndex(({ key }, at) => at > index && key !== undefined && ownerOf(at) < index);
    if (child >= 0) return `${pathOf(child)} via ${codeOf(places.slice(ownerOf(child) + 1, index + 1))}`;
    return `${names[index - 1] ?? ""}.${labelOf([place])}`;
  };
  for (const [index, place] of places.entries()) names.push(nameOf(place, index));
  return names;
}
