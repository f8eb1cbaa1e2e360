import { readFileSync } from "node:fs";
import type { TestInfo } from "@playwright/test";
import { isSilent, type BrokenLink, type Doctor, type FailureHooks, type FixWorker } from "@pomkit/fix-protocol";
import type { Message, Use, UseNotes } from "@pomkit/fix-protocol";
import { keyOf } from "@pomkit/locator-data";
import { SeenRecords } from "../recording/seen-records";
import { WENT_ON, type FixSettings } from "../settings";
import { Call, DIAGNOSIS_TIMEOUT } from "./call";
import { DropTrial } from "./drop-trial";
import { linksBelow } from "./look-ahead";
import { savePictures } from "./pictures";
import { firstChoiceOf } from "./replacements";
import { SharedDiagnoses } from "./shared-diagnoses";
import { clockOf, type Clock } from "./test-clock";

/** After these faults the link matches nothing, so another test can tell that it meets the same. */
const SHARED = /^(missing|filtered|outside|inFrame|otherPage|ambiguous)$/;

/**
 * Lets a test go on past a broken link with its replacement, as the edited test would, and keeps tests from waiting for a
 * link that another has waited for in full.
 */
export class OnePass implements FixWorker {
  readonly failures: FailureHooks;
  readonly #doctor: Doctor;
  readonly #settings: FixSettings;
  readonly #shared: SharedDiagnoses | undefined;
  #calls = new Map<Use, { call: Call; serves: Clock["serves"] }>();
  /** What a hook or a worker's fixture went past. Every test that rests on it has gone past that too. */
  readonly #passedInHooks: { file?: string; link: BrokenLink }[] = [];
  #records = new SeenRecords();
  #trial: DropTrial | undefined;
  #test: { testInfo: TestInfo; actionTimeout: number } | undefined;

  constructor(doctor: Doctor, settings: FixSettings) {
    this.#doctor = doctor;
    this.#settings = settings;
    this.#shared = settings.sharedFile === undefined ? undefined : new SharedDiagnoses(settings.sharedFile);
    this.failures = {
      timeout: DIAGNOSIS_TIMEOUT,
      oldCodes: new Map(settings.oldCodes),
      replacementsOf: (use) => this.#calls.get(use)?.call.replacements.replace,
      isExplained: (use) => this.#cutIn(use) !== undefined || this.#trial?.hasSkipped === true,
      linksBelow: async ({ making }, diagnosis) => {
        const below = await linksBelow(diagnosis);
        const links = diagnosis.link ? [diagnosis.link, ...below] : [];
        await savePictures({ doctor, folder: settings.pictures, page: making.frame.page() }, diagnosis, links);
        return below;
      },
      failedOn: (use, link) => this.#failedOn(use, link),
    };
  }

  get notes(): UseNotes {
    const [departure] = [...this.#calls].find(([use, { call }]) => !use.isReadOnly && !call.replacements.isEmpty) ?? [];
    return {
      wasReplaced: (use, link) => this.#calls.get(use)?.call.replacements.has(link) === true,
      departedAt: this.#inherited().some(({ purpose }) => purpose === "action") ? 0 : departure?.call,
    };
  }

  begin(testInfo: TestInfo, actionTimeout: number): void {
    this.#test = { testInfo, actionTimeout };
    this.#trial = this.#settings.dropped && new DropTrial(this.#doctor, testInfo, this.#settings.dropped);
  }

  send(message: Message, uses: readonly Use[]): Promise<unknown> {
    const [[use], { recorded = [] }] = [uses, this.#settings];
    if (use && this.#trial) return this.#trial.send(message, use, () => this.#send(message, uses));
    if (!use || recorded.length === 0) return this.#send(message, uses);
    this.#records.noteTexts(message);
    const isEdited = this.#doctor.linksOf(use).some(({ locator }) => recorded.includes(keyOf(locator)));
    return isEdited
      ? this.#records.around(this.#doctor, use, () => this.#send(message, uses))
      : this.#send(message, uses);
  }

  #send(message: Message, [use, another]: readonly Use[]): Promise<unknown> {
    const [test, shared] = [this.#test, this.#shared];
    const clock = test && clockOf(test.testInfo);
    if (!use || another || !shared || !clock || test.testInfo.expectedStatus !== "passed") return message.send();
    const hasGoneOn = (): boolean =>
      this.#inherited().length > 0 || [...this.#calls.values()].some(({ call }) => !call.replacements.isEmpty);
    if (isSilent(use) && !hasGoneOn()) return message.send();
    const call = new Call({ ...test, doctor: this.#doctor, settings: this.#settings, shared, clock }, message, use);
    this.#calls.set(use, { call, serves: clock.serves });
    return isSilent(use) ? call.sendAsEdited() : call.send();
  }

  /** Reports what the test or the hook went past. */
  async end(testInfo: TestInfo): Promise<void> {
    if (this.#trial?.hasSkipped) return this.#trial.end();
    await this.#records.attachTo(testInfo);
    const hasFailed = testInfo.status === "failed" || testInfo.status === "timedOut";
    const links = this.#inherited().map((link) => ({ ...link, call: -1 }));
    let isCutShort = false;
    for (const [use, { call, serves }] of this.#calls) {
      const cut = this.#cutIn(use);
      const past = call.links.filter((link) => link !== cut && link.fault !== "flow");
      // A test may catch the error and go on.
      const endsIt = cut && hasFailed && use.outcome === "failed";
      links.push(...past, ...(endsIt ? [cut] : []));
      isCutShort ||= endsIt === true && serves === "test";
      if (serves !== "test")
        this.#passedInHooks.push(
          ...past.map((link) => ({ file: serves === "file" ? testInfo.file : undefined, link })),
        );
    }
    const isHook = clockOf(testInfo)?.serves === "file";
    if (links.length === 0 || testInfo.status === "skipped" || (isHook && !hasFailed)) return;
    await this.#doctor.attach(testInfo, links);
    if (!hasFailed) {
      testInfo.status = "failed";
      testInfo.errors.push({ message: WENT_ON });
    }
    // This test must not be reported as passed. But after an unexpected failure Playwright restarts the worker and retries,
    // which would take most of the run's time. Marking it as expected avoids both, and our reporter marks it back.
    if (!isHook && (!hasFailed || (isCutShort && !this.#isReliedOn(testInfo)))) testInfo.expectedStatus = "failed";
  }

  forget(): void {
    this.#calls = new Map();
    this.#records = new SeenRecords();
    this.#test = undefined;
  }

  #failedOn(use: Use, link: BrokenLink): BrokenLink {
    const { call } = this.#calls.get(use) ?? {};
    const isProven = call && !isSilent(use) && (call.hasWaited || link.fault === "ambiguous");
    // A dialog or a notice is this test's own affair.
    const isOwn = /^(dialog|gone|firstOfSeveral)$/.test(link.cause ?? "");
    if (!isProven || isOwn || !(SHARED.test(link.fault) || link.choices[0]?.step?.kind === "open")) return link;
    call.share(link);
    return firstChoiceOf(link, link) && call.mayTake(link) ? { ...link, progress: "couldGoOn" } : link;
  }

  /** Whether other tests would run after this one only if it passes. */
  #isReliedOn({ config, project, testId }: TestInfo): boolean {
    const isSetup = config.projects.some(({ dependencies }) => dependencies.includes(project.name));
    return isSetup || readFileSync(this.#settings.serialFile, "utf8").split("\n").includes(testId);
  }

  #inherited(): BrokenLink[] {
    const own = [...this.#calls.values()].flatMap(({ call }) => call.links);
    const isOurs = (file?: string): boolean => file === undefined || file === this.#test?.testInfo.file;
    return this.#passedInHooks.filter(({ file, link }) => isOurs(file) && !own.includes(link)).map(({ link }) => link);
  }

  /** The link at which a call's wait was cut short. Each test looks for its own step, since its row may be another. */
  #cutIn(use: Use): BrokenLink | undefined {
    const { links = [] } = this.#calls.get(use)?.call ?? {};
    return links.find(({ progress, isAhead, fault }) => progress !== "wentOn" && !isAhead && fault !== "flow");
  }
}
