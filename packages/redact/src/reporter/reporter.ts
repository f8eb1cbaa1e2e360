import { createRequire } from "node:module";
import { isAbsolute } from "node:path";
import type { FullConfig, Reporter, Suite, TestCase, TestError, TestResult, TestStep } from "@playwright/test/reporter";
import { checkOptions, isInFolder, reporterOptionsOf, withoutStack } from "@pomkit/runtime";
import { visitData } from "../formats/data";
import { Typing } from "../formats/typing";
import { clean } from "../secrets/clean";
import { Learner } from "../secrets/learner";
import { Secrets } from "../secrets/secrets";
import type { Visitor } from "../secrets/visitor";
import { announcedIn } from "./announcement";
import { watchStream, watchWorkers, type WorkerMessage } from "./output";
import { reportsOf } from "./places";
import { Settings } from "./settings";
import { interruptOnSigterm } from "./termination";
import { visitConfig, visitError, visitResult, visitStep, visitTitles } from "./told";
import { Written, type Attachment } from "./written";

/** The options of the redacting reporter. */
export interface RedactReporterOptions {
  /** Secrets besides those in `logOptions.redact`. */
  redact?: string | RegExp | readonly (string | RegExp)[] | undefined;
  /** Whether to find passwords, tokens, cookies and keys by where they stand, with no list. The default is `true`. */
  credentials?: boolean | undefined;
}

/** One attempt at a test, while it runs. */
interface Running {
  test: TestCase;
  typing: Typing;
  /** Its typed passwords that are too ordinary to be hidden everywhere. */
  typed: Set<string>;
}

/** Removes secrets from what every later reporter is told, and from the files of the run. It must be the first reporter. */
export class RedactReporter implements Reporter {
  readonly #secrets: Secrets;
  readonly #settings: Settings;
  readonly #written: Written;
  readonly #running = new Map<TestResult, Running>();
  readonly #typedInRun = new Set<string>();
  /** The version of the secrets when each attachment or result was cleaned. */
  readonly #cleanedAt = new WeakMap<Attachment | TestResult, number>();
  readonly #isMerge = process.argv[2] === "merge-reports";
  /** A little early, since some file systems round a file's time down. */
  readonly #start = Date.now() - 2000;
  readonly #stops: (() => void)[];
  #config: FullConfig | undefined;
  /** The configuration before it is cleaned, which could change a path in it. */
  #asGiven: FullConfig | undefined;
  #suite: Suite | undefined;
  #isEnding = false;

  constructor(options: RedactReporterOptions = {}) {
    checkOptions("The redacting reporter", reporterOptionsOf(options), ["redact", "credentials"]);
    const { credentials = true } = options;
    if (typeof credentials !== "boolean")
      throw withoutStack(
        "POMKIT_INVALID_ARGUMENT",
        "The redacting reporter takes true or false as credentials. Give secrets as redact.",
      );
    this.#secrets = new Secrets(credentials);
    this.#settings = new Settings(this.#secrets);
    this.#written = new Written(this.#secrets);
    // An unset environment variable must not pass for "no secrets".
    if ("redact" in options) this.#settings.addListed(options.redact);
    const streams = [process.stdout, process.stderr].map((stream) => watchStream(stream, this.#secrets));
    this.#stops = [
      watchWorkers(this.#secrets, (message) => this.#onMessage(message)),
      interruptOnSigterm(() => this.#isEnding),
      ...streams,
    ];
  }

  /** Leaves showing progress to another reporter. */
  printsToStdio(): boolean {
    return false;
  }

  /** An error here stops the run before any test starts. */
  preprocess({ config }: { config: FullConfig }): Promise<void> {
    return Promise.resolve().then(() => this.#configure(config));
  }

  onBegin(config: FullConfig, suite: Suite): void {
    this.#configure(config);
    this.#suite = suite;
    // A global setup has failed, and its trace may name what its error holds. Otherwise tests may need its files.
    if (suite.allTests().length === 0) this.#cleanFolders();
    this.#clean(visitTitles, suite);
  }

  onTestBegin(test: TestCase, result: TestResult): void {
    this.#running.set(result, { test, typing: new Typing(new Learner(this.#secrets)), typed: new Set() });
    this.#settings.addOptionsOf(test);
  }

  onStepBegin(_: TestCase, result: TestResult, step: TestStep): void {
    const running = this.#resume(result);
    if (step.category === "pw:api") running?.typing.onCall(step, step.title, step.params);
    this.#clean(visitStep, step);
  }

  onStepEnd(test: TestCase, result: TestResult, step: TestStep): void {
    this.#resume(result);
    this.#clean(visitStep, step);
    // A file of the run may still be growing, unless the step has attached a copy of it. Any other file is replaced by
    // a clean copy now, since the blob reporter notes its path now.
    const outputDir = test.parent.project()?.outputDir ?? "";
    const mayGrow = (each: Attachment): boolean =>
      !this.#isMerge && each.path !== undefined && isInFolder(outputDir, each.path) && !step.attachments.includes(each);
    const fresh = result.attachments.filter((each) => !this.#cleanedAt.has(each) && !mayGrow(each));
    this.#cleanAttachments(test, fresh);
  }

  onTestEnd(test: TestCase, result: TestResult): void {
    this.#finish(test, result);
    for (const value of this.#secrets.typed) this.#typedInRun.add(value);
    this.#running.delete(result);
    this.#cleanedAt.set(result, this.#secrets.version);
  }

  onError(error: TestError): void {
    this.#clean(visitError, error);
  }

  onEnd(): Promise<{ status: "failed" } | undefined> {
    const secrets = this.#secrets;
    this.#isEnding = true;
    secrets.typed = new Set();
    this.#cleanFolders();
    // Most reporters write now, so they can be spared what a later test has shown to be a secret.
    if (this.#suite) this.#clean(visitTitles, this.#suite);
    for (const test of this.#suite?.allTests() ?? [])
      for (const result of test.results.filter((each) => this.#cleanedAt.get(each) !== secrets.version)) {
        clean(secrets, (visitor) => visitResult(test, result, visitor));
        const bodies = result.attachments.filter(({ body, contentType }) => body && !contentType.startsWith("image/"));
        this.#cleanAttachments(test, bodies);
      }
    if (this.#config) this.#clean(visitConfig, this.#config);
    return Promise.resolve(this.#written.failures.length > 0 ? { status: "failed" } : undefined);
  }

  onExit(): Promise<void> {
    const reports = this.#asGiven ? reportsOf(this.#asGiven, this.#start) : [];
    // A blob took each step as it began, and the HTML report quotes the line that typed.
    this.#secrets.typed = this.#typedInRun;
    for (const { kind, file } of reports) this.#written.cleanReport(kind, file);
    this.#written.stop();
    const message = this.#written.failures.join("\n");
    for (const text of [...this.#written.warnings, message]) if (text) console.error(text);
    for (const stop of this.#stops) stop();
    // By now, and in a merge at any time, only an error fails the run.
    return message ? Promise.reject(withoutStack("POMKIT_NOT_CLEANED", message)) : Promise.resolve();
  }

  #onMessage(message: WorkerMessage): void {
    const announced = announcedIn(message);
    if (announced) this.#settings.addOptions(announced);
    if (message.params?.method !== "testEnd") return;
    // When no reporter prints, Playwright puts one of its own before this one, and it prints the failure first.
    const { testId, errors } = message.params.params ?? {};
    for (const [result, { test }] of this.#running) {
      if (test.id !== testId) continue;
      this.#resume(result);
      visitData(errors, new Learner(this.#secrets));
      this.#finish(test, result);
    }
  }

  #clean<Subject>(visit: (subject: Subject, visitor: Visitor) => void, subject: Subject): void {
    clean(this.#secrets, (visitor) => visit(subject, visitor));
  }

  #resume(result: TestResult): Running | undefined {
    const running = this.#running.get(result);
    this.#secrets.typed = running?.typed ?? new Set();
    return running;
  }

  /** What any part of an attempt shows to be a credential is hidden in all of its parts. */
  #finish(test: TestCase, result: TestResult): void {
    const secrets = this.#secrets;
    this.#resume(result);
    this.#settings.addOptionsOf(test);
    clean(secrets, (visitor) => visitResult(test, result, visitor));
    const known = secrets.version;
    const isStale = result.attachments.some((each) => this.#cleanedAt.get(each) !== known);
    if (isStale) this.#cleanAttachments(test, result.attachments);
    if (secrets.version !== known) clean(secrets, (visitor) => visitResult(test, result, visitor));
  }

  #cleanAttachments(test: TestCase, attachments: Attachment[]): void {
    this.#written.cleanAttachments(attachments, this.#isMerge ? undefined : test.parent.project()?.outputDir);
    for (const attachment of attachments) this.#cleanedAt.set(attachment, this.#secrets.version);
  }

  #cleanFolders(): void {
    const folders = this.#isMerge ? [] : (this.#config?.projects ?? []).map(({ outputDir }) => outputDir);
    for (const folder of new Set(folders)) this.#written.cleanFolder(folder, this.#start);
  }

  #configure(config: FullConfig): void {
    if (this.#config) return;
    this.#config = config;
    this.#asGiven = { ...config };
    for (const { use } of config.projects) this.#settings.addOptions({ ...use });
    const place = config.reporter.findIndex(([name]) => this.#isThis(name));
    // A merge does not tell reporters of its --reporter flag.
    const isFirst = place < 0 && this.#isMerge ? /redact|report-logger/.test(firstOnCommandLine()) : place === 0;
    if (isFirst) return;
    const fix = 'Move it to the start of the list, as in reporter: [["pomkit/redact"], ["html"]].';
    throw withoutStack(
      "POMKIT_REDACT_TOO_LATE",
      `The redacting reporter is not the first, so another would see the secrets. ${fix}`,
    );
  }

  #isThis(file: string): boolean {
    try {
      const loaded = (isAbsolute(file) && createRequire(file)(file)) as { default?: unknown };
      return (loaded.default ?? loaded) === this.constructor;
    } catch {
      return false; // An ES module, and so another reporter.
    }
  }
}

const firstOnCommandLine = (): string => /--reporter[= ]([^,]*)/.exec(process.argv.join(" "))?.[1] ?? "";
