import type { ElementHandle, JSHandle, Locator } from "@playwright/test";
import { isDocumentGone, show, type CallSite } from "@pomkit/runtime";
import * as dom from "../page/dom";
import { inPage } from "../page/in-page";
import type { Clock } from "../waiting";
import * as field from "./page/field";
import * as list from "./page/list";
import * as pieces from "./page/pieces";
import type { Option, State, Widget } from "./state";

const withModules = <Main extends (...args: never[]) => unknown>(main: Main): Main =>
  inPage(main, dom, field, list, pieces);

/** Milliseconds that a list gets to answer a click or a key before another way is tried. */
export const PATIENCE = 1000;

/** Repeats a reading until it is as wanted, or the patience is over. */
export async function briefly(driver: Driver, isDone: (state: State) => boolean, patience = PATIENCE): Promise<State> {
  const end = performance.now() + patience;
  // On a slow machine one reading can take all of the time, and then it has not had its chance.
  for (let readings = 1; ; readings++) {
    const state = await driver.read();
    if (isDone(state) || (performance.now() > end && readings > 2)) return state;
    await driver.clock.pause();
  }
}

/** The hands and eyes of one call on one combobox. */
export class Driver {
  /** What the input held before we typed into it. */
  #untyped: string | undefined;
  /** Every other way has been tried. */
  #opensByTyping = false;
  hasPicked = false;

  private constructor(
    readonly widget: JSHandle<Widget>,
    readonly name: string,
    readonly caller: CallSite,
    readonly clock: Clock,
  ) {}

  /** Waits for the one combobox that a locator is or holds. */
  static async find(locator: Locator, name: string, caller: CallSite, clock: Clock): Promise<Driver> {
    for (;;) {
      const found = await Driver.#look(locator, caller);
      clock.code = typeof found === "string" ? "POMKIT_NOT_A_COMBOBOX" : undefined;
      if (typeof found === "object") return new Driver(found, name, caller, clock);
      const expected = `${show(name)} must match one <select>, one element with the role combobox, or a wrapper around one`;
      if (typeof found === "number" && found > 1)
        throw caller.error("POMKIT_NOT_A_COMBOBOX", `${expected}, but it matches ${found} of them.`);
      await clock.pause(
        found === 0 ? `no visible combobox matches ${show(name)}.` : `${expected}, but it matches ${found}.`,
      );
    }
  }

  static async #look(locator: Locator, caller: CallSite): Promise<JSHandle<Widget> | number | string> {
    let matches: ElementHandle[] = [];
    try {
      matches = await caller.on(locator).elementHandles();
      if (!matches[0]) return 0;
      const found = await caller
        .on(matches[0])
        .evaluateHandle(withModules(field.findWidget), matches as ElementHandle<Element>[]);
      const problem = await caller.on(found).evaluate((value) => (typeof value === "object" ? undefined : value));
      return problem ?? (found as JSHandle<Widget>);
    } catch (error) {
      if (isDocumentGone(error)) return 0;
      throw error;
    } finally {
      await Promise.all(matches.map((match) => caller.on(match).dispose()));
    }
  }

  /** The same widget under another deadline. What still runs under this one ends at its next step. */
  on(clock: Clock): Driver {
    const driver = new Driver(this.widget, this.name, this.caller, clock);
    driver.#untyped = this.#untyped;
    return driver;
  }

  /** @param top Where to scroll the list first. */
  read(top?: number): Promise<State> {
    this.clock.check();
    return this.caller.on(this.widget).evaluate(withModules(list.readWidget), top);
  }

  markedInClosedList(): Promise<string[] | undefined> {
    return this.caller.on(this.widget).evaluate(withModules(list.markedInClosedList));
  }

  /** Acts on an element that a function finds in the page, and says whether there was one. */
  async #actOn<Argument>(
    find: (widget: Widget, argument: Argument) => unknown,
    argument: Argument,
    act: (element: ElementHandle) => Promise<unknown>,
  ): Promise<boolean> {
    const handle = await this.caller
      .on(this.widget)
      .evaluateHandle(withModules(find as (widget: Widget, argument: unknown) => unknown), argument);
    const element = handle.asElement() as ElementHandle | null;
    try {
      this.clock.check();
      if (element) await act(this.caller.on(element));
      return element !== null;
    } catch (error) {
      if (/not attached to the DOM/.test(String(error))) return false;
      throw error;
    } finally {
      await this.caller
        .on(handle)
        .dispose()
        .catch(() => undefined);
    }
  }

  #onControl(act: (element: ElementHandle) => Promise<unknown>): Promise<boolean> {
    return this.#actOn(({ control }) => control, undefined, act);
  }

  async #clickToOpen(): Promise<void> {
    const spot = await this.caller.on(this.widget).evaluateHandle(withModules(field.spotToOpen));
    const position = await this.caller.on(spot).evaluate(({ position }) => position);
    const element = (await this.caller.on(spot).getProperty("element")).asElement();
    this.clock.check();
    if (element) await this.caller.on(element).click({ position, timeout: this.clock.left() });
    await Promise.all([spot, ...(element ? [element] : [])].map((handle) => this.caller.on(handle).dispose()));
  }

  /** Opens the list, by each way that the ARIA pattern names. One that opens only for typing stays closed. */
  async open(): Promise<State> {
    let state = await this.read();
    while (state.isDisabled) {
      await this.clock.pause(`the combobox ${show(this.name)} is disabled.`);
      state = await this.read();
    }
    if (state.isOpen) return state;
    // A click on a list that is still closing would be lost.
    if (state.isListShown) await briefly(this, ({ isListShown }) => !isListShown);
    await this.#clickToOpen();
    this.clock.renew();
    state = await briefly(this, ({ isOpen }) => isOpen, state.typed === undefined ? PATIENCE : PATIENCE / 2);
    const press = (key: string) => () =>
      this.#onControl((control) => control.press(key, { timeout: this.clock.left() }));
    const clickButton = (): Promise<boolean> =>
      this.#actOn(field.buttonToOpen, undefined, (button) => button.click({ timeout: this.clock.left() }));
    // In an input, Space types and Enter submits the form.
    const isInput = await this.caller
      .on(this.widget)
      .evaluate(({ control }) => control.matches("input, textarea, :has(input)"));
    for (const way of [
      press("Alt+ArrowDown"),
      clickButton,
      press("ArrowDown"),
      ...(isInput ? [] : [press("Space"), press("Enter")]),
    ]) {
      if (state.isOpen || this.#opensByTyping) break;
      if (await way()) state = await briefly(this, ({ isOpen }) => isOpen, PATIENCE / 4);
      this.clock.renew();
    }
    this.#opensByTyping ||= !state.isOpen;
    return state;
  }

  async type(text: string, before: string): Promise<void> {
    this.#untyped ??= before;
    await this.#actOn(field.inputOf, undefined, async (input) => {
      // The last character is a real key, since some libraries filter only on those.
      const characters = Array.from(text);
      const last = characters.length > 1 ? characters.pop() : undefined;
      await input.fill(characters.join(""), { timeout: this.clock.left() });
      const keyboard = (await input.ownerFrame())?.page().keyboard;
      if (keyboard && last !== undefined) await this.caller.on(keyboard).type(last);
    });
    this.clock.renew();
  }

  /** Puts back what the input held, or leaves it to the library. */
  async undoTyping(isNeeded = true): Promise<void> {
    const text = this.#untyped;
    this.#untyped = undefined;
    if (text !== undefined && isNeeded)
      await this.#actOn(field.inputOf, undefined, async (input) => {
        // Emptying an empty input presses Delete, which removes a choice.
        if ((await input.inputValue()) !== text) await input.fill(text, { timeout: this.clock.left() });
      });
  }

  hover({ text }: Option): Promise<boolean> {
    return this.#actOn(list.optionToClick, text, (option) => option.hover({ timeout: this.clock.left() }));
  }

  /** `false` if the list has moved or changed, and must be read again. */
  click({ text }: Option): Promise<boolean> {
    this.hasPicked = true;
    return this.#actOn(list.optionToClick, text, (option) => option.click({ timeout: this.clock.left() }));
  }

  async select(options: readonly Option[]): Promise<void> {
    this.hasPicked = true;
    const indexes = options.map(({ offset }) => ({ index: offset }));
    await this.#onControl((select) => select.selectOption(indexes, { timeout: this.clock.left() }));
  }

  /** Closes the list, and waits until it no longer covers or hides the page. */
  async close(): Promise<void> {
    let state = await this.read();
    if (state.isNative || state.isGone) return;
    if (state.isOpen && state.isInDialog) {
      // Escape may close the dialog too, so it is the last resort there.
      await this.#onControl((control) => control.evaluate((element) => (element as HTMLElement).blur()));
      state = await briefly(this, ({ isOpen }) => !isOpen, PATIENCE / 2);
    }
    if (state.isOpen)
      await this.#actOn(field.keyTarget, undefined, (target) => target.press("Escape", { timeout: this.clock.left() }));
    await briefly(this, ({ isOpen, isListShown }) => !isOpen && !isListShown, 2 * PATIENCE);
  }

  giveFocusBack(): Promise<void> {
    return this.caller.on(this.widget).evaluate(withModules(field.giveFocusBack));
  }
}
