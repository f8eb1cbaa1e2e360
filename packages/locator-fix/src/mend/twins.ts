import type { UsedLink } from "@pomkit/locator-doctor/internal";
import { partsOfCode, strategyOfCode } from "../source/parts";
import { finds, marksOf, withMark, type Mark } from "./marks";

/** What one test did with one link. */
export type Sighting = Pick<UsedLink, "code" | "strategy" | "within" | "page" | "isFound" | "isSilent"> & {
  test: string;
};

/** A link's change, and the tests and pages in which the old link was found broken. */
export interface Rename {
  from: string;
  to: string;
  seen: { test: string; page: string; within: string }[];
}

/** A use that a rename leaves dead without a failure. It has the code that mends it, or else the reason why none does. */
export type Twin<Use> = { use: Use } & ({ code: string } | { problem: string });

const marksIn = (code: string): Mark[] => marksOf(partsOfCode(code) ?? []);

/** Whether a dead use meant the renamed element. The nearest evidence decides: its test, its page, and then the run. */
function meansIt(
  use: Sighting,
  { seen }: Rename,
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
export function twinsOf<Use extends Sighting>(rename: Rename, uses: readonly Use[]): Twin<Use>[] {
  const { from, to, seen } = rename;
  const [old = "", wanted = ""] = [from, to].map(strategyOfCode);
  const isStrategyOnly = old !== wanted && from.slice(old.length) === to.slice(wanted.length);
  const [before, after] = [marksIn(from), marksIn(to)];
  const lost = before.filter((mark) => !after.some((other) => finds(mark, other)));
  const gained = after.filter((mark) => !before.some((other) => other.kind === mark.kind && other.text === mark.text));
  const isNamed = marksIn(old).length > 0;

  // "The button" is another link under another parent.
  const isSame = (use: Sighting): boolean =>
    (use.code === from || (old !== wanted && use.strategy === old)) &&
    (isNamed || use.code === from || isStrategyOnly) &&
    (before.length > 0 || seen.some(({ within }) => within === use.within));
  const lostBy = ({ code }: Sighting): Mark | undefined =>
    lost.find((gone) => marksIn(code).some((mark) => finds(mark, gone) && !after.some((other) => finds(mark, other))));

  return uses.flatMap((use): Twin<Use>[] => {
    const gone = use.isSilent && !use.isFound ? lostBy(use) : undefined;
    if (!use.isSilent || use.isFound || !(isSame(use) || gone)) return [];
    const isLike = (other: Sighting): boolean =>
      isSame(use) ? isSame(other) : other.strategy === use.strategy || isSame(other);
    const alive = uses.filter((other) => other.isFound && isLike(other));
    const isMeant = meansIt(use, rename, alive, isSame(use) || gone?.kind === "testId" || gone?.kind === "id");
    if (isMeant === false) return [];
    if (isMeant === undefined)
      return [{ use, problem: "The old link still works elsewhere, so it cannot be told which is meant." }];
    if (use.code === from) return [{ use, code: to }];
    if (isSame(use) && isStrategyOnly) return [{ use, code: wanted + use.code.slice(old.length) }];
    const [heir, another] = gained;
    const isHook = gone && gone.kind !== "words" && lost.length === 1 && !another && heir?.kind === gone.kind;
    const code = isHook && /^[\w-]+$/.test(heir.text) ? withMark(use.code, gone, heir) : use.code;
    return [code === use.code ? { use, problem: "It names the element in another way." } : { use, code }];
  });
}
