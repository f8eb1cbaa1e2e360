import { closest, isDocumentGone, show } from "@pomkit/runtime";
import { briefly, PATIENCE, type Driver } from "./driver";
import { hasOptions, isCount, scan } from "./reading";
import type { Option, State } from "./state";

export type Wanted = string | RegExp;

const LISTED_OPTIONS = 30;

function list(options: readonly Option[]): string {
  const listed = options
    .slice(0, LISTED_OPTIONS)
    .map(({ text }) => show(text))
    .join(", ");
  return options.length > LISTED_OPTIONS ? `${listed} and ${options.length - LISTED_OPTIONS} more` : listed;
}

function matching(options: readonly Option[], wanted: Wanted): Option[] {
  const exact = typeof wanted === "string" && wanted.replace(/\s+/g, " ").trim();
  return options.filter(({ text }) => (exact === false ? text.search(wanted) >= 0 : text === exact));
}

function theOneAmong(options: readonly Option[], wanted: Wanted, { name, caller }: Driver): Option | undefined {
  const found = matching(options, wanted);
  if (found.length < 2) return found[0];
  throw caller.error(
    "POMKIT_AMBIGUOUS_OPTION",
    `${show(name)} has ${found.length} options that match ${show(wanted)}: ${list(found)}.`,
  );
}

/** Waits, with the error that the deadline is to give. */
async function waitForOption({ clock, name }: Driver, wanted: Wanted, options: readonly Option[]): Promise<void> {
  const guess =
    typeof wanted === "string"
      ? closest(
          wanted,
          options.map(({ text }) => text),
        )
      : undefined;
  const hint = guess === undefined ? "" : ` Did you mean ${show(guess)}?`;
  const offer = options.length > 0 ? `Its options are ${list(options)}.` : "It shows no options.";
  const isDisabled = matching(options, wanted).length > 0;
  clock.code = isDisabled ? undefined : "POMKIT_NO_OPTION";
  await clock.pause(
    isDisabled
      ? `the option ${show(wanted)} of ${show(name)} is disabled.`
      : `${show(name)} has no option ${show(wanted)}.${hint} ${offer}`,
  );
}

/** Looks among the rendered options, and then among those that scrolling brings. A pattern needs them all. */
async function search(driver: Driver, state: State, wanted: Wanted): Promise<readonly Option[]> {
  const isEnough = (options: readonly Option[]): boolean =>
    typeof wanted === "string" && matching(options, wanted).length > 0;
  const mayHaveMore = state.isVirtual || (state.scroll !== undefined && matching(state.options, wanted).length === 0);
  return mayHaveMore && !isEnough(state.options) ? scan(driver, isEnough) : state.options;
}

/** Opens the list and brings the option into it. */
async function findOption(driver: Driver, wanted: Wanted): Promise<Option> {
  let state = await driver.open();
  const isThere = ({ isOpen, options }: State): boolean => isOpen && matching(options, wanted).length > 0;
  if (state.isOpen) state = await briefly(driver, hasOptions, PATIENCE / 2);
  let offered = state.options;
  if (typeof wanted === "string" && state.typed !== undefined && !isThere(state)) {
    const { isVirtual } = state;
    await driver.type(wanted, state.typed);
    state = await briefly(driver, isThere);
    // It may filter by something other than the text. Then only scrolling the whole list finds the option.
    if (isVirtual && !hasOptions(state)) state = await briefly(driver, hasOptions);
    if (isVirtual && !hasOptions(state)) await driver.undoTyping();
  }
  for (let scanned = ""; ;) {
    state = await driver.read();
    // Scrolling through an unchanged list again would count as progress, and never end.
    const shape = JSON.stringify([state.scroll?.extent, state.isOpen]);
    const options = !state.isOpen ? [] : shape === scanned ? state.options : await search(driver, state, wanted);
    scanned = shape;
    const option = theOneAmong(options, wanted, driver);
    if (option && !option.isDisabled) return option;
    if (option || options.length >= offered.length) offered = options;
    await waitForOption(driver, wanted, offered);
  }
}

const isInField = ({ pieces }: State, { text }: Option): boolean => pieces.some((piece) => piece.text === text);
const isMarked = ({ options }: State, { text }: Option): boolean =>
  options.some((option) => option.text === text && option.isMarked);
const fieldOf = ({ pieces, typed }: State): string => JSON.stringify([pieces.map(({ text }) => text), typed]);

/** Whether an option is chosen already, so that a click would take it away again. */
async function isChosen(driver: Driver, state: State, option: Option): Promise<boolean> {
  // A placeholder may read like an option.
  if (
    state.pieces.some(
      ({ text, looksLikePlaceholder }) => text === option.text && (!looksLikePlaceholder || isMarked(state, option)),
    )
  )
    return true;
  const hasCount = state.pieces.some(isCount);
  const isMultiple =
    state.isMultiple ??
    (hasCount ||
      state.options.filter((other) => other.isMarked).length > 1 ||
      state.pieces.some(({ text }) => text.includes(option.text)));
  if (!isMultiple || !hasCount || option.isMarked !== undefined) return isMultiple && isMarked(state, option);
  // A list may tell only about the option under the mouse.
  while (!(await driver.hover(option))) await driver.clock.pause();
  return isMarked(await driver.read(), option);
}

/** Clicks an option, unless it is chosen, and returns the state from before the click. */
async function pick(driver: Driver, option: Option): Promise<State | undefined> {
  for (let attempt = 0; ; attempt++) {
    let state = await driver.read();
    if (!state.options.some(({ text }) => text === option.text))
      state = await driver.read(Math.max(0, option.offset - option.height));
    if (await isChosen(driver, state, option)) return undefined;
    if (await driver.click(option)) return state;
    if (attempt > 0)
      await driver.clock.pause(`the option ${show(option.text)} of ${show(driver.name)} did not stay in its list.`);
  }
}

async function chooseOne(driver: Driver, wanted: Wanted): Promise<Option> {
  const first = await driver.read();
  // A list may leave out what is chosen.
  const chip = first.pieces.find(({ text, isBoxed }) => isBoxed && text === wanted);
  if (chip) return { text: chip.text, isDisabled: false, offset: 0, height: 0 };
  const option = await findOption(driver, wanted);
  driver.clock.code = undefined;
  const before = await pick(driver, option);
  driver.clock.renew();
  for (;;) {
    const state = await driver.read();
    const isInInput = !state.isOpen && state.typed?.trim() === option.text;
    const isNewlyMarked =
      isMarked(state, option) && (state.isMultiple === true || fieldOf(state) !== fieldOf(before ?? state));
    // The field may show a choice in other words than the list does.
    const hasChanged =
      (!state.isOpen || state.pieces.some(isCount)) && ![first, before ?? state].map(fieldOf).includes(fieldOf(state));
    const isAsBefore =
      !state.isOpen &&
      before !== undefined &&
      isMarked(before, option) &&
      !driver.hasTyped &&
      state.pieces.some(({ text }) => option.text.includes(text));
    if (!before || state.isGone || isInField(state, option) || isInInput || isNewlyMarked || hasChanged || isAsBefore) {
      await driver.undoTyping(state.isOpen && state.typed === wanted);
      return option;
    }
    await driver.clock.pause(`${show(driver.name)} does not show ${show(option.text)} after a click on that option.`);
  }
}

const takesOne = ({ name, caller }: Driver, count: number): Error =>
  caller.error("POMKIT_INVALID_ARGUMENT", `${show(name)} takes one option at a time, but choose() got ${count}.`);

async function chooseNatively(driver: Driver, all: readonly Wanted[]): Promise<void> {
  for (;;) {
    const { options, isMultiple } = await driver.read();
    if (!isMultiple && all.length > 1) throw takesOne(driver, all.length);
    const found = all.map((wanted) => theOneAmong(options, wanted, driver));
    const missing = all.find((_, at) => found[at]?.isDisabled !== false);
    if (missing !== undefined) {
      await waitForOption(driver, missing, options);
      continue;
    }
    driver.clock.code = undefined;
    const picked = options.filter((option) => found.includes(option) || (isMultiple && option.isMarked));
    await driver.select(picked);
    const shows = (state: State): boolean => state.isGone || picked.every((option) => isMarked(state, option));
    while (!shows(await driver.read()))
      await driver.clock.pause(`${show(driver.name)} does not keep the choice of ${list(picked)}.`);
    return;
  }
}

async function chooseEach(driver: Driver, all: readonly Wanted[]): Promise<void> {
  const { isNative } = await driver.read();
  if (isNative) return chooseNatively(driver, all);
  let previous: Option | undefined;
  for (const wanted of all) {
    const before = await driver.read();
    const showsPrevious =
      previous && (isInField(before, previous) || before.typed === previous.text) ? previous : undefined;
    const option = await chooseOne(driver, wanted);
    // Few libraries say whether they take several, so it shows only when the second choice replaces the first.
    const state = await driver.read();
    const isReplaced =
      showsPrevious &&
      showsPrevious.text !== option.text &&
      !state.pieces.some((piece) => isCount(piece) || piece.text.includes(showsPrevious.text));
    if (isReplaced && !state.isMultiple && !state.isOpen) throw takesOne(driver, all.length);
    previous = option;
  }
}

export async function choose(driver: Driver, all: readonly Wanted[]): Promise<void> {
  try {
    await chooseEach(driver, all);
  } catch (error) {
    // A choice may lead to another page.
    if (all.length > 1 || !driver.hasPicked || !isDocumentGone(error)) throw error;
  }
}
