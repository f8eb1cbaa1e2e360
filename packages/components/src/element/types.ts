import type { Expect, Locator } from "@playwright/test";
import type { StrategyArguments, StrategyKind } from "@pomkit/locator-registry/core";
import type { LocatorCall } from "./actions/forwarding";
import type { WebElement } from "./web-element";

/** A selector, an element or a Locator. */
export type ElementTarget = string | WebElement | Locator;

/** Playwright's filter options, where `has` and `hasNot` may also be a selector or an element. */
export interface ElementFilter extends Omit<NonNullable<Parameters<Locator["filter"]>[0]>, "has" | "hasNot"> {
  has?: ElementTarget;
  hasNot?: ElementTarget;
}

/** What `clone` replaces. */
export interface CloneOptions {
  selector?: string;
  hasLocator?: ElementTarget;
  hasNotLocator?: ElementTarget;
  hasText?: string | RegExp;
  hasNotText?: string | RegExp;
  nth?: number;
}

export type GetByKind = Extract<StrategyKind, `getBy${string}`>;
export type Finder<Kind extends GetByKind> = (...args: StrategyArguments[Kind]) => WebElement;
export type Finders = { readonly [Kind in GetByKind as `$${Kind}`]: Finder<Kind> };

type Masked<Options> = Omit<NonNullable<Options>, "mask"> & { mask?: readonly (Locator | WebElement)[] };
type Args<Name extends LocatorCall> = Parameters<Locator[Name]>;
type Result<Name extends LocatorCall> = ReturnType<Locator[Name]>;

/** Every action and query of Playwright's Locator. */
export interface LocatorCalls extends Pick<Locator, Exclude<LocatorCall, "dragTo" | "screenshot">> {
  /** Playwright's `dragTo`, which here takes an element too. */
  dragTo(target: Locator | WebElement, options?: Args<"dragTo">[1]): Result<"dragTo">;
  /** Playwright's `screenshot`, whose `mask` here takes elements too. */
  screenshot(options?: Masked<Args<"screenshot">[0]>): Result<"screenshot">;

  // `Pick` turns methods into properties, which a subclass cannot override with a method. So each is declared again,
  // except those whose generic or overloaded signatures would be lost, such as `evaluate`.
  all(...args: Args<"all">): Result<"all">;
  allInnerTexts(...args: Args<"allInnerTexts">): Result<"allInnerTexts">;
  allTextContents(...args: Args<"allTextContents">): Result<"allTextContents">;
  ariaSnapshot(...args: Args<"ariaSnapshot">): Result<"ariaSnapshot">;
  blur(...args: Args<"blur">): Result<"blur">;
  boundingBox(...args: Args<"boundingBox">): Result<"boundingBox">;
  check(...args: Args<"check">): Result<"check">;
  clear(...args: Args<"clear">): Result<"clear">;
  click(...args: Args<"click">): Result<"click">;
  count(...args: Args<"count">): Result<"count">;
  dblclick(...args: Args<"dblclick">): Result<"dblclick">;
  dispatchEvent(...args: Args<"dispatchEvent">): Result<"dispatchEvent">;
  drop(...args: Args<"drop">): Result<"drop">;
  fill(...args: Args<"fill">): Result<"fill">;
  focus(...args: Args<"focus">): Result<"focus">;
  getAttribute(...args: Args<"getAttribute">): Result<"getAttribute">;
  hideHighlight(...args: Args<"hideHighlight">): Result<"hideHighlight">;
  highlight(...args: Args<"highlight">): Result<"highlight">;
  hover(...args: Args<"hover">): Result<"hover">;
  innerHTML(...args: Args<"innerHTML">): Result<"innerHTML">;
  innerText(...args: Args<"innerText">): Result<"innerText">;
  inputValue(...args: Args<"inputValue">): Result<"inputValue">;
  isChecked(...args: Args<"isChecked">): Result<"isChecked">;
  isDisabled(...args: Args<"isDisabled">): Result<"isDisabled">;
  isEditable(...args: Args<"isEditable">): Result<"isEditable">;
  isEnabled(...args: Args<"isEnabled">): Result<"isEnabled">;
  isHidden(...args: Args<"isHidden">): Result<"isHidden">;
  isVisible(...args: Args<"isVisible">): Result<"isVisible">;
  press(...args: Args<"press">): Result<"press">;
  pressSequentially(...args: Args<"pressSequentially">): Result<"pressSequentially">;
  scrollIntoViewIfNeeded(...args: Args<"scrollIntoViewIfNeeded">): Result<"scrollIntoViewIfNeeded">;
  selectOption(...args: Args<"selectOption">): Result<"selectOption">;
  selectText(...args: Args<"selectText">): Result<"selectText">;
  setChecked(...args: Args<"setChecked">): Result<"setChecked">;
  setInputFiles(...args: Args<"setInputFiles">): Result<"setInputFiles">;
  tap(...args: Args<"tap">): Result<"tap">;
  textContent(...args: Args<"textContent">): Result<"textContent">;
  type(...args: Args<"type">): Result<"type">;
  uncheck(...args: Args<"uncheck">): Result<"uncheck">;
  waitFor(...args: Args<"waitFor">): Result<"waitFor">;
}

/**
 * `selector` is the whole chain as a selector, `narrowSelector` the element's own link, and `parentsSelector` its
 * ancestors. All are strings. Their type is `any` so that a subclass's own member of that name may have any type.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Selectors = Readonly<Record<"selector" | "narrowSelector" | "parentsSelector", any>>;

/** A class only so that `typeof` can apply Playwright's generic call to a Locator. */
declare class MatchersOf<Custom> {
  readonly expect: Expect<Custom>;
  readonly onLocator: ReturnType<typeof this.expect<Locator>>;
}

type ScreenshotOptions = Masked<Parameters<MatchersOf<unknown>["onLocator"]["toHaveScreenshot"]>[0]>;

interface MaskingMatchers {
  toHaveScreenshot(name: string | readonly string[], options?: ScreenshotOptions): Promise<void>;
  toHaveScreenshot(options?: ScreenshotOptions): Promise<void>;
}

/** Playwright's matchers for a Locator, with the custom ones of an extended `expect`. */
export type ElementAssertions<Custom = unknown> = Omit<
  MatchersOf<Custom>["onLocator"],
  "not" | "resolves" | "rejects"
> &
  MaskingMatchers & { not: ElementAssertions<Custom> };

/** Turns a member with a name that every element has into a compile error that says so. */
export type FreeNames<Added> = {
  [
    Name in Extract<keyof Added, Exclude<keyof WebElement, keyof Selectors | "$frameLocator"> | "then">
  ]: "This name is taken: every element has it.";
};
