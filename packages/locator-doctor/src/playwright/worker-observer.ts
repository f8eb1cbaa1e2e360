import { subscribe, unsubscribe } from "node:diagnostics_channel";
import type { BrowserContext, Page, Selectors, TestInfo, WorkerInfo } from "@playwright/test";
import {
  FIX_VARIABLE,
  PROTOCOL_VERSION,
  USES_ATTACHMENT,
  type FixWorker,
  type WorkerOrder,
} from "@pomkit/fix-protocol";
import { CallSite } from "@pomkit/runtime";
import type { FailedTest, Time } from "../failure/failed-test";
import { noteNotices } from "../diagnosis/notices";
import { checks, Observer, type Check } from "../observer/observer";
import { beforeClose } from "../observer/private/before-close";
import { listenTo } from "../observer/private/instrumentation";
import { noteMakings } from "../observer/private/locators";
import { interceptMessages, refuseOtherActions } from "../observer/private/messages";
import { warnOfNoObserver } from "../observer/warning";

/** Puts the observer to work in one worker, and starts a diagnosis when a test fails. Until then it loads little. */
export class WorkerObserver {
  readonly #observer = new Observer();
  readonly #watched = new WeakSet<object>();
  readonly #failedTests = new WeakMap<TestInfo, Promise<FailedTest>>();
  readonly #workerInfo: WorkerInfo;
  readonly #stops: (() => void)[] = [];
  #stopNoting: (() => void) | undefined;
  #isBlind = false;
  #fix: FixWorker | undefined;
  #isFixOfOtherRelease = false;
  #test: TestInfo | undefined;
  #examining: Promise<void> | undefined;

  private constructor(playwright: object, workerInfo: WorkerInfo) {
    this.#workerInfo = workerInfo;
    const beforeContextCloses = async (): Promise<void> => {
      if (this.#hasFailed()) await this.#examine(new CallSite(beforeContextCloses), "shared");
    };
    const stopListening = listenTo(playwright, {
      runAfterCreateBrowserContext: (context) => this.add(context),
      runBeforeCloseBrowserContext: beforeContextCloses,
    });
    const stopIntercepting = interceptMessages(playwright, (message) =>
      this.#stopNoting && !this.#isBlind ? this.#observer.see(message) : message.send(),
    );
    const seeCheck = (check: unknown): void => this.#observer.seeCheck(check as Check);
    subscribe(checks.name, seeCheck);
    this.#stops.push(
      () => unsubscribe(checks.name, seeCheck),
      ...[stopListening, stopIntercepting].filter((stop) => !!stop),
    );
    if (!stopListening || !stopIntercepting) this.#goBlind(stopListening ? "a test's calls" : "a test's contexts");
    this.#observe(true);
  }

  static async start(playwright: { selectors: Selectors }, workerInfo: WorkerInfo): Promise<WorkerObserver> {
    const watch = new WorkerObserver(playwright, workerInfo);
    await noteNotices(playwright.selectors);
    const order = JSON.parse(process.env[FIX_VARIABLE] || "null") as WorkerOrder | null;
    if (watch.#isBlind || !order) return watch;
    watch.#isFixOfOtherRelease = order.version !== PROTOCOL_VERSION;
    if (watch.#isFixOfOtherRelease) return watch;
    const { startFixWorker } = await import("../fix/doctor");
    const fix = await startFixWorker(order, watch.#observer, playwright.selectors, workerInfo);
    watch.#observer.carrier = (message, uses) => fix.send(message, uses);
    watch.#fix = fix;
    return watch;
  }

  async add(context: BrowserContext): Promise<void> {
    if (this.#watched.has(context) || this.#isBlind) return;
    this.#watched.add(context);
    context.on("page", (page) => this.#addPage(page));
    for (const page of context.pages()) this.#addPage(page);
    const browser = context.browser();
    if (browser && !this.#watched.has(browser)) this.#lookBeforeClose(browser);
    await this.#fix?.addContext?.(context);
  }

  /** A test starts, or a `beforeAll` or `afterAll` hook. */
  begin(testInfo: TestInfo, options: { isDiagnosed: boolean; actionTimeout: number }): void {
    const isOn = options.isDiagnosed || this.#fix !== undefined;
    this.#test = isOn ? testInfo : undefined;
    this.#observe(isOn);
    this.#fix?.begin?.(testInfo, options.actionTimeout);
  }

  /** Call this while the pages are open. For a passing test it does nothing. */
  async examine(time: Time): Promise<void> {
    // eslint-disable-next-line @typescript-eslint/unbound-method -- only marks where the stack starts
    if (this.#hasFailed()) await this.#examine(new CallSite(WorkerObserver.prototype.examine), time);
  }

  async end(): Promise<void> {
    await this.examine("own");
    const [testInfo, hasFailed] = [this.#test, this.#hasFailed()];
    this.#test = undefined;
    if (testInfo) {
      await this.#fix?.end(testInfo);
      await (await this.#failedTests.get(testInfo))?.report();
      if (this.#fix || (hasFailed && this.#observer.uses.length > 0)) {
        const { usedLinksOf } = await import("../failure/link-facts");
        const body = JSON.stringify(usedLinksOf(this.#observer, testInfo.config.rootDir, this.#fix?.notes));
        await testInfo.attach(USES_ATTACHMENT, { body, contentType: "application/json" });
      }
      // An empty diagnosis tells `pomkit-fix` which version the doctor has.
      if (this.#isFixOfOtherRelease) await (await import("../failure/broken-links")).attachLinks(testInfo, []);
    }
    refuseOtherActions(undefined);
    this.#fix?.forget();
    this.#observer.forget();
  }

  stop(): void {
    for (const stop of this.#stops) stop();
    this.#observe(false);
  }

  #observe(isOn: boolean): void {
    if (isOn) this.#stopNoting ??= noteMakings();
    else {
      this.#stopNoting?.();
      this.#stopNoting = undefined;
    }
  }

  #goBlind(missing: string): void {
    if (!this.#isBlind) warnOfNoObserver(this.#workerInfo, missing);
    this.#isBlind = true;
  }

  #hasFailed(): boolean {
    // A recorded call has the recorder's parts in its selector, and is not the one to diagnose.
    return (
      (!this.#fix || !!this.#fix.failures) && (this.#test?.status === "failed" || this.#test?.status === "timedOut")
    );
  }

  #addPage(page: Page): void {
    if (!this.#observer.addPage(page, () => this.#test?.status === "timedOut")) this.#goBlind("how a Locator is made");
    this.#lookBeforeClose(page);
  }

  #lookBeforeClose(target: { close: () => Promise<void> }): void {
    this.#watched.add(target);
    beforeClose(
      target,
      () => this.#hasFailed(),
      (caller) => this.#examine(caller, "shared"),
    );
  }

  /** Pages that close together wait for the same examination. */
  async #examine(caller: CallSite, time: Time): Promise<void> {
    const testInfo = this.#test;
    if (!testInfo) return;
    const failedTest =
      this.#failedTests.get(testInfo) ??
      import("../failure/failed-test").then(
        ({ FailedTest }) => new FailedTest(testInfo, this.#observer, this.#fix?.failures),
      );
    this.#failedTests.set(testInfo, failedTest);
    this.#examining ??= failedTest
      .then((opened) => opened.examine(caller, time))
      .finally(() => (this.#examining = undefined));
    await this.#examining;
  }
}
