import type { BrokenLink, CallDiagnosis } from "@pomkit/fix-protocol";
import type { LocatorData } from "@pomkit/locator-data";
import { firstChoiceOf, isAutomatic } from "./replacements";

const MAX_DESCENDANTS = 40;

/**
 * Takes a broken link's first choice, and goes on below it: down the path that failed, and then to the link's other
 * descendants. It only looks, and presses nothing.
 */
export async function linksBelow(diagnosis: CallDiagnosis): Promise<BrokenLink[]> {
  const replaced = new Map<string, LocatorData>();
  const found: BrokenLink[] = [];
  const take = (path: readonly string[], link: BrokenLink | undefined): boolean => {
    const [name, first] = link ? [path[link.above.length], firstChoiceOf(link, link)] : [];
    if (name === undefined || !first || replaced.has(name)) return false;
    replaced.set(name, first);
    return true;
  };
  const next = async (path: readonly string[]): Promise<BrokenLink | undefined> => {
    const link = await diagnosis.diagnose(path, replaced);
    const isReplaced = path.slice(0, (link?.above.length ?? 0) + 1).map((name) => replaced.has(name));
    const isNew = link && link.fault !== "ambiguous" && !isReplaced.pop() && isReplaced.includes(true);
    return isNew ? { ...link, isBelowReplaced: true } : undefined;
  };

  for (let { link } = diagnosis; take(diagnosis.path, link);) {
    link = await next(diagnosis.path);
    if (link) found.push(link);
  }

  const descendants = diagnosis
    .otherPaths()
    .filter((path) => path.some((name) => replaced.has(name)))
    .sort((a, b) => a.length - b.length);
  for (const path of descendants.slice(0, MAX_DESCENDANTS)) {
    const broken = await next(path);
    // Nobody knows yet what a test does with it. And one that is not there may just belong to another state of the page.
    const link = broken && ({ ...broken, purpose: "presence", isAhead: true } as const);
    if (link?.above.length === path.length - 1 && isAutomatic(link, link) && take(path, link)) found.push(link);
  }
  return found;
}
