import type { BrowserContext, TestInfo } from "@playwright/test";
import type { Doctor, FixWorker, Message, Recording, Use, UseNotes } from "@pomkit/fix-protocol";
import { conditionsOf, isText, keyOf } from "@pomkit/locator-data";
import { BINDING, ENGINE, engineScript, relaySightings, type Seen } from "./engine";
import { mark, type Marked } from "./marking";
import { SeenRecords } from "./seen-records";
import { Settled } from "./settled";

/** A call that was marked, with the last sighting of each link. The one before it may be of a page still loading. */
interface Call {
  links: Marked[][];
  isCheck: boolean;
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
  /** The contexts in which the engine is not registered, or cannot report. */
  readonly #withoutEngine = new WeakSet<BrowserContext>();
  #records = new SeenRecords();
  #lastCall = 0;

  readonly notes: UseNotes = { hasMatched: (link) => this.#matched.has(keyOf(link)) };

  private constructor(doctor: Doctor, recording: Recording) {
    this.#doctor = doctor;
    this.#settled = new Settled(recording);
  }

  static async start(doctor: Doctor): Promise<Recorder> {
    const recording = doctor.recording();
    const content = engineScript(recording.script, doctor.pageKey);
    await recording.selectors.register(ENGINE, { content }, { contentScript: true });
    return new Recorder(doctor, recording);
  }

  async send(message: Message, uses: readonly Use[]): Promise<unknown> {
    const [context, [first]] = [message.frame.page().context(), uses];
    this.#records.noteTexts(message);
    if (!first) return message.send();
    if (!this.#withoutEngine.has(context)) {
      try {
        return await message.send({ selectors: uses.map((use, index) => this.#selectorFor(use, message, index)) });
      } catch (error) {
        // A context that was there before Playwright connected over CDP may lack it. Then the call has done nothing.
        if (!`${String(error)} ${JSON.stringify(error)}`.replaceAll("\\", "").includes(`Unknown engine "${ENGINE}"`))
          throw error;
        this.#withoutEngine.add(context);
      }
    }
    return this.#records.around(this.#doctor, first, () => message.send());
  }

  async addContext(context: BrowserContext): Promise<void> {
    // Nothing public tells of a context's options.
    const { javaScriptEnabled } = (context as { _options?: { javaScriptEnabled?: boolean } })._options ?? {};
    if (javaScriptEnabled === false) return void this.#withoutEngine.add(context);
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
    if (testInfo.status !== "passed") return;
    for (const { links, sightings, isCheck } of this.#calls.values()) {
      for (const [index, sighting] of sightings) {
        for (const { key, link } of sighting ? (links[index] ?? []) : []) {
          const isChecked = isCheck && index === links.length - 1;
          const record = this.#records.add(key, link, sighting, isChecked);
          // Whether a checked text is the test's data shows only if every test reads it.
          if (record && !(isChecked && !conditionsOf(link.locator).some(isText))) this.#settled.note(key, record);
        }
      }
    }
    await this.#records.attachTo(testInfo);
  }

  forget(): void {
    for (const kept of [this.#calls, this.#known, this.#matched]) kept.clear();
    this.#records = new SeenRecords();
  }

  #selectorFor(use: Use, { selectors, frame }: Message, index: number): string {
    const call = ++this.#lastCall;
    const marked = mark(use, this.#doctor.linksOf(use), call, (key) => this.#known.has(key), this.#settled);
    if (!marked) return selectors[index] ?? "";
    this.#calls.set(call, { links: marked.links, isCheck: use.purpose === "check", sightings: new Map() });
    return use.isDirect ? marked.selector : this.#doctor.selectorOf(frame.locator(marked.selector));
  }
}
