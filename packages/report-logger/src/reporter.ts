import { createRequire } from "node:module";
import { isAbsolute } from "node:path";
import type { FullConfig, Reporter, Suite, TestCase, TestError, TestResult, TestStep } from "@playwright/test/reporter";
import { checkOptions, isInFolder, reporterOptionsOf, withoutStack } from "@pomkit/runtime";
import type { LogOptions } from "./fixtures";
import { cleanChunk, watchStream, watchWorkers } from "./redact/output";
import { reportsOf } from "./redact/places";
import { Secrets } from "./redact/secrets";
import { Written } from "./redact/written";

/** The options of the redacting reporter. */
export interface RedactReporterOptions {
  /** Secrets besides those in `logOptions.redact`. */
  redact?: LogOptions["redact"];
}

/** Removes secrets from what every later reporter is told, and from the files of the run. It must be the first reporter. */
export class RedactReporter implements Reporter {
  readonly #secrets = new Secrets();
  readonly #written = new Written(this.#secrets);
  readonly #seen = new WeakSet<object>();
  readonly #outputDirs = new Set<string>();
  readonly #isMerge = process.argv[2] === "merge-reports";
  /** A little early, since some file systems round a file's time down. */
  readonly #start = Date.now() - 2000;
  readonly #stops: (() => void)[];
  #config: FullConfig | undefined;
  /** The configuration before it is cleaned, which could change a path in it. */
  #asGiven: FullConfig | undefined;

  constructor(options: RedactReporterOptions = {}) {
    checkOptions("The redacting reporter", reporterOptionsOf(options), ["redact"]);
    // An unset environment variable must not pass for "no secrets".
    if ("redact" in options) this.#secrets.add(options.redact);
    const streams = [process.stdout, process.stderr].map((stream) => watchStream(stream, this.#secrets));
    this.#stops = [watchWorkers(this.#secrets), ...streams];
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
    this.#cleanTitles(suite);
  }

  onStepBegin(_: TestCase, __: TestResult, step: TestStep): void {
    this.#cleanFields(step, ["title", "subtitle", "params"]);
  }

  onStepEnd(test: TestCase, result: TestResult, step: TestStep): void {
    this.#cleanFields(step, ["title", "subtitle", "params"]);
    if (step.error) this.onError(step.error);
    this.#cleanAnnotations(step);
    // A file of the run may still be growing, unless the step has attached a copy of it. Any other file is replaced by
    // a clean copy now, since the blob reporter notes its path now.
    const outputDir = test.parent.project()?.outputDir ?? "";
    const mayGrow = (each: TestResult["attachments"][number]): boolean =>
      !this.#isMerge && each.path !== undefined && isInFolder(outputDir, each.path) && !step.attachments.includes(each);
    this.#cleanAttachments(
      test,
      result.attachments.filter((each) => !mayGrow(each)),
    );
  }

  onTestEnd(test: TestCase, result: TestResult): void {
    for (const error of [...result.errors, result.error]) if (error) this.onError(error);
    for (const chunks of [result.stdout, result.stderr])
      for (const [index, chunk] of chunks.entries()) chunks[index] = cleanChunk(chunk, this.#secrets);
    this.#cleanAnnotations(test);
    this.#cleanAnnotations(result);
    this.#cleanAttachments(test, result.attachments);
  }

  onError(error: TestError): void {
    Object.assign(error, this.#secrets.cleanData({ ...error }), error.location && { location: error.location });
  }

  onEnd(): Promise<{ status: "failed" } | undefined> {
    for (const folder of this.#outputDirs) this.#written.cleanFolder(folder);
    // The JSON reporter prints the configuration, with our own option in it.
    if (this.#config) this.#cleanFields(this.#config, ["reporter", "webServer", "metadata", "argv"]);
    for (const project of this.#config?.projects ?? []) this.#cleanFields(project, ["metadata"]);
    return Promise.resolve(this.#written.failures.length > 0 ? { status: "failed" } : undefined);
  }

  onExit(): Promise<void> {
    const reports = this.#asGiven ? reportsOf(this.#asGiven, this.#start) : [];
    for (const { kind, file } of reports) this.#written.cleanInPlace(file, kind);
    this.#written.stop();
    const message = this.#written.failures.join("\n");
    if (message) console.error(message);
    for (const stop of this.#stops) stop();
    // By now, and in a merge at any time, only an error fails the run.
    return message ? Promise.reject(withoutStack("POMKIT_NOT_CLEANED", message)) : Promise.resolve();
  }

  #configure(config: FullConfig): void {
    if (this.#config) return;
    this.#config = config;
    this.#asGiven = { ...config };
    for (const { use } of config.projects) {
      const { logOptions } = use as { logOptions?: LogOptions };
      if (logOptions?.redact !== undefined) this.#secrets.add(logOptions.redact);
    }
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

  #cleanFields<Holder extends object>(holder: Holder, names: (keyof Holder)[]): void {
    for (const name of names) if (holder[name] !== undefined) holder[name] = this.#secrets.cleanData(holder[name]);
  }

  #cleanTitles(suite: Suite): void {
    for (const entry of suite.entries()) {
      if (entry.type === "test" || entry.type === "describe") this.#cleanFields(entry, ["title"]);
      if (entry.type !== "test") this.#cleanTitles(entry);
    }
  }

  #cleanAnnotations({ annotations }: Pick<TestStep, "annotations">): void {
    for (const annotation of annotations) this.#cleanFields(annotation, ["type", "description"]);
  }

  #cleanAttachments(test: TestCase, attachments: TestResult["attachments"]): void {
    const outputDir = this.#isMerge ? undefined : test.parent.project()?.outputDir;
    if (outputDir !== undefined) this.#outputDirs.add(outputDir);
    for (const attachment of attachments) {
      if (!this.#seen.has(attachment)) this.#written.cleanAttachment(attachment, outputDir);
      this.#seen.add(attachment);
    }
  }
}

const firstOnCommandLine = (): string => /--reporter[= ]([^,]*)/.exec(process.argv.join(" "))?.[1] ?? "";

/** @alias */
export default RedactReporter;
