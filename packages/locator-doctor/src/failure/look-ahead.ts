import {
  changeDefinition,
  originOf,
  type Chain,
  type Definition,
  type LocatorTree,
  type Root,
} from "@pomkit/locator-registry/core";
import { chainsOf, isMarked } from "../chains";
import { examine } from "../diagnosis/examine";
import type { Examination, Patient } from "../diagnosis/types";
import { parseLinks } from "../plain/parse";

/** A link that is found broken once those above it are taken as mended. */
export interface Further {
  examination: Examination;
  after: string[];
  isAhead: boolean;
}

const MAX_DESCENDANTS = 40;

/** A link's definition with a suggestion's code in its place, or `undefined` if that code is not one link. */
export function succeeded(old: Definition, code: string, root: Root): Definition | undefined {
  const [only, another] = parseLinks(code, originOf(root)) ?? [];
  if (!only || another) return undefined;
  const { strategy, steps, portal = old.portal } = only.definition;
  return changeDefinition(old, { strategy, steps, portal, frame: old.strategy.kind === "frameLocator" || old.frame });
}

/** A page object as it would be with the best suggestions in place. */
class Mended {
  readonly #patient: Patient;
  readonly #definitions = new Map<string, Definition>();

  constructor(patient: Patient) {
    this.#patient = patient;
  }

  /** Takes the examination's best suggestion, if it has a new one. */
  take({ chain, finding }: Examination): boolean {
    const link = finding && chain[finding.index];
    const code = finding?.fault === "hidden" ? undefined : finding?.suggestions?.[0]?.code;
    const next = link && code !== undefined && succeeded(link.definition, code, this.#patient.root);
    if (!next || this.#definitions.has(link.name)) return false;
    this.#definitions.set(link.name, next);
    return true;
  }

  above(chain: Chain): string[] {
    return chain.map(({ name }) => name).filter((name) => this.#definitions.has(name));
  }

  /** `undefined` if the page has stopped answering. */
  examine(chain: Chain): Promise<Examination | undefined> {
    const original = this.#patient.tree;
    const tree: LocatorTree = { ...original, chain: (path) => this.#patch(original.chain(path)) };
    return examine({ ...this.#patient, tree, chain: this.#patch(chain) }).catch(() => undefined);
  }

  #patch(chain: Chain): Chain {
    return chain.map(({ name, definition }) => ({ name, definition: this.#definitions.get(name) ?? definition }));
  }
}

/** For `pomkit-fix`: goes on below a broken link, first down the chain that failed and then to its other descendants. */
export async function lookAhead(patient: Patient, first: Examination): Promise<Further[]> {
  const mended = new Mended(patient);
  const found: Further[] = [];
  const next = async (chain: Chain, isAhead: boolean): Promise<Examination | undefined> => {
    const examination = await mended.examine(chain);
    const { index = -1, fault } = examination?.finding ?? {};
    const after = mended.above(chain.slice(0, index));
    const isNew = fault !== "ambiguous" && after.length > 0 && !mended.above(chain).includes(chain[index]?.name ?? "");
    // Off the failed chain, a link that is not there may just belong to another state of the page.
    const isSure = index === chain.length - 1 && examination?.finding?.suggestions?.[0]?.confidence === "sure";
    if (!examination || !isNew || (isAhead && !isSure)) return undefined;
    found.push({ examination, after, isAhead });
    return examination;
  };

  let examination: Examination | undefined = first;
  while (examination && mended.take(examination)) examination = await next(patient.chain, false);

  const onTheWay = new Set(patient.chain.map(({ name }) => name));
  const descendants = chainsOf(patient.tree)
    .filter((chain) => !onTheWay.has(chain.at(-1)?.name ?? "") && !isMarked(chain, "optional"))
    .filter((chain) => mended.above(chain).length > 0)
    .sort((a, b) => a.length - b.length);
  for (const chain of descendants.slice(0, MAX_DESCENDANTS)) {
    const broken = await next(chain, true);
    if (broken) mended.take(broken);
  }
  return found;
}
