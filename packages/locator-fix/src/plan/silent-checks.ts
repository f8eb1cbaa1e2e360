import type { UsedLink } from "@pomkit/fix-protocol";
import {
  changesStrategyOnly,
  hasSameStrategy,
  isSameLocator,
  keyOfParents,
  operandsOf,
  renamed,
  strategyOf,
} from "@pomkit/locator-data";
import type { LocatorData, Rename } from "@pomkit/locator-data";
import { finds, marksOf, withMark, type Mark } from "./marks";

/** What one test did with one link. */
export type Sighting = Pick<UsedLink, "locator" | "above" | "page" | "isFound" | "isSilent"> & { test: string };

/** A link's change, and the tests and pages in which the old link was found broken. */
export interface SeenRename extends Rename {
  seen: Pick<Sighting, "test" | "page" | "above">[];
}

/** A use that a rename leaves dead without a failure. It has the locator that mends it, or else the reason why none does. */
export type SilentCheck<Use> = { use: Use } & ({ to: LocatorData } | { problem: string });

/** Whether a dead use meant the renamed element. The nearest evidence decides: its test, its page, and then the run. */
function meansIt(
  use: Sighting,
  { seen }: SeenRename,
  alive: readonly Sighting[],
  isRunEnough: boolean,
): boolean | undefined {
  const scopes: ((other: { test: string; page: string }) => boolean)[] = [
    ({ test, page }) => test === use.test && page === use.page,
    ({ test }) => test === use.test,
    ({ page }) => page === use.page,
    () => isRunEnough,
  ];
  for (const isNear of scopes) {
    const [isBroken, isAlive] = [seen.some(isNear), alive.some(isNear)];
    if (isBroken || isAlive) return isBroken === isAlive ? undefined : isBroken;
  }
  return false;
}

/** The uses that would pass in silence on the old link: checks for absence, `isVisible()`, operands and handlers. */
export function silentChecksOf<Use extends Sighting>(rename: SeenRename, uses: readonly Use[]): SilentCheck<Use>[] {
  const { from, to, seen } = rename;
  const [before, after] = [marksOf(from), marksOf(to)];
  const lost = before.filter((mark) => !after.some((other) => finds(mark, other)));
  const gained = after.filter((mark) => !before.some((other) => other.kind === mark.kind && other.text === mark.text));
  const spreads = !hasSameStrategy(from, to) && (marksOf(strategyOf(from)).length > 0 || changesStrategyOnly(rename));

  // "The button" is another link under another parent.
  const isSame = ({ locator, above }: Sighting): boolean =>
    (isSameLocator(locator, from) || (spreads && hasSameStrategy(locator, from))) &&
    (before.length > 0 || seen.some((each) => keyOfParents(each.above) === keyOfParents(above)));
  const lostBy = ({ locator }: Sighting): Mark | undefined =>
    lost.find((gone) =>
      marksOf(locator).some((mark) => finds(mark, gone) && !after.some((other) => finds(mark, other))),
    );

  return uses.flatMap((use): SilentCheck<Use>[] => {
    // The link's own operand, as in `has`, goes with the edit.
    const isOperand = operandsOf(from).some((operand) => isSameLocator(operand, use.locator));
    const gone = use.isSilent && !use.isFound && !isOperand ? lostBy(use) : undefined;
    if (!use.isSilent || use.isFound || !(isSame(use) || gone)) return [];
    const isLike = (other: Sighting): boolean =>
      isSame(other) || (!isSame(use) && hasSameStrategy(other.locator, use.locator));
    const alive = uses.filter((other) => other.isFound && isLike(other));
    const isMeant = meansIt(use, rename, alive, isSame(use) || gone?.kind === "testId" || gone?.kind === "id");
    if (isMeant === false) return [];
    if (isMeant === undefined)
      return [{ use, problem: "The old locator still works elsewhere, so it cannot be told which is meant." }];
    const [only, another] = gained;
    const isIdentifier = gone && gone.kind !== "words" && lost.length === 1 && !another && only?.kind === gone.kind;
    const respelt = isIdentifier && /^[\w-]+$/.test(only.text) ? withMark(use.locator, gone, only) : use.locator;
    const next = renamed(use.locator, rename) ?? (isSameLocator(respelt, use.locator) ? undefined : respelt);
    return [next ? { use, to: next } : { use, problem: "It names the element in another way." }];
  });
}
