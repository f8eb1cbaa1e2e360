import { hasSameStrategy, isSameLocator, keyOf, strategyOf } from "./compare";
import { isPortal, type LocatorData } from "./data";

/** One link, and what takes its place. */
export interface Rename {
  from: LocatorData;
  to: LocatorData;
}

/** Whether the strategy changes, and the filters and the index after it stay. */
export const changesStrategyOnly = ({ from, to }: Rename): boolean =>
  !hasSameStrategy(from, to) && !isPortal(to) && isSameLocator(from.slice(1), to.slice(1));

/** A renamed strategy is one rename, whatever filter or index follows it. */
export function keyOfRename(rename: Rename): string {
  const ends = [rename.from, rename.to];
  return (changesStrategyOnly(rename) ? ends.map(strategyOf) : ends).map(keyOf).join();
}

/** What a rename makes of a link, or `undefined` if it does not concern that link. */
export function renamed(link: LocatorData, rename: Rename): LocatorData | undefined {
  if (isSameLocator(link, rename.from)) return rename.to;
  const isConcerned = hasSameStrategy(link, rename.from) && changesStrategyOnly(rename);
  return isConcerned ? [...strategyOf(rename.to), ...link.slice(1)] : undefined;
}
