import type { Frame, FrameLocator, Locator, Page } from "@playwright/test";
import { onResolve, type Resolution } from "@pomkit/locator-registry/core";
import type { SourceLocation } from "@pomkit/runtime";
import { Stacks } from "../stacks";

/** One call that made a Locator or a FrameLocator. */
export interface Making {
  readonly method: string;
  readonly args: readonly unknown[];
  /** The making of what it was called on. There is none for a Page or a Frame. */
  readonly from?: Making;
  readonly frame: Frame;
  /** All of it, from the frame on, as Playwright keeps it. */
  readonly selector: string;
  /** The line that made it, and then that line's callers. */
  readonly stack: () => SourceLocation[];
  /** Set if a path or a component handed it out. */
  readonly resolution?: Resolution;
}

interface Inside {
  _frame?: Frame;
  _selector?: string;
  _frameSelector?: string;
  selectorForQuery?: () => string;
}

type Method = (this: object, ...args: unknown[]) => object;

const MAKERS = `getByAltText getByLabel getByPlaceholder getByRole getByTestId getByText getByTitle locator frameLocator
  filter visible first last nth and or contentFrame owner describe`.split(/\s+/);
const RECENT = 64;

// Playwright's classes are the process's, so this state is too.
const makings = new WeakMap<object, Making>();
const stacks = new Stacks();
const wrapped = new WeakSet<object>();
/** The Locators whose selector Playwright has read last, which it does just before it sends a call. */
let recent: object[] = [];
/** Playwright's methods call one another, and only the outermost call is the user's. */
let depth = 0;
let isOn = false;
let resolving: Resolution | undefined;

function quietly<Result>(work: () => Result): Result {
  depth++;
  try {
    return work();
  } finally {
    depth--;
  }
}

/** What is sent to the browser for a Locator. `locateOnlyVisible` adds filters to its own selector. */
export const sentSelectorOf = (locator: object): string =>
  quietly(() => (locator as Inside).selectorForQuery?.() ?? (locator as Inside)._selector ?? "");

/** The making of the Locator that a call to the browser was just made on. */
export function makingBehind(frame: Frame, selector: string): Making | undefined {
  const locator = recent.findLast((each) => makings.get(each)?.frame === frame && sentSelectorOf(each) === selector);
  return locator && makings.get(locator);
}

/** Stands for a selector that was given to a call such as `page.click`, or that Playwright made itself. */
export function makingOfSelector(frame: Frame, selector: string, stack: SourceLocation[] = []): Making {
  return { method: "locator", args: [selector], frame, selector, stack: () => stack };
}

/** `undefined` for a Page, a Frame, and a Locator that was made while nobody watched. */
export const makingOf = (target: unknown): Making | undefined => makings.get(Object(target) as object);

/** `all()` numbers the matches of a copy, which Playwright makes past the methods that we see. */
function makingOfReceiver(receiver: Inside): Making | undefined {
  const known = makings.get(receiver);
  if (known) return known;
  const { _frame: frame, _selector: selector } = receiver;
  if (!frame || selector === undefined) return undefined;
  return makingBehind(frame, selector) ?? makingOfSelector(frame, selector);
}

function noteReads(locator: Inside, selector: string): void {
  let value = selector;
  Object.defineProperty(locator, "_selector", {
    configurable: true,
    enumerable: true,
    get: () => {
      if (depth === 0 && recent.at(-1) !== locator && recent.push(locator) > 2 * RECENT) recent = recent.slice(RECENT);
      return value;
    },
    set: (replacement: string) => {
      value = replacement;
    },
  });
}

function wrapMakers(prototype: Record<string, unknown>): void {
  if (wrapped.has(prototype)) return;
  wrapped.add(prototype);
  for (const method of MAKERS) {
    const original = prototype[method] as Method | undefined;
    if (typeof original !== "function") continue;
    const make: Method = function (...args) {
      if (depth > 0 || !isOn) return original.apply(this, args);
      const resolution = resolving;
      resolving = undefined;
      const made: Inside = quietly(() => original.apply(this, args));
      const { _frame: frame, _selector: own, _frameSelector: selector = own } = made;
      if (!frame || selector === undefined) return made;
      const [from, stack] = [makingOfReceiver(this), stacks.of(selector, make)];
      makings.set(made, { method, args, from, frame, selector, stack, resolution });
      if (own !== undefined) noteReads(made, own);
      return made;
    };
    prototype[method] = Object.defineProperty(make, "name", { value: method });
  }
}

/**
 * Wraps the methods that make a Locator. Playwright does not export the classes, so it takes a page to get at them.
 *
 * @returns Whether this Playwright's Locators can be followed.
 */
export function followLocators(page: Page): boolean {
  if (wrapped.has(Object.getPrototypeOf(page) as object)) return true;
  const samples: (Page | Frame | Locator | FrameLocator)[] = [page.locator("*"), page.frameLocator("*")];
  const [locator, frameLocator] = samples as Inside[];
  if (locator?._selector !== "*" || frameLocator?._frameSelector !== "*" || locator._frame !== page.mainFrame())
    return false;
  for (const sample of [page, page.mainFrame(), ...samples])
    wrapMakers(Object.getPrototypeOf(sample) as Record<string, unknown>);
  return true;
}

/** Turns the notes on, and returns a function that turns them off. A path is announced just before its Locator is made. */
export function noteMakings(): () => void {
  const stop = onResolve((resolution) => (resolving = resolution));
  isOn = true;
  return () => {
    stop();
    isOn = false;
  };
}
