import type { BrowserContext, TestInfo } from "@playwright/test";
import type { Doctor, FixWorker, LinkRecord, Message, Recording, Use, UseNotes } from "@pomkit/fix-protocol";
import { keyOf } from "@pomkit/locator-data";
import { RECORDS_ATTACHMENT } from "../settings";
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
export class Recorder implements FixWorker {
  readonly #doctor: Doctor;
  readonly #calls = new Map<number, Call>();
  readonly #known = new Set<string>();
  /** The key of each link that has matched in this test. */
  readonly #matched = new Set<string>();
  readonly #settled: Settled;
  #lastCall = 0;

  readonly notes: UseNotes = { hasMatched: (link) => this.#matched.has(keyOf(link)) };

  private constructor(doctor: Doctor, recording: Recording) {
    this.#doctor = doctor;
    this.#settled = new Settled(recording);
  }

  static async start(doctor: Doctor): Promise<Recorder> {
    const recording = await doctor.recording();
    const content = engineScript(recording.script, doctor.pageKey);
    await recording.selectors.register(ENGINE, { content }, { contentScript: true });
    return new Recorder(doctor, recording);
  }

  send(message: Message, uses: readonly Use[]): Promise<unknown> {
    return message.send({ selectors: uses.map((use, index) => this.#selectorFor(use, message, index)) });
  }

  async addContext(context: BrowserContext): Promise<void> {
    await context.addInitScript(relaySightings, BINDING);
    await context.exposeBinding(BINDING, (_, text: string) => {
      const seen = JSON.parse(text) as Seen;
      const call = this.#calls.get(seen.call);
      for (const { link } of seen.matched.flatMap((index) => call?.links[index] ?? []))
        this.#matched.add(keyOf(link.locator));
      for (const [index, sighting] of seen.links) {
        call?.sightings.set(index, sighting);
        for (const { key } of call?.links[index] ?? []) this.#known.add(key);
      }
    });
  }

  /** Attaches the first sighting of each link, if the test has passed. */
  async end(testInfo: TestInfo): Promise<void> {
    const records = new Map<string, LinkRecord | undefined>();
    for (const { links, sightings } of testInfo.status === "passed" ? this.#calls.values() : []) {
      for (const [index, sighting] of sightings) {
        for (const { key, link } of links[index] ?? []) {
          if (!records.has(key)) records.set(key, sighting ? link.record(sighting) : undefined);
        }
      }
    }
    for (const [key, record] of records) if (record) this.#settled.note(key, record);
    const taken = [...records.values()].filter(Boolean);
    if (taken.length > 0)
      await testInfo.attach(RECORDS_ATTACHMENT, { body: JSON.stringify(taken), contentType: "application/json" });
  }

  forget(): void {
    for (const kept of [this.#calls, this.#known, this.#matched]) kept.clear();
  }

  #selectorFor(use: Use, { selectors, frame }: Message, index: number): string {
    const call = ++this.#lastCall;
    const marked = mark(use, this.#doctor.linksOf(use), call, (key) => this.#known.has(key), this.#settled);
    if (!marked) return selectors[index] ?? "";
    this.#calls.set(call, { links: marked.links, sightings: new Map() });
    return use.isDirect ? marked.selector : this.#doctor.selectorOf(frame.locator(marked.selector));
  }
}
