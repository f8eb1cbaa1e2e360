import type { BrowserContext, Locator, Selectors, TestInfo, WorkerInfo } from "@playwright/test";
import { onResolve } from "@pomkit/locator-registry/core";
import type { LocatorRecord } from "../memory/format";
import { loadMemory, memoryFolderOf } from "../memory/load";
import { toRecord } from "../memory/record";
import { listenTo } from "../watch/instrumentation";
import { BINDING, ENGINE, engineScript, relaySightings, type Seen } from "./engine";
import { Marker, type Subject } from "./marking";
import { RECORDS_ATTACHMENT } from "./protocol";
import { Settled } from "./settled";

type Method = (this: Locator, ...args: unknown[]) => Promise<unknown>;

/** The calls that wait for an element and then use it. Every assertion on a locator goes through `_expect`. */
const USES =
  `_expect allInnerTexts allTextContents ariaSnapshot blur boundingBox check click dblclick dispatchEvent dragTo
  elementHandle evaluate fill focus getAttribute hover innerHTML innerText inputValue isChecked isDisabled isEditable
  isEnabled isVisible press screenshot scrollIntoViewIfNeeded selectOption selectText setInputFiles tap textContent type
  uncheck waitFor`.split(/\s+/);

/** What such a call sees on its way is a matter of timing. */
function waitsForAbsence(method: string, [first, second]: unknown[]): boolean {
  const { isNot, state, expectedNumber } = Object(method === "_expect" ? second : first) as Record<string, unknown>;
  if (method === "waitFor") return state === "hidden" || state === "detached";
  if (method !== "_expect") return false;
  if (first === "to.be.hidden" || first === "to.be.detached") return !isNot;
  return isNot
    ? first === "to.be.visible" || first === "to.be.attached"
    : first === "to.have.count" && expectedNumber === 0;
}

/** A call that was marked, with the last sighting of each link. The one before it may be of a page still loading. */
interface Use {
  subjects: Subject[][];
  sightings: Map<number, string>;
}

/**
 * Notes the element of each link that a test uses, for `pomkit-fix record`. Only in such a run, it wraps the methods
 * of Playwright's Locator, so that each sends its locator through a selector engine that changes no match.
 */
export class Recorder {
  readonly #marker = new Marker();
  readonly #marked = new WeakSet<Locator>();
  readonly #uses = new Map<number, Use>();
  readonly #known = new Set<string>();
  readonly #settled: Settled;
  readonly #undo: (() => void)[] = [];
  #calls = 0;
  #isWrapping = false;

  constructor(stored: readonly LocatorRecord[]) {
    this.#settled = new Settled(stored);
  }

  static async start(playwright: { selectors: Selectors }, { config }: WorkerInfo): Promise<Recorder> {
    const { memory } = await loadMemory(memoryFolderOf(config));
    const recorder = new Recorder(memory.records);
    await playwright.selectors.register(ENGINE, { content: engineScript() }, { contentScript: true });
    recorder.#undo.push(
      onResolve((resolution) => recorder.#marker.resolved(resolution)),
      listenTo(playwright, { runAfterCreateBrowserContext: (context) => recorder.#add(context) }),
    );
    return recorder;
  }

  /** Attaches the first sighting of each link, if the test has passed. */
  async report(testInfo: TestInfo): Promise<void> {
    const records = new Map<string, LocatorRecord | undefined>();
    for (const { subjects, sightings } of testInfo.status === "passed" ? this.#uses.values() : []) {
      for (const [index, sighting] of sightings) {
        for (const subject of subjects[index] ?? []) {
          if (!records.has(subject.key)) records.set(subject.key, sighting ? toRecord(sighting, subject) : undefined);
        }
      }
    }
    this.#uses.clear();
    this.#known.clear();
    for (const [key, record] of records) if (record) this.#settled.note(key, record);
    const taken = [...records.values()].filter(Boolean);
    if (taken.length > 0)
      await testInfo.attach(RECORDS_ATTACHMENT, { body: JSON.stringify(taken), contentType: "application/json" });
  }

  stop(): void {
    for (const undo of this.#undo) undo();
  }

  async #add(context: BrowserContext): Promise<void> {
    // Playwright does not export the class, so it takes a page to get at it.
    const wrap = (page: { locator: (selector: string) => Locator }): void => this.#wrap(page.locator("*"));
    context.on("page", wrap).pages().forEach(wrap);
    await context.addInitScript(relaySightings, BINDING);
    await context.exposeBinding(BINDING, (_, seen: string) => {
      const { call, links } = JSON.parse(seen) as Seen;
      const use = this.#uses.get(call);
      for (const [index, sighting] of links) {
        use?.sightings.set(index, sighting);
        for (const { key } of use?.subjects[index] ?? []) this.#known.add(key);
      }
    });
  }

  #wrap(sample: Locator): void {
    if (this.#isWrapping) return;
    this.#isWrapping = true;
    const prototype = Object.getPrototypeOf(sample) as Record<string, Method | undefined>;
    const inPlaceOf = (locator: Locator): Locator => this.#inPlaceOf(locator);
    for (const name of USES) {
      const original = prototype[name];
      if (!original) continue;
      prototype[name] = function (...args) {
        return original.apply(waitsForAbsence(name, args) ? this : inPlaceOf(this), args);
      };
      this.#undo.push(() => (prototype[name] = original));
    }
  }

  #inPlaceOf(locator: Locator): Locator {
    const call = ++this.#calls;
    const marked = this.#marked.has(locator)
      ? undefined
      : this.#marker.mark(locator, call, (key) => this.#known.has(key), this.#settled);
    if (!marked) return locator;
    this.#uses.set(call, { subjects: marked.subjects, sightings: new Map() });
    this.#marked.add(marked.locator);
    return marked.locator;
  }
}
