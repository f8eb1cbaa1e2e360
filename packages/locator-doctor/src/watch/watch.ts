import type { BrowserContext, Page, TestInfo } from "@playwright/test";
import { onResolve } from "@pomkit/locator-registry/core";
import { CallSite } from "@pomkit/runtime";
import type { Inquest, Time } from "../failure/inquest";
import { beforeClose } from "./before-close";
import { History } from "./history";
import { listenTo } from "./instrumentation";

/** Follows one worker's pages and locators, and starts an inquest when a test fails. Until then it loads nothing. */
export class Watch {
  readonly #history = new History();
  readonly #watched = new WeakSet<object>();
  readonly #inquests = new WeakMap<TestInfo, Promise<Inquest>>();
  readonly #stopListening: () => void;
  #stopResolving: (() => void) | undefined;
  #test: TestInfo | undefined;
  #examining: Promise<void> | undefined;

  constructor(playwright: object) {
    const beforeContextCloses = async (): Promise<void> => {
      if (this.#hasFailed()) await this.#examine(new CallSite(beforeContextCloses), "shared");
    };
    this.#stopListening = listenTo(playwright, {
      onApiCallBegin: (call, message) => {
        if (this.#test && !this.#examining) this.#history.callBegan(call, message);
      },
      onApiCallEnd: (call) => this.#history.callEnded(call),
      runAfterCreateBrowserContext: (context) => this.add(context),
      runBeforeCloseBrowserContext: beforeContextCloses,
    });
    this.#followResolutions(true);
  }

  add(context: BrowserContext): void {
    if (this.#watched.has(context)) return;
    this.#watched.add(context);
    context.on("page", (page) => this.#addPage(page));
    for (const page of context.pages()) this.#addPage(page);
    const browser = context.browser();
    if (browser && !this.#watched.has(browser)) this.#lookBeforeClose(browser);
  }

  /** A test starts, or a `beforeAll` or `afterAll` hook. */
  begin(testInfo: TestInfo, isOn: boolean): void {
    this.#test = isOn ? testInfo : undefined;
    this.#followResolutions(isOn);
  }

  /** Call this while the pages are open. For a passing test it does nothing. */
  async examine(time: Time): Promise<void> {
    // eslint-disable-next-line @typescript-eslint/unbound-method -- only marks where the stack starts
    if (this.#hasFailed()) await this.#examine(new CallSite(Watch.prototype.examine), time);
  }

  async end(): Promise<void> {
    await this.examine("own");
    const inquest = this.#test && this.#inquests.get(this.#test);
    this.#test = undefined;
    this.#history.forgetClosed();
    await (await inquest)?.report();
  }

  stop(): void {
    this.#stopListening();
    this.#followResolutions(false);
  }

  #followResolutions(isOn: boolean): void {
    if (isOn) this.#stopResolving ??= onResolve((resolution) => this.#history.resolved(resolution));
    else {
      this.#stopResolving?.();
      this.#stopResolving = undefined;
    }
  }

  #hasFailed(): boolean {
    return this.#test?.status === "failed" || this.#test?.status === "timedOut";
  }

  #addPage(page: Page): void {
    const changed = (): void => this.#history.pageChanged(page, this.#test?.status === "timedOut");
    this.#history.addPage(page);
    page.on("framenavigated", changed).on("close", changed);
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
    const inquest =
      this.#inquests.get(testInfo) ??
      import("../failure/inquest").then(({ Inquest }) => new Inquest(testInfo, this.#history));
    this.#inquests.set(testInfo, inquest);
    this.#examining ??= inquest
      .then((opened) => opened.examine(caller, time))
      .finally(() => (this.#examining = undefined));
    await this.#examining;
  }
}
