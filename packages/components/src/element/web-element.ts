/* eslint-disable @typescript-eslint/unbound-method -- a method is named only to find the line that called it */
/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- the static block adds what the interface declares */
import type { Expect, Locator, Page } from "@playwright/test";
import { locatorTree, strategyKinds, type LocatorTree } from "@pomkit/locator-registry/core";
import { CallSite, captureCaller } from "@pomkit/runtime";
import { usePage } from "../current/use-page";
import { checkFunction } from "../check-function";
import { assertionsFor } from "./actions/assertions";
import { nameOf } from "./place/chain";
import { find, putInside, startingPlace } from "./view/creating";
import { forwardLocatorCalls, newerLocatorMethod } from "./actions/forwarding";
import { isFrameReady } from "./actions/frame-readiness";
import { callForEach, listFor, listOf, type ListOptions } from "./actions/lists";
import { addMembers } from "./place/members";
import { builtInKey, isElement, placeOf, placesTo } from "./place/place";
import { waitForConditions, waitForPredicate, type WaitOptions } from "./actions/readiness";
import { derive, Refinable } from "./refinable";
import { locatorOf, rootOf } from "./view/resolving";
import { cacheNode, isCachedNodeStale } from "./actions/staleness";
import { placeBeingRebuilt } from "./view/rebuild";
import { selectorOf } from "./place/selectors";
import { treeOf } from "./view/tree";
import type {
  ElementAssertions,
  ElementFilter,
  ElementTarget,
  Finders,
  FreeNames,
  LocatorCalls,
  Selectors,
} from "./types";
import { createView, elementAt, fallbackKey, readProperty } from "./view/view";

type Message = Parameters<Expect>[1];

// The settings are declared here so that a subclass may override each with a field or with a getter.
export interface WebElement extends LocatorCalls, Finders, Selectors {
  /** What `loaded` waits for. A condition holds when it returns, or resolves to, a truthy value. */
  readonly conditions: readonly (() => unknown)[];
  /** Milliseconds for `loaded` and `waitUntil`. The default is Playwright's `expect` timeout. */
  timeout: number | undefined;
  /** Milliseconds between their checks. The default is 100. */
  pollRate: number | undefined;
}

/** Where an element is, with its children, its methods and every action and query of a Locator. */
export class WebElement extends Refinable {
  /** @param target A selector, a Locator, or an element whose place this one takes, such as `$getByRole("form")`. */
  constructor(target: ElementTarget, options?: ElementFilter);
  constructor(target: ElementTarget, ...rest: unknown[]) {
    super();
    const { prototype } = new.target;
    const place =
      placeBeingRebuilt(prototype) ?? startingPlace(prototype, [target, ...rest], captureCaller(new.target));
    return createView(place) as this;
  }

  /** A descendant by its selector, or another element placed inside this one with its class and children. */
  $<Child extends WebElement>(child: Child, options?: ElementFilter): Child;
  $(selector: ElementTarget, options?: ElementFilter): WebElement;
  $(target: ElementTarget, options?: ElementFilter): object {
    const { prototype } = WebElement;
    if (!isElement(target)) return find(prototype, "locator", [target, options], captureCaller(prototype.$), this);
    const inside = putInside(this, target) as WebElement;
    return options === undefined ? inside : inside.filter(options);
  }

  /** A frame inside this element, whose children are inside that frame. */
  $frameLocator(selector: string): WebElement {
    const { prototype } = WebElement;
    return find(prototype, "frameLocator", [selector], captureCaller(prototype.$frameLocator), this) as WebElement;
  }

  /** A new element that also has these children, methods and getters. In them, `this` is that element. */
  with<Added extends object>(members: Added & FreeNames<Added> & ThisType<this & Added>): this & Added {
    return derive(this, { members: addMembers("with", placeOf(this), members) }) as this & Added;
  }

  /** `with`, for children. */
  subElements<Added extends object>(children: Added & FreeNames<Added>): this & Added {
    return derive(this, { members: addMembers("subElements", placeOf(this), children) }) as this & Added;
  }

  /** `with`, for methods. */
  withMethods<Added extends object>(methods: Added & FreeNames<Added> & ThisType<this & Added>): this & Added {
    return derive(this, { members: addMembers("withMethods", placeOf(this), methods) }) as this & Added;
  }

  /** The element that this one is a child of, as it was refined. At the top it is `undefined`, whatever the type says. */
  parent<Members = unknown>(): WebElement & Members {
    const place = placeOf(this);
    const parent = placesTo(place).at(-1 - (place.reach ?? 1));
    return (parent && elementAt(parent)) as WebElement & Members;
  }

  /** Playwright's Locator for this element. */
  get locator(): Locator {
    return locatorOf(this);
  }

  /** Short for `locator`. */
  get _(): Locator {
    return locatorOf(this);
  }

  /** Playwright's matchers for this element. Pass an extended `expect` first to get its matchers, with their types. */
  expect(message?: Message): ElementAssertions;
  expect<Custom>(using: Expect<Custom>, message?: Message): ElementAssertions<Custom>;
  expect(first?: unknown, second?: unknown): object {
    return assertionsFor(this, false, first, second);
  }

  /** Like `expect`, but a failure lets the test go on. */
  softExpect(message?: Message): ElementAssertions;
  softExpect<Custom>(using: Expect<Custom>, message?: Message): ElementAssertions<Custom>;
  softExpect(first?: unknown, second?: unknown): object {
    return assertionsFor(this, true, first, second);
  }

  /** The text content, which for an empty element is `""`. */
  async getText(options?: Parameters<Locator["textContent"]>[0]): Promise<string> {
    return (await new CallSite(WebElement.prototype.getText).on(locatorOf(this)).textContent(options)) ?? "";
  }

  /** Playwright's `addLocatorHandler`. While the handler runs, this element's page is the current one. */
  async addHandler(
    handler: (element: this) => unknown,
    options?: Parameters<Page["addLocatorHandler"]>[2],
  ): Promise<void> {
    const caller = new CallSite(WebElement.prototype.addHandler);
    checkFunction("addHandler()", handler);
    const locator = locatorOf(this);
    const page = locator.page();
    await caller.on(page).addLocatorHandler(locator, () => usePage(page, () => handler(this)), options);
  }

  /** Playwright's `removeLocatorHandler`. */
  async removeHandler(): Promise<void> {
    const locator = locatorOf(this);
    await new CallSite(WebElement.prototype.removeHandler).on(locator.page()).removeLocatorHandler(locator);
  }

  /** One element for each match there is now or, with `count`, once there are that many. */
  getAll(options: ListOptions = {}): Promise<this[]> {
    return listOf(this, options, new CallSite(WebElement.prototype.getAll));
  }

  /** The callback's result for each match. The callbacks run at the same time. */
  async map<Result>(callback: (element: this, index: number) => Result): Promise<Awaited<Result>[]> {
    return callForEach(await listFor("map()", this, callback, new CallSite(WebElement.prototype.map)), callback);
  }

  /** Runs the action for all matches at the same time, which suits reading. */
  async asyncForEach(action: (element: this, index: number) => unknown): Promise<void> {
    const caller = new CallSite(WebElement.prototype.asyncForEach);
    await callForEach(await listFor("asyncForEach()", this, action, caller), action);
  }

  /** Runs the action for one match after another, which suits clicking and typing. */
  async syncForEach(action: (element: this, index: number) => unknown): Promise<void> {
    const all = await listFor("syncForEach()", this, action, new CallSite(WebElement.prototype.syncForEach));
    for (const [index, element] of all.entries()) await action(element, index);
  }

  /** The matches for which the predicate is true. */
  async filterElements(predicate: (element: this, index: number) => unknown): Promise<this[]> {
    const all = await listFor("filterElements()", this, predicate, new CallSite(WebElement.prototype.filterElements));
    const verdicts = await callForEach(all, predicate);
    return all.filter((_, index) => verdicts[index]);
  }

  /** Resolves to this element once all of its `conditions` hold. Each read checks afresh. */
  get loaded(): Promise<this> {
    return waitForConditions(this, new CallSite(readProperty));
  }

  /** Waits until the predicate returns, or resolves to, a truthy value. If it throws, so does this. */
  waitUntil(predicate: (element: this) => unknown, options: WaitOptions = {}): Promise<void> {
    return waitForPredicate(this, predicate, options, new CallSite(WebElement.prototype.waitUntil));
  }

  /** Whether this `<iframe>` is there and its document has loaded. It does not wait. */
  iFrameIsReady(): Promise<boolean> {
    return isFrameReady(this, new CallSite(WebElement.prototype.iFrameIsReady));
  }

  /** Remembers the DOM node that this element matches now. */
  cacheElementForStalenessCheck(options?: { timeout?: number }): Promise<void> {
    return cacheNode(this, options, new CallSite(WebElement.prototype.cacheElementForStalenessCheck));
  }

  /** Whether the remembered node has left the page. */
  cacheHasGoneStale(): Promise<boolean> {
    return isCachedNodeStale(this, new CallSite(WebElement.prototype.cacheHasGoneStale));
  }

  /** The element's name in reports. */
  override toString(): string {
    return nameOf(placeOf(this));
  }

  /** Shows this element's chains to tools such as the audit. */
  [locatorTree](): LocatorTree {
    return treeOf(placeOf(this), rootOf);
  }

  static {
    const { prototype } = this;
    const add = (key: PropertyKey, value: unknown): void => {
      Object.defineProperty(prototype, key, { value, writable: true, configurable: true });
    };
    forwardLocatorCalls(prototype);
    for (const kind of strategyKinds.filter((name) => name.startsWith("getBy"))) {
      add(`$${kind}`, function findInside(this: WebElement, ...args: unknown[]) {
        return find(prototype, kind, args, captureCaller(findInside), this);
      });
    }
    for (const part of ["selector", "narrowSelector", "parentsSelector"] as const) {
      function get(this: WebElement): string {
        return selectorOf(placeOf(this), part);
      }
      Object.defineProperty(prototype, part, { get, configurable: true });
    }
    add(fallbackKey, function fallback(this: WebElement, name: string) {
      return newerLocatorMethod(this, name);
    });
    add("conditions", Object.freeze([]));
    add("timeout", undefined);
    add("pollRate", undefined);
    add(builtInKey, prototype);
    add(Symbol.for("nodejs.util.inspect.custom"), function inspect(this: WebElement) {
      return `WebElement<${String(this)}>`;
    });
  }
}
