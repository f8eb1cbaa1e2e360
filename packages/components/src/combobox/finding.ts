import { closest, show } from "@pomkit/runtime";
import { briefly, type Driver } from "./driver";
import { hasOptions, scan } from "./reading";
import type { Option, State } from "./state";

export type Wanted = string | RegExp;

const LISTED_OPTIONS = 30;

export function list(options: readonly { text: string }[]): string {
  const listed = options
    .slice(0, LISTED_OPTIONS)
    .map(({ text }) => show(text))
    .join(", ");
  return options.length > LISTED_OPTIONS ? `${listed} and ${options.length - LISTED_OPTIONS} more` : listed;
}

export function matching<One extends { text: string }>(options: readonly One[], wanted: Wanted): One[] {
  const exact = typeof wanted === "string" && wanted.replace(/\s+/g, " ").trim();
  return options.filter(({ text }) => (exact === false ? text.search(wanted) >= 0 : text === exact));
}

export function theOneAmong(options: readonly Option[], wanted: Wanted, { name, caller }: Driver): Option | undefined {
  const found = matching(options, wanted);
  if (found.length < 2) return found[0];
  throw caller.error(
    "POMKIT_AMBIGUOUS_OPTION",
    `${show(name)} has ${found.length} options that match ${show(wanted)}: ${list(found)}.`,
  );
}

/** Waits, with the error that the deadline is to give. */
export async function waitForOption(
  { clock, name }: Driver,
  wanted: Wanted,
  options: readonly Option[],
): Promise<void> {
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

/** Brings the option into a list that has been opened. */
export async function findOption(driver: Driver, wanted: Wanted): Promise<Option> {
  let state = await driver.read();
  const isThere = ({ isOpen, options }: State): boolean => isOpen && matching(options, wanted).length > 0;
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
