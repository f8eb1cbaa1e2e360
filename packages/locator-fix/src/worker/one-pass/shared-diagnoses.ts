import { appendFileSync, readFileSync, statSync } from "node:fs";
import type { LinkDiagnosis, PlacedLink } from "@pomkit/fix-protocol";
import { isSameLocator, keyOfParents, renamed } from "@pomkit/locator-data";

/** What a test that waited for a link in full found out about it, on one page. */
export interface SharedDiagnosis {
  link: PlacedLink;
  diagnosis: LinkDiagnosis;
  page: string;
  /** The test that waited. */
  testId: string;
  /** Its timeout, if that was shorter than the configured one. It says nothing to a call that would wait longer. */
  shortWait?: number;
}

/** A shared diagnosis as it applies to a link. A renamed strategy is renamed under every filter and index. */
export function diagnosisFor(link: PlacedLink, shared: SharedDiagnosis): LinkDiagnosis | undefined {
  const { owner, above, locator: from } = shared.link;
  const { diagnosis } = shared;
  if ((owner === undefined) !== (link.owner === undefined) || keyOfParents(above) !== keyOfParents(link.above))
    return undefined;
  if (isSameLocator(from, link.locator)) return diagnosis;
  const locators = diagnosis.choices.map(({ locator: to }) => renamed(link.locator, { from, to }));
  const choices = diagnosis.choices.flatMap((choice, index) => {
    const locator = locators[index];
    return locator ? { ...choice, locator } : [];
  });
  return diagnosis.fault === "missing" && locators[0] ? { ...diagnosis, choices } : undefined;
}

/** The diagnoses of all workers and runs of one `pomkit-fix`: a file with one to a line, which only ever grows. */
export class SharedDiagnoses {
  readonly #file: string;
  #size = 0;
  #all: SharedDiagnosis[] = [];

  constructor(file: string) {
    this.#file = file;
  }

  get all(): readonly SharedDiagnosis[] {
    const size = statSync(this.#file, { throwIfNoEntry: false })?.size ?? 0;
    if (size !== this.#size) {
      // Another worker may be in the middle of the last line.
      const lines = readFileSync(this.#file, "utf8").split("\n").slice(0, -1);
      this.#all = lines.map((line) => JSON.parse(line) as SharedDiagnosis);
      this.#size = size;
    }
    return this.#all;
  }

  add(shared: SharedDiagnosis): void {
    appendFileSync(this.#file, `${JSON.stringify(shared)}\n`);
  }
}
