import type { JSHandle, Locator } from "@playwright/test";
import { createStrategy, locate, type Chain, type Root } from "@pomkit/locator-registry/core";
import { WordIndex } from "@pomkit/matcher";
import { linkFacts, numberElements, parseFacts, readFacts, readKeys, type Item, type Keys } from "@pomkit/page-reader";
import { changeLast } from "../locators/chains";
import type { Probe } from "../page/probe";

/** Runs in the page. Both in one call, so that the keys are those of the facts however the page changes afterwards. */
// eslint-disable-next-line @typescript-eslint/no-implied-eval -- the text is our own functions.
const readDocument = new Function(
  `return Object.assign((${String(numberElements)})(), { facts: (${String(readFacts)})() });`,
) as () => Keys & { facts: string };

/** The elements of one document, and a way to tell which of them a locator matches. */
export class DocumentFacts {
  readonly wordIndex: WordIndex;
  readonly #probe: Probe;
  readonly #keys: JSHandle<Keys>;
  readonly #matches = new Map<string, Promise<Item[]>>();

  constructor(probe: Probe, keys: JSHandle<Keys>, items: Item[]) {
    this.wordIndex = new WordIndex(items);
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
        .then((keys) => keys.flatMap((key) => this.wordIndex.items[key] ?? []));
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
export class DocumentReader {
  readonly #probe: Probe;
  readonly #documents = new Map<string, Promise<DocumentFacts>>();

  private constructor(probe: Probe) {
    this.#probe = probe;
  }

  /** Lends a reader to some work, and then frees what it kept in the page. */
  static async during<Result>(probe: Probe, work: (reader: DocumentReader) => Promise<Result>): Promise<Result> {
    const reader = new DocumentReader(probe);
    try {
      return await work(reader);
    } finally {
      for (const documentFacts of reader.#documents.values())
        documentFacts.then((each) => each.dispose()).catch(() => undefined);
    }
  }

  /** The facts of the document in which a chain's last link is looked for. */
  of(root: Root, chain: Chain): Promise<DocumentFacts> {
    const strategy = createStrategy("locator", "xpath=/*");
    const top = locate(root, changeLast(chain, { strategy, steps: [], portal: true }));
    const documentFacts = this.#documents.get(top.toString()) ?? this.#read(top);
    this.#documents.set(top.toString(), documentFacts);
    return documentFacts;
  }

  async #read(top: Locator): Promise<DocumentFacts> {
    const probe = this.#probe;
    const element = (await probe.count(top)) > 0 ? top : top.filter({ visible: false });
    const keys = await probe.ask(element.first(), (it) => it.evaluateHandle(readDocument, undefined, { timeout: 0 }));
    const json = await probe.ask(keys, (handle) => handle.evaluate(({ facts }) => facts));
    return new DocumentFacts(probe, keys, linkFacts(parseFacts(json)));
  }
}
