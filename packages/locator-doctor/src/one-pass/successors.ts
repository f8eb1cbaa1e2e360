import {
  formatDefinition,
  formatStep,
  formatStrategy,
  originOf,
  type Chain,
  type Definition,
} from "@pomkit/locator-registry/core";
import { isPlain } from "../chains";
import { succeeded } from "../failure/look-ahead";
import { layersOf, type Revision, type Subject } from "../observer/subject";
import { parseLinks } from "../plain/parse";
import type { Judgement } from "../protocol";
import type { Verdict } from "./board";

/** One link of a locator. */
export interface Position {
  layer: Subject;
  index: number;
}

/** A verdict that concerns a link of a locator, in that link's own terms. */
export interface Concern extends Position {
  verdict: Verdict;
}

const definitionAt = ({ layer, index }: Position): Definition => (layer.chain[index] as Chain[number]).definition;
const stepsOf = ({ steps }: Definition): string => steps.map((step) => `.${formatStep(step)}`).join("");

/**
 * The names of a link: by its whole code, and by its strategy alone. A parent goes by its strategy, so that what is
 * found out in one row holds in the next.
 */
function keysOf(position: Position): [exact: string, byStrategy: string] {
  const { layer, index } = position;
  const parents = layer.chain.slice(0, index).map(({ definition }) => formatStrategy(definition.strategy));
  const keyOf = (own: string, kind: string): string => JSON.stringify([isPlain(layer.tree), kind, ...parents, own]);
  const definition = definitionAt(position);
  return [keyOf(formatDefinition(definition), "link"), keyOf(formatStrategy(definition.strategy), "strategy")];
}

/** A renamed strategy is renamed under every filter and index. Its suggestion is then stored without the steps. */
export function generalised(position: Position, judgement: Judgement): Judgement & { key: string } {
  const [[exact, byStrategy], steps] = [keysOf(position), stepsOf(definitionAt(position))];
  const { fault, suggestion } = judgement;
  const code = suggestion?.code.endsWith(steps) ? suggestion.code.slice(0, -steps.length || undefined) : undefined;
  const [link, another] = (code && parseLinks(code, originOf(position.layer.root))) || [];
  if (fault !== "missing" || !suggestion || !code || another || link?.definition.steps.length !== 0)
    return { ...judgement, key: exact };
  return { ...judgement, key: byStrategy, suggestion: { ...suggestion, code } };
}

/** The verdicts on a locator's links, from the page inward. */
export function concernsOf(subject: Subject, verdicts: readonly Verdict[]): Concern[] {
  const positions = layersOf(subject).flatMap((layer) => layer.chain.map((_, index) => ({ layer, index })));
  return positions.flatMap((position) => {
    const [exact, byStrategy] = keysOf(position);
    return verdicts.flatMap((verdict): Concern[] => {
      const { key, suggestion } = verdict;
      if (key === exact) return [{ ...position, verdict }];
      if (key !== byStrategy || !suggestion) return [];
      const code = suggestion.code + stepsOf(definitionAt(position));
      return [{ ...position, verdict: { ...verdict, suggestion: { ...suggestion, code } } }];
    });
  });
}

/** The successors that one call is sent with. */
export class Successors {
  readonly #codes: ReadonlyMap<string, string>;
  /** The old code of each link that has one. */
  readonly replaced: readonly string[];

  constructor(codes: ReadonlyMap<string, string> = new Map(), replaced: readonly string[] = []) {
    this.#codes = codes;
    this.replaced = replaced;
  }

  /** These and one more, or `undefined` if the code cannot take the link's place. */
  with(position: Position, code: string): Successors | undefined {
    const old = definitionAt(position);
    if (!succeeded(old, code, position.layer.root) || code === formatDefinition(old)) return undefined;
    return new Successors(new Map([...this.#codes, [keysOf(position)[0], code]]), [
      ...this.replaced,
      formatDefinition(old),
    ]);
  }

  readonly revise: Revision = (subject) =>
    subject.chain.reduce((layer, { name, definition }, index): Subject => {
      const code = this.#codes.get(keysOf({ layer, index })[0]);
      const next = code === undefined ? undefined : succeeded(definition, code, layer.root);
      return next ? { ...layer, chain: layer.chain.with(index, { name, definition: next }) } : layer;
    }, subject);
}
