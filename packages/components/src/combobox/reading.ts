import { show } from "@pomkit/runtime";
import { briefly, type Driver } from "./driver";
import type { Option, Piece, State } from "./state";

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

/** Stands for choices that the field has no room for. */
export const isCount = ({ text }: Piece): boolean => /^\+\s*\d+(?:\s*(?:\.{3}|…|more))?$/.test(text);

/** The choices by the field alone, where that leaves no doubt. */
function plainlyChosen({ pieces, typed, isNative }: State): string[] | undefined {
  const chips = pieces.filter(({ isChip }) => isChip).map(({ text }) => text);
  if (isNative || (chips.length > 0 && chips.length === pieces.length && !pieces.some(isCount))) return chips;
  return typed && pieces.length === 0 ? [typed.trim()] : undefined;
}

/** The field's texts tell a choice from the option that has the focus, and the list tells it from a placeholder. */
function chosenAmong(options: readonly Option[], { pieces, typed }: State, isMultiple: boolean | undefined): string[] {
  const marked = options.filter(({ isMarked }) => isMarked).map(({ text }) => text);
  const texts = new Set(options.map(({ text }) => text));
  const isChoice = (piece: Piece): boolean =>
    !isCount(piece) &&
    (piece.isBoxed === true || (texts.has(piece.text) && (!piece.looksLikePlaceholder || marked.includes(piece.text))));
  const shown = pieces.filter(isChoice).map(({ text }) => text);
  // Where the field lists every choice, a mark beyond those is only the focus.
  if (shown.length > 0 && pieces.every(isChoice)) return shown;
  // So is a mark on the first option alone, under an input that shows no choice.
  const isBlank = typed === "" && pieces.every(({ looksLikePlaceholder }) => looksLikePlaceholder);
  if (isBlank && marked.length === 1 && options[0]?.isMarked) return shown;
  if (isMultiple || marked.length > 1 || pieces.some(isCount)) return [...new Set([...shown, ...marked])];
  if (shown.length > 0) return shown;
  const said = pieces.filter(({ looksLikePlaceholder }) => !looksLikePlaceholder).map(({ text }) => text);
  // The field may show more of an option than the list does, or less.
  const alike = marked.filter((text) => said.some((piece) => piece.includes(text) || text.includes(piece)));
  return options.length === 0 ? said : alike;
}

export async function readChosen(driver: Driver): Promise<string[]> {
  const closed = await driver.read();
  const plain = plainlyChosen(closed);
  if (plain) return plain;
  const unclear = (why: string): Error =>
    driver.caller.error(
      "POMKIT_UNCLEAR_CHOICE",
      `${show(driver.name)} shows ${closed.pieces.map(({ text }) => show(text)).join(", ")}, ${why}. Assert on its text instead.`,
    );
  if (closed.isDisabled) {
    const marked = await driver.markedInClosedList();
    if (marked || closed.pieces.length === 0) return marked ?? [];
    if (closed.pieces.some((piece) => piece.looksLikePlaceholder || isCount(piece)))
      throw unclear("and it is disabled, so its list cannot tell what is chosen");
    return closed.pieces.map(({ text }) => text);
  }
  await driver.open();
  const state = await briefly(driver, hasOptions);
  const isExplained = (options: readonly Option[]): boolean =>
    !state.isMultiple &&
    closed.pieces.length < 2 &&
    closed.pieces.every((piece) => piece.looksLikePlaceholder || options.some(({ text }) => text === piece.text));
  const options = state.isVirtual && !isExplained(state.options) ? await scan(driver, isExplained) : state.options;
  const chosen = chosenAmong(options, closed, state.isMultiple);
  const count = closed.pieces.find(isCount);
  if (count && chosen.length < closed.pieces.length - 1 + parseInt(count.text.slice(1), 10))
    throw unclear("and its list does not mark the others");
  const isUnexplained =
    chosen.length === 0 &&
    closed.pieces.some((piece) => !piece.looksLikePlaceholder) &&
    options.some(({ isMarked }) => isMarked);
  if (isUnexplained && closed.typed === undefined && options[0]?.isMarked !== true)
    return options.filter(({ isMarked }) => isMarked).map(({ text }) => text);
  return chosen;
}
