import { expect } from "@playwright/test";
import type { SecretFinder } from "@pomkit/redact/internal";
import { CallSite } from "@pomkit/runtime";
import type { LogEntry } from "./log-store";
import { renderTitle } from "./render";

/** Playwright keeps every step in memory until the run ends. */
const MAX_STEPS = 1000;

/** Reports lines as steps. */
export class Timeline {
  #steps = 0;

  /** @param callee The logging method that the user called. */
  add(entry: LogEntry, redactions: SecretFinder, callee: (...args: never[]) => unknown): void {
    if (this.#steps++ > MAX_STEPS) return;
    const title =
      this.#steps > MAX_STEPS
        ? `The timeline ends after ${MAX_STEPS} lines. The log attachment has the rest.`
        : renderTitle(entry, redactions);
    // A `test.step` that is not awaited starts a moment late, behind the action on the next line. An assertion with a
    // message is a step at once.
    new CallSite(callee).on(expect(true, title)).toBeTruthy();
  }
}
