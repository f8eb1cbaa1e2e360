import type { Locator } from "@playwright/test";
import {
  createStrategy,
  formatStrategy,
  locate,
  type Chain,
  type Strategy,
  type StrategyKind,
} from "@pomkit/locator-registry/core";
import { attributeSelector } from "@pomkit/runtime";
import { changeLast, lastOf } from "../chains";
import type { Patient, Suggestion } from "../diagnosis/types";
import type { Probe } from "../probe";
import { keysOf, type ElementFacts, type Survey } from "./elements";

const MAX_TEXT = 80;

async function roleStrategies(probe: Probe, locator: Locator): Promise<Strategy[]> {
  const snapshot: unknown = await probe.ask(locator, (element) =>
    element.ariaSnapshotJSON({ depth: 1, timeout: 1000 }),
  );
  const [{ role, name } = {}] = snapshot as { role?: string; name?: string }[];
  if (role === undefined || role === "text") return [];
  if (!name || name.length > MAX_TEXT) return [createStrategy("getByRole", role)];
  return [createStrategy("getByRole", role, { name }), createStrategy("getByRole", role, { name, exact: true })];
}

/** Ways to name an element from its own markup, the sturdiest first. */
function markupStrategies({ tag, text, label, attributes }: ElementFacts): Strategy[] {
  const { id, placeholder, alt, title, name, class: classes = "" } = attributes;
  const isSimple = (word: string | undefined): word is string => /^[a-z_][\w-]*$/i.test(word ?? "");
  const ways: [StrategyKind, string | undefined][] = [
    ["getByLabel", label],
    ["getByPlaceholder", placeholder],
    ["getByAltText", alt],
    ["getByTitle", title],
    // The test id attribute is configurable, so each likely one is tried.
    ...Object.entries(attributes).flatMap(([key, value]): [StrategyKind, string][] =>
      /^data-.*(test|qa|cy|pw|id)/.test(key) ? [["getByTestId", value]] : [],
    ),
    ["getById", id?.replace(/^(?=#|id=)/, "#")],
    ["getByText", text],
    ...classes
      .split(" ")
      .filter(isSimple)
      .map((word): [StrategyKind, string] => ["locator", `.${word}`]),
    ["locator", isSimple(tag) && isSimple(name) ? `${tag}[name="${name}"]` : undefined],
    ["locator", isSimple(tag) ? tag : undefined],
  ];
  return ways.flatMap(([kind, value]) => {
    if (!value || value.length > MAX_TEXT) return [];
    const canBeExact = !/Id$|locator/.test(kind);
    return [createStrategy(kind, value), ...(canBeExact ? [createStrategy(kind, value, { exact: true })] : [])];
  });
}

/** Ways to name an `<iframe>` in a frame link. */
export function frameSelectors({ tag, attributes }: ElementFacts): string[] {
  const quoted = ["id", "title", "name"].flatMap((name) => {
    const value = attributes[name];
    return value ? [tag + attributeSelector(name, value)] : [];
  });
  return [...quoted, tag];
}

/** Writes and checks the suggestions for one broken link. */
export class Namer {
  readonly #patient: Patient;
  #secrets: Promise<string[]> | undefined;

  constructor(patient: Patient) {
    this.#patient = patient;
  }

  /**
   * A call that matches just this element within its parent, of the broken link's own kind if one does.
   *
   * @param chain The chain down to the link that the call replaces.
   */
  async name(
    chain: Chain,
    element: ElementFacts,
    survey: Pick<Survey, "locatorOf" | "ownerOf">,
  ): Promise<Suggestion | undefined> {
    const { kind } = lastOf(chain).definition.strategy;
    const own =
      kind === "frameLocator"
        ? frameSelectors(element).map((selector) => createStrategy(kind, selector))
        : markupStrategies(element);
    const isPreferred = (strategy: Strategy): boolean => strategy.kind === kind && strategy.value !== element.tag;
    return (
      (await this.#firstThatFits(chain, element, survey, own.filter(isPreferred))) ??
      (await this.#firstThatFits(chain, element, survey, [
        ...(kind === "frameLocator" ? [] : await roleStrategies(this.#patient.probe, survey.locatorOf(element))),
        ...own.filter((strategy) => !isPreferred(strategy)),
      ]))
    );
  }

  async #firstThatFits(
    chain: Chain,
    element: ElementFacts,
    survey: Pick<Survey, "ownerOf">,
    strategies: Strategy[],
  ): Promise<Suggestion | undefined> {
    const { probe, root } = this.#patient;
    const { definition } = lastOf(chain);
    const isRepeated = !definition.portal && chain.slice(0, -1).some((link) => link.definition.many);
    for (const strategy of strategies) {
      if (await this.#givesAwayPassword(strategy)) continue;
      const locator = locate(root, changeLast(chain, { strategy, steps: [] }));
      const keys = await keysOf(probe, locator);
      // Under a many() each match of the parent has its own, and a many() link itself stands for several.
      const inParent = isRepeated ? keys.filter((key) => survey.ownerOf(key) === survey.ownerOf(element.key)) : keys;
      if (!keys.includes(element.key) || (inParent.length > 1 && !definition.many)) continue;
      return {
        code: formatStrategy(strategy),
        confidence: "likely",
        locator: keys.length > 1 ? locator.nth(keys.indexOf(element.key)) : locator,
      };
    }
    return undefined;
  }

  /** The accessible name of a row or a label takes in the values of the fields inside it. */
  async #givesAwayPassword({ value, options }: Strategy): Promise<boolean> {
    const texts = [value, options?.name].filter((text) => typeof text === "string");
    return (await (this.#secrets ??= this.#readPasswords())).some((secret) =>
      texts.some((text) => text.includes(secret)),
    );
  }

  async #readPasswords(): Promise<string[]> {
    const { probe, root, chain } = this.#patient;
    const fields = locate(
      root,
      changeLast(chain, { strategy: createStrategy("locator", "input[type=password i]"), steps: [], portal: true }),
    );
    const values = await probe.ask(fields, (all) =>
      all.evaluateAll((inputs) => inputs.map((input) => (input as HTMLInputElement).value)),
    );
    return values.map((value) => value.replace(/\s+/g, " ").trim()).filter(Boolean);
  }
}
