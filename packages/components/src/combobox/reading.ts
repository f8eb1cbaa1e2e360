import { show } from "@pomkit/runtime";
import { choiceOf, isCount, plainlyChosen, textsIn, type List } from "./choice";
import { briefly, PATIENCE, type Driver } from "./driver";
import type { Option, State } from "./state";

/** One option that cannot be picked is a notice, such as "Loading". */
export const hasOptions = ({ isOpen, options }: State): boolean =>
  isOpen && (options.length > 1 || options[0]?.isDisabled === false);

/**
 * The options from the top down, scrolling for those that are not rendered. One is taken only if it is seen to follow
 * the last, so a list that renders late is waited for.
 *
 * @param isEnough Ends the scrolling early.
 */
export async function scan(
  driver: Driver,
  isEnough: (options: readonly Option[]) => boolean = () => false,
): Promise<Option[]> {
  const taken: Option[] = [];
  for (let top = 0; ;) {
    const { options, scroll } = await driver.read(top);
    const last = taken.at(-1);
    const next = options.filter(({ offset, height }) => !last || offset > last.offset + height / 2);
    const [first] = next;
    // A group's heading may lie between two options.
    const isLinked =
      first &&
      (next.length < options.length ||
        first.offset - (last ? last.offset + last.height : 0) < 3 * first.height ||
        !scroll);
    const end = next.findIndex(
      (option, at) =>
        at > 0 &&
        !!scroll &&
        option.offset > scroll.at + scroll.size &&
        option.offset - (next[at - 1]?.offset ?? 0) > 4 * option.height,
    );
    if (isLinked) taken.push(...next.slice(0, end < 0 ? undefined : end));
    if (isLinked) driver.clock.renew();
    const lowest = taken.at(-1);
    const isAtEnd =
      !scroll ||
      (scroll.at + scroll.size >= scroll.extent - 2 && !!lowest && scroll.extent - lowest.offset < 4 * lowest.height);
    if (isAtEnd || isEnough(taken)) return taken;
    if (!isLinked)
      await driver.clock.pause(
        `the list of ${show(driver.name)} could not be scrolled beyond ${taken.length} options.`,
      );
    top = lowest?.offset ?? 0;
  }
}

/** All options, once there are some. `onEmpty` hears of a list that is open and has none so far. */
export async function readOptions(driver: Driver, onEmpty: (isEmpty: boolean) => void): Promise<string[]> {
  let state = await driver.read();
  if (!state.isNative) state = await driver.open();
  while (!hasOptions(state)) {
    onEmpty(state.isOpen && state.options.length === 0);
    await driver.clock.pause(
      `the combobox ${show(driver.name)} shows no options. It may have some only for what is typed.`,
    );
    state = await driver.read();
  }
  onEmpty(false);
  return (state.isVirtual ? await scan(driver) : state.options).map(({ text }) => text);
}

/**
 * The rendered options without a mark that only follows the mouse. That is in doubt where one option has a mark, and the
 * field does not show it.
 */
export async function withTrueMarks(driver: Driver, field: State, list: State): Promise<List> {
  const { options, isMultiple } = list;
  const [sole, second] = options.filter(({ isMarked }) => isMarked);
  if (!sole || second || sole.isChecked || textsIn(field).includes(sole.text)) return list;
  const without = { isMultiple, options: options.map((option) => ({ ...option, isMarked: option.isMarked && false })) };
  const isOfWeight = String(choiceOf(field, list).chosen) !== String(choiceOf(field, without).chosen);
  const at = options.indexOf(sole);
  const other = [options[at + 1], options[at - 1]].find((option) => option?.isDisabled === false);
  if (!isOfWeight || !other || !(await driver.hover(other))) return list;
  const stays = (await driver.read()).options.some(({ text, isMarked }) => isMarked && text === sole.text);
  return stays ? list : without;
}

/** Opens the list, and reads as much of it as it takes to explain the field. */
export async function readList(driver: Driver, field: State): Promise<List> {
  const opened = await driver.open();
  const state = opened.isOpen ? await briefly(driver, hasOptions) : opened;
  if (!hasOptions(state)) return { options: [], isMultiple: state.isMultiple };
  const isExplained = (options: readonly Option[]): boolean =>
    !state.isMultiple &&
    textsIn(field).length < 2 &&
    textsIn(field).every((said) => options.some(({ text }) => text === said));
  if (!state.isVirtual || isExplained(state.options)) return withTrueMarks(driver, field, state);
  return { options: await scan(driver, isExplained), isMultiple: state.isMultiple };
}

export async function readChosen(driver: Driver): Promise<string[]> {
  const field = await driver.read();
  const plain = field.isNative ? field.pieces.map(({ text }) => text) : plainlyChosen(field);
  if (plain) return plain;
  const unclear = (why: string): Error =>
    driver.caller.error(
      "POMKIT_UNCLEAR_CHOICE",
      `${show(driver.name)} shows ${field.pieces.map(({ text }) => show(text)).join(", ")}, ${why}. Assert on its text instead.`,
    );
  if (field.isDisabled) {
    const marked = await driver.markedInClosedList();
    if (marked || field.pieces.length === 0) return marked ?? [];
    if (field.pieces.some((piece) => piece.seems === "placeholder" || isCount(piece)))
      throw unclear("and it is disabled, so its list cannot tell what is chosen");
    return textsIn(field);
  }
  const { chosen, doubt } = choiceOf(field, await readList(driver, field));
  if (doubt) throw unclear(doubt);
  return chosen;
}

/** What the field showed as chosen, and does not show again now that its list is closed. Some clear it at the first key. */
export async function clearedSince(driver: Driver, first: State): Promise<string[]> {
  const clearedIn = (now: State): string[] =>
    now.isGone
      ? []
      : textsIn(first).filter(
          (text) => !isCount({ text }) && !textsIn(now).some((shown) => `, ${shown},`.includes(`, ${text},`)),
        );
  return clearedIn(await briefly(driver, (now) => clearedIn(now).length === 0, PATIENCE / 2));
}
