import type { Locator } from "@playwright/test";
import { isSilent, type Doctor, type LinkDiagnosis, type LiveLink, type Use } from "@pomkit/fix-protocol";
import { isSameLocator, keyOf } from "@pomkit/locator-data";
import type { FixSettings } from "../settings";
import { firstChoiceOf, isAutomatic, type Replacements } from "./replacements";
import { diagnosisFor, type SharedDiagnoses } from "./shared-diagnoses";

/** A link of a call's locator that some test has found broken on this page. */
export interface KnownBreak {
  link: LiveLink;
  /** Its position among the locator's links. */
  index: number;
  diagnosis: LinkDiagnosis;
  /** The test that waited for it. */
  testId: string;
  /** The call's replacements with the link's first choice, if it has one. */
  next?: Replacements;
}

/** What the shared diagnoses say of one call, and whether that holds on its page. */
export class KnownBreaks {
  readonly #doctor: Doctor;
  readonly #shared: SharedDiagnoses;
  readonly #spared: FixSettings["spared"];
  readonly #use: Use;
  readonly #timeout: number;

  constructor(around: { doctor: Doctor; shared: SharedDiagnoses; settings: FixSettings }, use: Use, timeout: number) {
    this.#doctor = around.doctor;
    this.#shared = around.shared;
    this.#spared = around.settings.spared;
    this.#use = use;
    this.#timeout = timeout;
  }

  /** From the page inward. */
  all(replacements: Replacements): KnownBreak[] {
    const limit = isSilent(this.#use) ? 0 : this.#timeout || Infinity;
    const page = this.#doctor.pageKey(this.#use.making.frame.page().url());
    const shared = this.#shared.all.filter((each) => each.page === page && limit <= (each.shortWait ?? Infinity));
    const links = shared.length > 0 ? this.#doctor.linksOf(this.#use, replacements.replace) : [];
    return links.flatMap((link, index) =>
      shared.flatMap((each): KnownBreak[] => {
        const diagnosis = diagnosisFor(link, each);
        if (!diagnosis) return [];
        const first = this.#spared.includes(keyOf(link.locator)) ? undefined : firstChoiceOf(link, diagnosis);
        // A link that has been made a portal is still the same locator.
        if (first && replacements.has(link.locator) && isSameLocator(first, link.locator)) return [];
        return [{ link, index, diagnosis, testId: each.testId, next: first && replacements.with(link, first) }];
      }),
    );
  }

  /** The first that holds on the page now. An automatic edit comes before a question, and that before a link with no choice. */
  async first(replacements: Replacements): Promise<KnownBreak | undefined> {
    const rankOf = ({ next, diagnosis }: KnownBreak): number => (!next ? 2 : isAutomatic(diagnosis, this.#use) ? 0 : 1);
    for (const known of this.all(replacements).sort((a, b) => rankOf(a) - rankOf(b)))
      if (await this.holds(known)) return known;
    return undefined;
  }

  /** Whether a link is now as its diagnosis says. The link itself wins wherever it matches. */
  async holds({ link, diagnosis }: KnownBreak): Promise<boolean> {
    const { own, parent, whole } = link.locate();
    if (diagnosis.fault === "ambiguous") return this.#use.isStrict && (await this.#count(whole)) > 1;
    return (await this.#count(own)) === 0 && (!parent || (await this.#count(parent)) > 0);
  }

  /** Whether the link's first choice is on the page. */
  async hasChoice({ next, index }: KnownBreak): Promise<boolean> {
    const link = next && this.#doctor.linksOf(this.#use, next.replace)[index];
    return link !== undefined && (await this.#count(link.locate().own)) > 0;
  }

  /** `NaN` while the page cannot say. */
  #count(locator: Locator): Promise<number> {
    return this.#doctor.count(locator).catch(() => NaN);
  }
}
