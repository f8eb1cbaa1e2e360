import { isDocumentGone, show } from "@pomkit/runtime";
import { choiceOf, isCount, textsIn, type Choice, type List } from "./choice";
import { briefly, PATIENCE, type Driver } from "./driver";
import { findOption, list, matching, theOneAmong, waitForOption, type Wanted } from "./finding";
import { hasOptions, readList, withTrueMarks } from "./reading";
import type { Option, State } from "./state";
import { outcomeOf, type Attempt } from "./outcome";

const isMarked = ({ options }: List, text: string): boolean =>
  options.some((option) => option.text === text && option.isMarked);

/** Clicks an option, and waits a while for the widget to answer. */
async function click(driver: Driver, option: Option): Promise<[before: State, after: State]> {
  for (let attempt = 0; ; attempt++) {
    let before = await driver.read();
    if (!before.options.some(({ text }) => text === option.text))
      before = await driver.read(Math.max(0, option.offset - option.height));
    if (await driver.click(option)) {
      driver.clock.renew();
      const lookOf = (state: State): string =>
        JSON.stringify([textsIn(state), state.isMultiple && state.isOpen && isMarked(state, option.text)]);
      const isAnswer = (state: State): boolean =>
        state.isGone || lookOf(state) !== lookOf(before) || (!state.isOpen && textsIn(state).includes(option.text));
      const after = await briefly(driver, isAnswer);
      driver.clock.renew();
      await driver.undoTyping(after.isOpen && !!after.typed && after.typed === before.typed);
      return [before, after];
    }
    if (attempt > 0)
      await driver.clock.pause(`the option ${show(option.text)} of ${show(driver.name)} did not stay in its list.`);
  }
}

/** Whether an option is chosen already, so that a click might take it away again. */
async function isChosen(driver: Driver, field: State, option: Option, earlier: Choice): Promise<boolean> {
  const state = await driver.read();
  // What is in an input may have been typed, and not chosen.
  if (field.typed?.trim() === option.text) return !field.isOpen && isMarked(state, option.text);
  if (earlier.chosen.includes(option.text) && !earlier.isInferred) return true;
  if (field.pieces.some(isCount) && option.isMarked === undefined) {
    // A list may tell only about the option under the mouse.
    while (!(await driver.hover(option))) await driver.clock.pause();
    return isMarked(await driver.read(), option.text);
  }
  if (!isMarked(state, option.text)) return false;
  if (option.isChecked || state.options.filter((other) => other.isMarked).length > 1) return true;
  return earlier.total !== undefined && isMarked(await withTrueMarks(driver, field, state), option.text);
}

/** Makes sure of one option, and notes what it learns. */
async function chooseOne(driver: Driver, wanted: Wanted, attempt: Attempt): Promise<void> {
  const field = await driver.read();
  // A list may leave out what is chosen.
  const shown = field.pieces.filter((piece) => piece.seems !== "placeholder" && !isCount(piece));
  if (typeof wanted === "string" && matching(shown, wanted).length > 0) {
    attempt.picked.push(
      ...matching(shown, wanted)
        .slice(0, 1)
        .map(({ text }) => text),
    );
    return;
  }
  let state = await driver.open();
  if (state.isOpen) state = await briefly(driver, hasOptions, PATIENCE / 2);
  const earlier = choiceOf(field, await withTrueMarks(driver, field, state));
  const isMultiple = state.isMultiple === true || earlier.chosen.length > 1 || earlier.total !== undefined;
  attempt.earlier ??= isMultiple ? earlier : { chosen: [] };
  attempt.isMultiple ||= isMultiple;
  for (const { text } of state.options) attempt.offered.add(text);
  const [chip] = matching(shown, wanted).filter(({ isBoxed }) => isBoxed);
  if (chip && matching(state.options, wanted).length === 0) {
    attempt.picked.push(chip.text);
    return;
  }
  const option = await findOption(driver, wanted);
  driver.clock.code = undefined;
  attempt.picked.push(option.text);
  if (await isChosen(driver, field, option, earlier)) {
    attempt.kept.push(option.text);
    return driver.undoTyping();
  }
  const [before, after] = await click(driver, option);
  const now = choiceOf(after, after);
  const mayHaveBeen = isMarked(before, option.text) || field.typed?.trim() === option.text;
  const hasShrunk = textsIn(after).length < textsIn(field).length && !textsIn(after).includes(option.text);
  const isFewer = earlier.total !== undefined && (now.total ?? now.chosen.length) < earlier.total;
  if (
    after.isGone ||
    !(isFewer || (mayHaveBeen && hasShrunk && textsIn(after).every((text) => textsIn(field).includes(text))))
  )
    return;
  // It was chosen after all, and the click has taken it away.
  await driver.open();
  const [, again] = await click(driver, await findOption(driver, option.text));
  if (String(textsIn(again).sort()) === String(textsIn(field).sort())) attempt.kept.push(option.text);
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
    const shows = (state: State): boolean => state.isGone || picked.every((option) => isMarked(state, option.text));
    while (!shows(await driver.read()))
      await driver.clock.pause(`${show(driver.name)} does not keep the choice of ${list(picked)}.`);
    return;
  }
}

/** Reads the choice back: from the closed field where that is enough, and else from the list too. */
async function confirm(driver: Driver, attempt: Attempt): Promise<void> {
  await driver.close();
  driver.clock.renew();
  const isShown = (state: State): boolean => state.isGone || outcomeOf(attempt, state).isDone;
  let field = await driver.read();
  if (isShown(field)) return;
  const listed = field.isDisabled ? { options: [] } : await readList(driver, field);
  await driver.close();
  driver.clock.renew();
  for (const end = performance.now() + PATIENCE; ; field = await driver.read()) {
    const { isDone, missing, lost, chosen } = outcomeOf(attempt, field, listed);
    if (isDone || isShown(field)) return;
    const { name, caller, clock } = driver;
    const isReplaced = !attempt.isMultiple && chosen.length === 1 && attempt.picked.includes(chosen[0] ?? "");
    if (isReplaced) throw takesOne(driver, attempt.picked.length);
    if (missing.length === 0 && performance.now() > end) {
      const gone = lost.length > 0 ? list(lost.map((text) => ({ text }))) : "an earlier choice";
      const picked = list(attempt.picked.map((text) => ({ text })));
      throw caller.error("POMKIT_CHOICE_LOST", `${show(name)} lost ${gone} when ${picked} was chosen.`);
    }
    await clock.pause(`${show(name)} does not show ${show(missing[0] ?? lost[0])} after a click on that option.`);
  }
}

export async function choose(driver: Driver, all: readonly Wanted[]): Promise<void> {
  const first = await driver.read();
  const attempt: Attempt = { first, picked: [], kept: [], offered: new Set(), isMultiple: false };
  try {
    if (first.isNative) await chooseNatively(driver, all);
    else {
      for (const wanted of all) await chooseOne(driver, wanted, attempt);
      await confirm(driver, attempt);
    }
  } catch (error) {
    // The last choice may lead to another page.
    const isLast = first.isNative || attempt.picked.length === all.length;
    if (!isLast || !driver.hasPicked || !isDocumentGone(error)) throw error;
  }
}
