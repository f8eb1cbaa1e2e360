import type { JSHandle, Locator } from "@playwright/test";
import { createStrategy, locate, type Chain, type Root } from "@pomkit/locator-registry/core";
import { Lexicon } from "@pomkit/matcher";
import { linkFacts, numberElements, parseFacts, readFacts, readKeys, type Item, type Keys } from "@pomkit/page-reader";
import { changeLast } from "../chains";
import type { Probe } from "../probe";

/** Runs in the page. Both in one call, so that the keys are those of the facts however the page changes afterwards. */
// eslint-disable-next-line @typescript-eslint/no-implied-eval -- the text is our own functions.
const readDocument = new Function(
  `return Object.assign((${String(numberElements)})(), { facts: (${String(readFacts)})() });`,
) as () => Keys & { facts: string };

/** The elements of one document, and a way to tell which of them a locator matches. */
export class Survey {
  readonly lexicon: Lexicon;
  readonly #probe: Probe;
  readonly #keys: JSHandle<Keys>;
  readonly #matches = new Map<string, Promise<Item[]>>();

  constructor(probe: Probe, keys: JSHandle<Keys>, items: Item[]) {
    this.lexicon = new Lexicon(items);
    this.#probe = probe;
    this.#keys = keys;
  }

  /** In Playwright's order. Each locator is asked once. */
  matches(locator: Locator): Promise<Item[]> {
    const code = locator.toString();
    const matches =
      this.#matches.get(code) ??
      this.#probe
        .ask(locator, (all) => all.evaluateAll(readKeys, this.#keys))
        .catch(async (error: unknown) => {
          // With no match in a frame, Playwright runs the function in another document than the handle's.
          if ((await this.#probe.count(locator)) > 0) throw error;
          return [];
        })
        .then((keys) => keys.flatMap((key) => this.lexicon.items[key] ?? []));
    this.#matches.set(code, matches);
    return matches;
  }

  /** `locateOnlyVisible` does not apply to a parent, which may have no size. */
  async parents(locator: Locator): Promise<Item[]> {
    const found = await this.matches(locator);
    return found.length > 0 ? found : this.matches(locator.filter({ visible: false }));
  }

  dispose(): void {
    this.#keys.dispose().catch(() => undefined);
  }
}

/** Reads each document once, however many broken links lie in it. */
export class Surveyor {
  readonly #probe: Probe;
  readonly #surveys = new Map<string, Promise<Survey>>();

  private constructor(probe: Probe) {
    this.#probe = probe;
  }

  /** Lends a surveyor to some work, and then frees what it kept in the page. */
  static async during<Result>(probe: Probe, work: (surveyor: Surveyor) => Promise<Result>): Promise<Result> {
    const surveyor = new Surveyor(probe);
    try {
      return await work(surveyor);
    } finally {
      for (const survey of surveyor.#surveys.values()) survey.then((each) => each.dispose()).catch(() => undefined);
    }
  }

  /** The survey of the document in which a chain's last link is looked for. */
  of(root: Root, chain: Chain): Promise<Survey> {
    const strategy = createStrategy("locator", "xpath=/*");
    const top = locate(root, changeLast(chain, { strategy, steps: [], portal: true }));
    const survey = this.#surveys.get(top.toString()) ?? this.#read(top);
    this.#surveys.set(top.toString(), survey);
    return survey;
  }

  async #read(top: Locator): Promise<Survey> {
    const probe = this.#probe;
    const element = (await probe.count(top)) > 0 ? top : top.filter({ visible: false });
    const keys = await probe.ask(element.first(), (it) => it.evaluateHandle(readDocument, undefined, { timeout: 0 }));
    const json = await probe.ask(keys, (handle) => handle.evaluate(({ facts }) => facts));
    return new Survey(probe, keys, linkFacts(parseFacts(json)));
  }
}
