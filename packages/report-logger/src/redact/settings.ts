// The secrets that a run's settings hold: in its configuration, in `test.use`, or in a context's options.
import { readFileSync, statSync } from "node:fs";
import type { Suite, TestCase } from "@playwright/test/reporter";
import { decodeJsonText, isText } from "@pomkit/runtime";
import { CONTEXT_OPTIONS } from "../announcement";
import { cleanData, isFields, textOf, type Fields } from "./formats/data";
import type { Secrets } from "./secrets";

const EMPTY =
  "A secret to redact is empty, so it hides nothing. CI gives an empty string for a secret that it does not know, as in a pull request from a fork.";

export class Settings {
  readonly #secrets: Secrets;
  /** Each state file, with the time of the version that was read. */
  readonly #read = new Map<string, number>();
  #hasWarned = false;

  constructor(secrets: Secrets) {
    this.#secrets = secrets;
  }

  addListed(given: unknown): void {
    const all = [given].flat();
    const filled = all.filter((each) => typeof each !== "string" || each.trim() !== "");
    this.#secrets.add(filled);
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
    if (isFields(connectOptions)) cleanData(connectOptions, this.#secrets);
    for (const login of [options.httpCredentials, options.proxy].flat())
      if (isFields(login)) this.#secrets.learn(textOf(login.password), "password");
    for (const name of [...CONTEXT_OPTIONS, "sessionStorageState", "baseURL"]) {
      const value = options[name];
      if (name.endsWith("State")) this.#addState(typeof value === "string" ? this.#contentOf(value) : value);
      else cleanData(value, this.#secrets, name);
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
    cleanData(state, this.#secrets, isFlat ? "sessionStorage" : "");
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
