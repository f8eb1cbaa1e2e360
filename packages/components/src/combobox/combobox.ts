/* eslint-disable @typescript-eslint/unbound-method -- a method is named only to find the line that called it */
import { stripVTControlCharacters } from "node:util";
import {
  CallSite,
  captureCaller,
  checkOptions,
  codeOf,
  gistOf,
  invalidArgument,
  isText,
  show,
  type ErrorCode,
} from "@pomkit/runtime";
import { nameOf } from "../element/place/chain";
import { builtInKey, placeOf } from "../element/place/place";
import type { ElementTarget } from "../element/types";
import { elementOfKind } from "../element/view/creating";
import { locatorOf } from "../element/view/resolving";
import { WebElement } from "../element/web-element";
import type * as OnDemand from "../on-demand";
import { withClock, withOwnClock } from "../waiting";
import type { Wanted } from "./finding";
import type { Driver } from "./driver";
import type { State } from "./state";

/** For putting the widget back, which comes after the call's own time has perhaps run out. */
const TIDYING_TIMEOUT = 10_000;

interface Job<Result> {
  readonly caller: CallSite;
  readonly title: (name: string) => string;
  readonly options: { timeout?: number };
  readonly work: (driver: Driver, tools: typeof OnDemand) => Promise<Result>;
  /** What is to be chosen. Every error names it. */
  readonly wanted?: readonly Wanted[];
}

async function drive<Result>(
  element: WebElement,
  { caller, title, options, work, wanted = [] }: Job<Result>,
): Promise<Result> {
  const [locator, name] = [locatorOf(element), nameOf(placeOf(element))];
  const wait = {
    caller,
    title: title(name),
    pollRate: element.pollRate,
    explain: () => `the combobox ${show(name)} did not answer.`,
  };
  // After a choice, the focus stays where a user would have left it.
  const keepsFocus = wanted.length > 0;
  const found: { driver?: Driver; first?: State } = {};

  /** Puts the widget back, and gives the choices that a failed attempt has cleared. */
  async function tidy(isDone: boolean): Promise<string[]> {
    const { driver: used, first } = found;
    if (!used) return [];
    const putBack = async (driver: Driver): Promise<string[]> => {
      await driver.undoTyping();
      if (!first?.isOpen || keepsFocus) await driver.close();
      if (!(keepsFocus && isDone) && !first?.isOpen) await driver.giveFocusBack();
      const { clearedSince } = await import("../on-demand");
      const cleared = keepsFocus && !isDone && first ? await clearedSince(driver, first) : [];
      await caller.on(driver.widget).dispose();
      return cleared;
    };
    // A page that has moved on has nothing to put back, and the call's own result or error says more.
    return await withOwnClock((clock) => putBack(used.on(clock)), TIDYING_TIMEOUT, wait).catch(() => []);
  }

  let result: Result;
  try {
    result = await withClock(
      async (clock) => {
        const tools = await import("../on-demand");
        const driver = (found.driver = await tools.Driver.find(locator, name, caller, clock));
        found.first = await driver.read();
        clock.renew();
        return work(driver, tools);
      },
      { ...wait, timeout: options.timeout ?? element.timeout, isPerStep: options.timeout === undefined },
    );
  } catch (cause) {
    const [code, gist, cleared] = [codeOf(cause), gistOf(cause), await tidy(false)];
    const isOurs = code.startsWith("POMKIT_");
    const loss =
      cleared.length > 0 && code !== "POMKIT_CHOICE_LOST"
        ? ` The attempt has cleared the earlier choice of ${cleared.map((text) => show(text)).join(", ")}.`
        : "";
    const isNamed = isOurs && (wanted.length === 0 || wanted.some((one) => gist.includes(show(one))));
    if (isNamed && !loss) throw cause;
    const theirs =
      cause instanceof Error && cause.name === "TimeoutError" ? "POMKIT_TIMEOUT" : "POMKIT_COMBOBOX_FAILED";
    // The end of Playwright's log says what was in the way.
    const reason = stripVTControlCharacters(String(cause))
      .match(/(?<=- ).*(?:intercepts pointer events|is not \w+|outside of the viewport)/g)
      ?.at(-1);
    const message = `${isNamed ? "" : `${wait.title}: `}${gist}${!isOurs && reason ? ` Playwright says: ${reason}.` : ""}`;
    throw caller.error(isOurs ? (code as ErrorCode) : theirs, message + loss, { cause });
  }
  await tidy(true);
  return result;
}

/** A `<select>`, an ARIA combobox, or the wrapper around one. */
export class Combobox extends WebElement {
  /**
   * Picks options by their whole text or by a pattern, and reads the choice back. Where several can be chosen, those
   * that are chosen already stay.
   *
   * @param options `timeout` is for the whole call. Without it, each step has the element's, or else that of `expect`.
   */
  async choose(
    option: string | RegExp | readonly (string | RegExp)[],
    options: { timeout?: number } = {},
  ): Promise<void> {
    const caller = new CallSite(Combobox.prototype.choose);
    const all = [option].flat() as Wanted[];
    if (all.length === 0 || !all.every(isText))
      throw invalidArgument("choose()", "a string or a RegExp, or a list of those", option);
    checkOptions("choose()", options, ["timeout"]);
    const title = (name: string): string => `Choose ${all.map((wanted) => show(wanted)).join(", ")} in ${name}`;
    return drive(this, { caller, title, options, wanted: all, work: (driver, { choose }) => choose(driver, all) });
  }

  /** The text of each option, disabled ones included. It waits for some, so an empty list takes the whole timeout. */
  async options(options: { timeout?: number } = {}): Promise<string[]> {
    const caller = new CallSite(Combobox.prototype.options);
    checkOptions("options()", options, ["timeout"]);
    const list = { isEmpty: false };
    const work: Job<string[]>["work"] = (driver, { readOptions }) =>
      readOptions(driver, (isEmpty) => (list.isEmpty = isEmpty));
    return drive(this, { caller, title: (name) => `Read the options of ${name}`, options, work }).catch(
      (error: unknown) => {
        if (list.isEmpty && codeOf(error) === "POMKIT_TIMEOUT") return [];
        throw error;
      },
    );
  }

  /** The text of each chosen option. A placeholder is no choice. */
  async chosen(options: { timeout?: number } = {}): Promise<string[]> {
    const caller = new CallSite(Combobox.prototype.chosen);
    checkOptions("chosen()", options, ["timeout"]);
    return drive(this, {
      caller,
      title: (name) => `Read the choice of ${name}`,
      options,
      work: (driver, { readChosen }) => readChosen(driver),
    });
  }

  static {
    Object.defineProperty(this.prototype, builtInKey, { value: this.prototype });
  }
}

/**
 * A combobox by its selector, or in the place of an element.
 *
 * @example
 * await $combobox($getByRole("combobox", { name: "Country" })).choose("Norway");
 */
export function $combobox(target: ElementTarget): Combobox {
  return elementOfKind(Combobox.prototype, target, captureCaller($combobox)) as Combobox;
}
