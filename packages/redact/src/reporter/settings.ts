// The secrets that a run's settings hold: in its configuration, in `test.use`, or in a context's options.
import { readFileSync, statSync } from "node:fs";
import type { Suite, TestCase } from "@playwright/test/reporter";
import { decodeJsonText, isText } from "@pomkit/runtime";
import { visitData, isFields, textOf, type Fields } from "../formats/data";
import { Learner } from "../secrets/learner";
import type { Secrets } from "../secrets/secrets";
import { CONTEXT_OPTIONS } from "./announcement";

const EMPTY =
  "A secret to redact is empty, so it hides nothing. CI gives an empty string for a secret that it does not know, as in a pull request from a fork.";

export class Settings {
  readonly #secrets: Secrets;
  readonly #learner: Learner;
  /** Each state file, with the time of the version that was read. */
  readonly #read = new Map<string, number>();
  #hasWarned = false;

  constructor(secrets: Secrets) {
    this.#secrets = secrets;
    this.#learner = new Learner(secrets);
  }

  addListed(given: unknown): void {
    const all = [given].flat();
    const filled = all.filter((each) => typeof each !== "string" || each.trim() !== "");
    this.#secrets.addListed(filled);
    if (filled.length === all.length || this.#hasWarned) return;
    this.#hasWarned = true;
    process.emitWarning(EMPTY, { type: "PomkitWarning", code: "POMKIT_INVALID_ARGUMENT" });
  }

  /** Takes a project's `use`, or a context's options. */
  addOptions(options: Fields): void {
    const { logOptions, launchOptions, contextOptions, connectOptions } = options;
    if (isFields(logOptions) && logOptions.redact !== undefined) this.addListed(logOptions.redact);
    if (!this.#secrets.findsCredentials) return;
    for (const inner of [launchOptions, contextOptions]) if (isFields(inner)) this.addOptions(inner);
    if (isFields(connectOptions)) visitData(connectOptions, this.#learner);
    for (const login of [options.httpCredentials, options.proxy].flat())
      if (isFields(login)) this.#learner.learn(textOf(login.password), "password");
    for (const name of [...CONTEXT_OPTIONS, "sessionStorageState", "baseURL"]) {
      const value = options[name];
      if (name.endsWith("State")) this.#addState(typeof value === "string" ? this.#contentOf(value) : value);
      else visitData(value, this.#learner, name);
    }
  }

  /** A state file is read as each test starts and ends, since an earlier test or this one may write it. */
  addOptionsOf(test: TestCase): void {
    this.addOptions({ ...test.parent.project()?.use });
    for (let suite: Suite | undefined = test.parent; suite; suite = suite.parent) {
      // Nothing public tells a reporter of `test.use`.
      for (const { fixtures } of (suite as { _use?: { fixtures: Fields }[] })._use ?? []) {
        const values = Object.entries(fixtures).map(([name, value]): unknown[] => [
          name,
          Array.isArray(value) ? value[0] : value,
        ]);
        const { logOptions, ...others } = Object.fromEntries(values) as Fields;
        // The test itself reports a wrong secret.
        const listed = isFields(logOptions) ? [logOptions.redact].flat().filter(isText) : [];
        this.addOptions({ ...others, logOptions: { redact: listed } });
      }
    }
  }

  #addState(state: unknown): void {
    if (!isFields(state)) return;
    const isFlat = Object.values(state).every((value) => typeof value === "string");
    visitData(state, this.#learner, isFlat ? "sessionStorage" : "");
  }

  #contentOf(file: string): unknown {
    try {
      const { mtimeMs } = statSync(file);
      if (this.#read.get(file) === mtimeMs) return undefined;
      this.#read.set(file, mtimeMs);
      return JSON.parse(decodeJsonText(readFileSync(file)) ?? "");
    } catch {
      return undefined; // The test that needs the file says what is wrong with it.
    }
  }
}
