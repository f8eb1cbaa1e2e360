import { stripVTControlCharacters } from "node:util";
import type { TestInfo } from "@playwright/test";
import { locate, onResolve, pageOf, type Resolution } from "@pomkit/locator-registry/core";
import { CallSite } from "@pomkit/runtime";
import { Probe } from "../probe";
import { blame } from "./blame";
import { withSuggestions } from "./examine";
import { formatExamination } from "./format";
import { ROOT, type Examination } from "./types";

/** With the time that Playwright needs around us, this keeps a page that never answers under 3 s. */
const TIME_LIMIT = 2500;
const REMEMBERED = 5000;
const SUSPECTS_ON_TIMEOUT = 10;
const ERRORS_DIAGNOSED = 3;

interface Suspect extends Resolution {
  /** The locator as Playwright prints it in errors. */
  code: string;
}

/** The locators that an error of Playwright's is about, each with whatever follows it on the line. */
function locatorsIn(message: string): string[] {
  return Array.from(
    message.matchAll(/(?:waiting for|Locator:|strict mode violation:) +(.+)/g),
    ([, code = ""]) => code,
  );
}

/** The longest of our locators that an error's locator starts with, since users may chain further. */
function suspectOf(message: string, suspects: Suspect[]): Suspect | undefined {
  const named = locatorsIn(message);
  let best: Suspect | undefined;
  for (const suspect of suspects) {
    if (suspect.code.length > (best?.code.length ?? 0) && named.some((code) => code.startsWith(suspect.code)))
      best = suspect;
  }
  return best;
}

/** The locator of ours that a chain starts from, as when a component is put inside a path. */
function rootOf({ root }: Suspect, suspects: Suspect[]): Suspect | undefined {
  // With a step after it, a Locator prints as code and not as its description.
  const code = root.locator("*").toString();
  return suspects.find((other) => `${other.code}.locator('*')` === code);
}

/** Several matches, or a hidden one, are a fault only where they are what the test failed on. */
function inLightOf(message: string, examination: Examination): Examination {
  const { fault } = examination.finding ?? {};
  const isBesideThePoint =
    (fault === "ambiguous" && !message.includes("strict mode violation")) ||
    (fault === "hidden" &&
      examination.counts.at(-1) !== 0 &&
      !/not visible|(Received:|resolved to|unexpected value) +"?hidden/.test(message));
  return isBesideThePoint ? { ...examination, finding: undefined } : examination;
}

/** Remembers which chains a test resolves, and diagnoses the one that it failed on. */
export class FailureWatch {
  readonly #testInfo: TestInfo;
  /** In order of last use. */
  readonly #resolved = new Set<Resolution>();
  readonly #stop: () => void;
  #examined: Promise<Map<Suspect, Examination | undefined>> | undefined;

  constructor(testInfo: TestInfo) {
    this.#testInfo = testInfo;
    this.#stop = onResolve((resolution) => {
      this.#resolved.delete(resolution);
      this.#resolved.add(resolution);
      if (this.#resolved.size < 2 * REMEMBERED) return;
      for (const oldest of [...this.#resolved].slice(0, REMEMBERED)) this.#resolved.delete(oldest);
    });
  }

  /** Call this while the pages are still open. It makes no browser call unless the test has failed. */
  async examine(): Promise<void> {
    const { status } = this.#testInfo;
    if (status === "failed" || status === "timedOut") await (this.#examined ??= this.#examineSuspects());
  }

  /** Call this after the pages are closed: only then does the action that a timeout cut short report its error. */
  async attach(): Promise<void> {
    this.#stop();
    await this.examine();
    const examined = await this.#examined;
    if (!examined) return;
    const suspects = [...examined.keys()];
    const texts = this.#messages().flatMap((message) => {
      const suspect = suspectOf(message, suspects);
      const examination = suspect && examined.get(suspect);
      const ofRoot = examination?.finding?.index === ROOT && suspect && rootOf(suspect, suspects);
      const both = [examination, ofRoot && examined.get(ofRoot)];
      return both.flatMap((each) => (each ? [formatExamination(inLightOf(message, each))] : []));
    });
    const body = texts.length > 0 ? [...new Set(texts)].join("\n\n") : this.#guess(examined);
    if (body) await this.#testInfo.attach("locator diagnosis", { body, contentType: "text/plain" });
  }

  /** On a page that stays open, a pending action never reports, and the last chain resolved is the only clue. */
  #guess(examined: Map<Suspect, Examination | undefined>): string | undefined {
    const [suspect, examination] = [...examined][0] ?? [];
    if (this.#testInfo.status !== "timedOut" || !suspect || !examination || pageOf(suspect.root).isClosed())
      return undefined;
    if (!examination.finding || examination.finding.fault === "ambiguous") return undefined;
    return `${formatExamination(examination)}\nThe test timed out, and this is the last locator that it resolved.`;
  }

  #messages(): string[] {
    const withCauses = (error?: TestInfo["error"]): string =>
      error ? `${error.message ?? ""}\n${withCauses(error.cause)}` : "";
    return this.#testInfo.errors.map((error) => stripVTControlCharacters(withCauses(error)));
  }

  /** The latest first, and each locator once. */
  #suspects(): Suspect[] {
    const byCode = new Map<string, Suspect>();
    for (const resolution of [...this.#resolved].reverse()) {
      const code = locate(resolution.root, resolution.chain).toString();
      if (!byCode.has(code)) byCode.set(code, { ...resolution, code });
    }
    return [...byCode.values()];
  }

  async #examineSuspects(): Promise<Map<Suspect, Examination | undefined>> {
    // eslint-disable-next-line @typescript-eslint/unbound-method -- only marks where the stack starts
    const probe = new Probe(new CallSite(FailureWatch.prototype.examine), TIME_LIMIT);
    const suspects = this.#suspects();
    const named = this.#messages().flatMap((message) => suspectOf(message, suspects) ?? []);
    const recent = this.#testInfo.status === "timedOut" ? suspects.slice(0, SUSPECTS_ON_TIMEOUT) : [];
    // Those left unexamined stay in the map, so that an error about one of them is not laid on its parent.
    const examined = new Map<Suspect, Examination | undefined>(suspects.map((suspect) => [suspect, undefined]));
    const chosen = new Set([...named.slice(-ERRORS_DIAGNOSED).reverse(), ...recent]);
    for (const suspect of chosen) {
      // A closed, crashed or busy page cannot be examined, and the test's own error stands.
      const verdict = await blame({ ...suspect, probe }).catch(() => undefined);
      examined.set(suspect, verdict);
      const root = verdict?.finding?.index === ROOT && rootOf(suspect, suspects);
      if (root) chosen.add(root);
    }
    for (const suspect of chosen) {
      const verdict = examined.get(suspect);
      if (verdict) examined.set(suspect, await withSuggestions({ ...suspect, probe }, verdict));
    }
    return examined;
  }
}
