import { locate, type Chain, type Root } from "@pomkit/locator-registry/core";
import { frameOf, isMarked, lastOf, staysInside } from "../chains";
import type { Patient } from "../diagnosis/types";
import { keysOf, type ElementFacts } from "./elements";
import { wantedBy } from "./wanted";

const MAX_WITNESSES = 6;
const MAX_RIVALS = 40;

/** What the other paths of a tree say about where a broken link's element is, and where it is not. */
export class Relatives {
  readonly #patient: Patient;
  readonly #broken: Chain;
  readonly #others: Chain[];

  constructor(patient: Patient, broken: Chain) {
    const { tree } = patient;
    this.#patient = patient;
    this.#broken = broken;
    this.#others = tree.paths().flatMap((path) => {
      try {
        return [tree.chain(path)];
      } catch {
        return []; // A mistake in another path is not this one's concern.
      }
    });
  }

  /** The links below the broken one: the rest of the failing chain, and its other children. */
  witnesses(): Chain[] {
    const { name } = lastOf(this.#broken);
    const rest = this.#patient.chain.slice(this.#broken.length);
    const children = this.#others.filter((chain) => chain.at(-2)?.name === name).map((chain) => chain.slice(-1));
    const all =
      rest.length > 0
        ? [rest, ...children.filter(([child]) => rest.length > 1 || child?.name !== rest[0]?.name)]
        : children;
    return all
      .filter((links) => staysInside(links) && (links === rest || !isMarked(links, "optional")))
      .slice(0, MAX_WITNESSES);
  }

  /** For each witness, its matches anywhere in the scope. */
  sightings(scope: Root): Promise<number[][]> {
    return Promise.all(this.witnesses().map((links) => keysOf(this.#patient.probe, locate(scope, links))));
  }

  /** Which of these elements another path already stands for. Such an element is not the lost one. */
  async claimed(elements: readonly ElementFacts[]): Promise<Set<number>> {
    if (elements.length === 0) return new Set();
    const { probe, root } = this.#patient;
    const claims = await Promise.all(
      this.#rivals(elements).map(async (chain) => {
        const keys = await keysOf(probe, locate(root, chain));
        return keys.length === 1 || isMarked(chain, "many") ? keys : [];
      }),
    );
    return new Set(claims.flat());
  }

  #rivals(elements: readonly ElementFacts[]): Chain[] {
    const broken = lastOf(this.#broken);
    const { kind, value } = broken.definition.strategy;
    const seen = elements.map(({ text, label, attributes }) =>
      [text, label, ...Object.values(attributes)].join("\n").toLowerCase(),
    );
    const isRival = (chain: Chain): boolean => {
      const link = lastOf(chain);
      if (link.definition.many || frameOf(chain) !== frameOf(this.#broken)) return false;
      if (chain.some(({ name }) => name === broken.name)) return false;
      // Text queries are slow on a large page, so only those that could match are asked.
      const { text, identifier } = wantedBy(link);
      const words = (text || identifier).toLowerCase().split(" ");
      if (!seen.some((texts) => words.every((word) => texts.includes(word)))) return false;
      // "Any button" beside "the Save button" matches the lost element too.
      const { strategy, steps } = link.definition;
      const isSibling = chain.at(-2)?.name === this.#broken.at(-2)?.name;
      return !(isSibling && text === "" && steps.length === 0 && strategy.kind === kind && strategy.value === value);
    };
    const shared = (chain: Chain): number =>
      chain.filter(({ name }, index) => name === this.#broken[index]?.name).length;
    return this.#others
      .filter(isRival)
      .sort((a, b) => shared(b) - shared(a))
      .slice(0, MAX_RIVALS);
  }
}
