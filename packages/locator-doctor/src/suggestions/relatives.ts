import { entersFrame, locate, type Chain, type Root } from "@pomkit/locator-registry/core";
import { frameOf, isMarked, lastOf, staysInside } from "../chains";
import type { Patient } from "../diagnosis/types";
import { FRAME_TIME_LIMIT, MAX_FRAMES } from "../probe";
import { keysOf, type ElementFacts, type Survey } from "./elements";
import { wantedBy } from "./wanted";

const MAX_WITNESSES = 6;
const MAX_RIVALS = 40;

/** An accessible name and the text that it comes from may differ in their spaces. */
const squeeze = (text: string): string => text.toLowerCase().replace(/\s+/g, "");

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

  /** Chains from below the broken link to its leaves. The rest of the failing chain, if there is any, comes first. */
  witnesses(): Chain[] {
    const { length } = this.#broken;
    const { name } = lastOf(this.#broken);
    const parents = new Set(this.#others.map((chain) => chain.at(-2)?.name));
    const leaves = this.#others
      .filter((chain) => chain[length - 1]?.name === name && !parents.has(lastOf(chain).name))
      .map((chain) => chain.slice(length))
      .filter((links) => !isMarked(links, "optional"));
    const byName = new Map<string, Chain>();
    for (const links of [this.#patient.chain.slice(length), ...leaves]) {
      // What lies past a frame or a portal is in no element of this scope.
      const inside = links.filter((_, index) => staysInside(links.slice(0, index + 1)));
      if (inside.length > 0 && byName.size < MAX_WITNESSES) byName.set(lastOf(inside).name, inside);
    }
    return [...byName.values()];
  }

  /** For each witness, the keys of the elements that it resolves beneath. */
  holders(scope: Root, survey: Survey): Promise<Set<number>[]> {
    const frames = survey.elements.filter(({ tag }) => tag === "iframe").slice(0, MAX_FRAMES);
    const framesHolding = async (links: Chain): Promise<number[]> => {
      const counts = await Promise.all(
        frames.map((frame) =>
          this.#patient.probe
            .count(locate(survey.locatorOf(frame).contentFrame(), links), FRAME_TIME_LIMIT)
            .catch(() => 0),
        ),
      );
      return frames.filter((_, index) => counts[index]).map(({ key }) => key);
    };
    const elementsHolding = async (links: Chain): Promise<number[]> =>
      (await this.#keys(scope, links)).flatMap((key) => survey.ancestorsOf(key));
    const holding = entersFrame(lastOf(this.#broken).definition) ? framesHolding : elementsHolding;
    return Promise.all(this.witnesses().map(async (links) => new Set(await holding(links))));
  }

  /** From 0 to 1: how well the links below resolve beneath an element. The failing chain matters most. */
  share(holders: Set<number>[], key: number): number {
    const missesRest = this.#patient.chain.length > this.#broken.length && !holders[0]?.has(key);
    return (holders.filter((keys) => keys.has(key)).length / Math.max(holders.length, 1)) * (missesRest ? 0.5 : 1);
  }

  /** Which of these elements another path already stands for. Such an element is not the lost one. */
  async claimed(elements: readonly ElementFacts[]): Promise<Set<number>> {
    if (elements.length === 0) return new Set();

    const claims = await Promise.all(
      this.#rivals(elements).map(async (chain) => {
        const keys = await this.#keys(this.#patient.root, chain);
        return keys.length === 1 || isMarked(chain, "many") ? keys : [];
      }),
    );
    return new Set(claims.flat());
  }

  /** Another path may be broken too, by a malformed selector or a doubled frame, and then it matches nothing. */
  #keys(root: Root, chain: Chain): Promise<number[]> {
    return keysOf(this.#patient.probe, locate(root, chain)).catch(() => []);
  }

  #rivals(elements: readonly ElementFacts[]): Chain[] {
    const broken = lastOf(this.#broken);
    const { kind, value } = broken.definition.strategy;
    const seen = elements.map(({ text, label, attributes }) =>
      squeeze([text, label, ...Object.values(attributes)].join("|")),
    );
    const isRival = (chain: Chain): boolean => {
      const link = lastOf(chain);
      if (link.definition.many || frameOf(chain) !== frameOf(this.#broken)) return false;
      if (chain.some(({ name }) => name === broken.name)) return false;
      // Text queries are slow on a large page, so only those that could match are asked.
      const { text, identifier } = wantedBy(link);
      const { strategy, steps } = link.definition;
      const isPhrase = typeof strategy.options?.name === "string";
      const words = isPhrase ? [squeeze(text)] : (text || identifier).toLowerCase().split(" ");
      if (!seen.some((texts) => words.every((word) => texts.includes(word)))) return false;
      // "Any button" beside "the Save button" matches the lost element too.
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
