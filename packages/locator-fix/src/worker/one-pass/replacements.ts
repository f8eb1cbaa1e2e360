import { doubtsFor, type LinkDiagnosis, type PlacedLink, type Replace, type Use } from "@pomkit/fix-protocol";
import { isPortal, isSameLocator, keyOf, keyOfParents, linksOf, type LocatorData } from "@pomkit/locator-data";

/** A link's first choice, if the page is the right one, the fault is the link's, and the choice fits in its place. */
export function firstChoiceOf(link: PlacedLink, { fault, choices, redirect }: LinkDiagnosis): LocatorData | undefined {
  const locator = choices[0]?.locator;
  if (!locator || choices[0]?.step || redirect !== undefined || !/^(missing|filtered|ambiguous|outside)$/.test(fault))
    return undefined;
  const fits = linksOf(locator).length === 1 && !(link.owner === undefined && isPortal(locator));
  return fits && (isPortal(locator) || !isSameLocator(locator, link.locator)) ? locator : undefined;
}

export const isAutomatic = ({ choices: [first] }: LinkDiagnosis, { purpose }: Pick<Use, "purpose">): boolean =>
  first !== undefined && doubtsFor(first, purpose).length === 0;

/** Nothing is pressed on a guess: a call goes on past an open question only if it changes nothing. */
export const mayGoOn = (
  diagnosis: LinkDiagnosis,
  use: Pick<Use, "purpose" | "isReadOnly">,
  isAnswered: boolean,
): boolean => isAnswered || use.isReadOnly || isAutomatic(diagnosis, use);

const keyOfLink = ({ owner, above, locator }: PlacedLink): string =>
  [owner === undefined, keyOfParents(above), keyOf(locator)].join();

/** The replacements that one call is sent with. */
export class Replacements {
  readonly #all: ReadonlyMap<string, { from: LocatorData; to: LocatorData }>;

  constructor(all: ReadonlyMap<string, { from: LocatorData; to: LocatorData }> = new Map()) {
    this.#all = all;
  }

  get isEmpty(): boolean {
    return this.#all.size === 0;
  }

  readonly replace: Replace = (link) => this.#all.get(keyOfLink(link))?.to;

  has(link: LocatorData): boolean {
    return [...this.#all.values()].some(({ from }) => isSameLocator(from, link));
  }

  /** These and one more. */
  with(link: PlacedLink, to: LocatorData): Replacements {
    return new Replacements(new Map([...this.#all, [keyOfLink(link), { from: link.locator, to }]]));
  }
}
