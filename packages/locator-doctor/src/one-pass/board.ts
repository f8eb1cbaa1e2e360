import { appendFileSync, readFileSync, statSync } from "node:fs";
import type { Judgement } from "../protocol";

/** What a test that waited for a link in full found out about it, on one page. */
export interface Verdict extends Judgement {
  page: string;
  /** Names the link with its parents. */
  key: string;
  /** The test that waited. */
  testId: string;
  /** Its timeout, if that was shorter than the configured one. It says nothing to a call that would wait longer. */
  shortWait?: number;
}

/** The verdicts of all workers and runs of one `pomkit-fix`: a file with one to a line, which only ever grows. */
export class Board {
  readonly #file: string;
  #size = 0;
  #verdicts: Verdict[] = [];

  constructor(file: string) {
    this.#file = file;
  }

  get verdicts(): readonly Verdict[] {
    const size = statSync(this.#file, { throwIfNoEntry: false })?.size ?? 0;
    if (size !== this.#size) {
      // Another worker may be in the middle of the last line.
      const lines = readFileSync(this.#file, "utf8").split("\n").slice(0, -1);
      this.#verdicts = lines.map((line) => JSON.parse(line) as Verdict);
      this.#size = size;
    }
    return this.#verdicts;
  }

  post(verdict: Verdict): void {
    appendFileSync(this.#file, `${JSON.stringify(verdict)}\n`);
  }
}
