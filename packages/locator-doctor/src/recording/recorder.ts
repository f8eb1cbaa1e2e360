import type { BrowserContext, Selectors, TestInfo, WorkerInfo } from "@playwright/test";
import type { LocatorRecord } from "../memory/format";
import { loadMemory, memoryFolderOf } from "../memory/load";
import { toRecord } from "../memory/record";
import type { Insight } from "../link-facts";
import type { Observer } from "../observer/observer";
import { sentSelectorOf } from "../observer/private/locators";
import type { Message } from "../observer/private/messages";
import type { Use } from "../observer/use";
import { RECORDS_ATTACHMENT } from "../protocol";
import { BINDING, ENGINE, engineScript, relaySightings, type Seen } from "./engine";
import { mark, type Marked } from "./marking";
import { Settled } from "./settled";

/** A call that was marked, with the last sighting of each link. The one before it may be of a page still loading. */
interface Call {
  links: Marked[][];
  sightings: Map<number, string>;
}

/**
 * Notes the element of each link that a test uses, for `pomkit-fix record`. Only in such a run, each call's selector
 * goes through an engine that changes no match.
 */
export class Recorder {
  readonly #calls = new Map<number, Call>();
  readonly #known = new Set<string>();
  /** The code of each link that has matched in this test. */
  readonly #matched = new Set<string>();
  readonly #settled: Settled;
  #lastCall = 0;

  readonly insight: Insight = { hasMatched: (_, code) => this.#matched.has(code) };

  constructor(stored: readonly LocatorRecord[]) {
    this.#settled = new Settled(stored);
  }

  static async start(selectors: Selectors, { config }: WorkerInfo, observer: Observer): Promise<Recorder> {
    const { memory } = await loadMemory(memoryFolderOf(config));
    const recorder = new Recorder(memory.records);
    await selectors.register(ENGINE, { content: engineScript() }, { contentScript: true });
    observer.carrier = (message, uses) =>
      message.send({ selectors: uses.map((use, index) => recorder.#selectorFor(use, message, index)) });
    return recorder;
  }

  async add(context: BrowserContext): Promise<void> {
    await context.addInitScript(relaySightings, BINDING);
    await context.exposeBinding(BINDING, (_, text: string) => {
      const seen = JSON.parse(text) as Seen;
      const call = this.#calls.get(seen.call);
      for (const { code } of seen.matched.flatMap((index) => call?.links[index] ?? [])) this.#matched.add(code);
      for (const [index, sighting] of seen.links) {
        call?.sightings.set(index, sighting);
        for (const { key } of call?.links[index] ?? []) this.#known.add(key);
      }
    });
  }

  /** Attaches the first sighting of each link, if the test has passed. */
  async report(testInfo: TestInfo): Promise<void> {
    const records = new Map<string, LocatorRecord | undefined>();
    for (const { links, sightings } of testInfo.status === "passed" ? this.#calls.values() : []) {
      for (const [index, sighting] of sightings) {
        for (const link of links[index] ?? []) {
          if (!records.has(link.key)) records.set(link.key, sighting ? toRecord(sighting, link) : undefined);
        }
      }
    }
    for (const kept of [this.#calls, this.#known, this.#matched]) kept.clear();
    for (const [key, record] of records) if (record) this.#settled.note(key, record);
    const taken = [...records.values()].filter(Boolean);
    if (taken.length > 0)
      await testInfo.attach(RECORDS_ATTACHMENT, { body: JSON.stringify(taken), contentType: "application/json" });
  }

  #selectorFor(use: Use, { selectors, frame }: Message, index: number): string {
    const call = ++this.#lastCall;
    const marked = mark(use, call, (key) => this.#known.has(key), this.#settled);
    if (!marked) return selectors[index] ?? "";
    this.#calls.set(call, { links: marked.links, sightings: new Map() });
    return use.isDirect ? marked.selector : sentSelectorOf(frame.locator(marked.selector));
  }
}
