import type { TestInfo } from "@playwright/test";
import type { Doctor, LiveLink, Message, Use } from "@pomkit/fix-protocol";
import type { LocatorRecord } from "@pomkit/locator-doctor/internal";
import { RECORDS_ATTACHMENT, type SeenRecord } from "../settings";

/** How long an action's element is waited for, to be read before the action takes it away. */
const WAIT = 2000;

const wordsIn = (text: string): string[] => text.match(/[\p{L}\d]+/gu) ?? [];

/** The records of one test. */
export class SeenRecords {
  readonly #seen = new Map<string, Omit<SeenRecord, "supplied">>();
  readonly #supplied = new Set<string>();

  /** Notes what a call types, expects or looks for. */
  noteTexts({ params: { value, text, expectedText, url }, selectors }: Message): void {
    for (const word of wordsIn(JSON.stringify([value, text, expectedText, url, selectors]))) this.#supplied.add(word);
  }

  /** Keeps the first sighting under each key. */
  add(key: string, link: LiveLink, sighting: string, isChecked: boolean): LocatorRecord | undefined {
    const record = this.#seen.has(key) ? undefined : (link.record(sighting) as LocatorRecord | undefined);
    if (record) this.#seen.set(key, { record, locators: [...link.above, link.locator], isChecked });
    return record;
  }

  /** Sends a call, and asks the page for its links' elements. That takes calls of its own, which the engine saves. */
  async around(doctor: Doctor, use: Use, send: () => Promise<unknown>): Promise<unknown> {
    const keyOf = (link: LiveLink): string => JSON.stringify([link.owner, link.path, link.selector()]);
    const links = doctor.linksOf(use).filter((link) => link.selector() !== undefined && !this.#seen.has(keyOf(link)));
    const last = links.at(-1);
    if (!last || use.want === "nothing") return send();
    const read = async (): Promise<void> => {
      for (const link of links) {
        const sighting = await link.sight();
        if (sighting !== undefined) this.add(keyOf(link), link, sighting, link === last && use.purpose === "check");
      }
    };
    if (use.want === "act") {
      const element = last.locate().whole.first();
      await doctor
        .ask(element, (it) => it.waitFor({ state: "attached", timeout: WAIT }), 2 * WAIT)
        .catch(() => undefined);
      await read();
    }
    const answer = await send();
    if (use.want !== "act") await read();
    return answer;
  }

  async attachTo(testInfo: TestInfo): Promise<void> {
    const all = Array.from(this.#seen.values(), (seen): SeenRecord => {
      const { name = "", label = "", text = "" } = seen.record.element;
      const words = new Set(wordsIn(`${name} ${label} ${text}`));
      return { ...seen, supplied: [...words].filter((word) => this.#supplied.has(word)) };
    });
    if (all.length > 0)
      await testInfo.attach(RECORDS_ATTACHMENT, { body: JSON.stringify(all), contentType: "application/json" });
  }
}
