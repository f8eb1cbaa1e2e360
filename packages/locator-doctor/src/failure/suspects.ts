import type { Frame, Page } from "@playwright/test";
import { changeDefinition, locate, pageOf, type Resolution, type Step } from "@pomkit/locator-registry/core";
import { blame } from "../diagnosis/blame";
import type { Examination, Patient } from "../diagnosis/types";
import { nameLinks, parseLocator } from "../plain/parse";
import { plainTree } from "../plain/plain-tree";
import type { Probe } from "../probe";
import { comparable } from "./clues";

/** What a failed locator is on one page, and what is wrong with it there. */
export interface Suspect {
  patient: Patient;
  verdict: Examination;
}

const isVisibleFilter = (step: Step): boolean => step.kind === "filter" && step.options.visible === true;

/** Finds the chain behind a locator's code: a path or a component if one was resolved to it, or else a plain one. */
export class Suspects {
  readonly #probe: Probe;
  readonly #resolved: { resolution: Resolution; code: string }[];
  readonly #oldCodes: ReadonlyMap<string, string>;

  /** @param oldCodes What `pomkit-fix` has just replaced, by its replacement. The memory knows it by the old code. */
  constructor(probe: Probe, resolutions: Iterable<Resolution>, oldCodes: ReadonlyMap<string, string>) {
    this.#probe = probe;
    this.#oldCodes = oldCodes;
    this.#resolved = [...resolutions]
      .filter(({ root }) => !pageOf(root).isClosed())
      .reverse()
      .map((resolution) => ({ resolution, code: comparable(locate(resolution.root, resolution.chain).toString()) }));
  }

  /** `undefined` if the code cannot be read. Throws if the page does not answer. */
  async on(page: Page, code: string): Promise<Suspect | undefined> {
    const wanted = comparable(code);
    // Users may chain further from one of our locators, so the longest one that starts the code is taken.
    const [ours] = this.#resolved
      .filter((each) => pageOf(each.resolution.root) === page && `${wanted}.`.startsWith(`${each.code}.`))
      .sort((a, b) => b.code.length - a.code.length);
    if (ours) {
      const patient = { ...ours.resolution, probe: this.#probe };
      const verdict = await blame(patient);
      const isItsFault = verdict.counts.at(-1) === 0 && verdict.finding?.fault !== "hidden";
      if (ours.code === wanted || isItsFault) return { patient, verdict };
    }
    return this.plainIn(page.mainFrame(), code);
  }

  async plainIn(frame: Frame, code: string): Promise<Suspect | undefined> {
    const probe = this.#probe;
    const parsed = parseLocator(code, frame.parentFrame() ? frame : frame.page());
    if (!parsed) return undefined;
    const wasFiltered = code !== comparable(code) && (await probe.count(frame.locator(":root > head"))) === 0;
    const definitions = parsed.chain.map(({ definition }, index) => {
      const isLast = index === parsed.chain.length - 1;
      const isAdded = (step: Step, at: number, all: readonly Step[]): boolean =>
        isVisibleFilter(step) && (at === all.length - 1 ? isLast : all[at + 1]?.kind === "nth");
      // These are the filters of `locateOnlyVisible`. Nobody wrote them, and Playwright adds them again.
      const steps = definition.steps.filter((...step) => !wasFiltered || !isAdded(...step));
      return changeDefinition(definition, { steps });
    });
    const plain = { root: parsed.root, chain: nameLinks(definitions, (own) => this.#oldCodes.get(own) ?? own) };
    const patient = { ...plain, tree: plainTree(plain), probe };
    return { patient, verdict: await blame(patient) };
  }
}
