// Whether a call of `choose` has done what it was asked to.
import { choiceOf, textsIn, type Choice, type Field, type List } from "./choice";

/** What one call has seen and done. */
export interface Attempt {
  /** The field before the call. */
  readonly first: Field;
  /** The texts of the wanted options. */
  readonly picked: string[];
  /** Those of them that the list showed to be chosen already. */
  readonly kept: string[];
  /** The texts of the options that were seen. */
  readonly offered: Set<string>;
  /** The choices that must stay. */
  earlier?: Choice;
  isMultiple: boolean;
}

export interface Outcome {
  readonly isDone: boolean;
  readonly chosen: string[];
  readonly missing: string[];
  readonly lost: string[];
}

/** @param list The list as it was read again. Without it, only the field counts. */
export function outcomeOf(attempt: Attempt, field: Field, list?: List): Outcome {
  const { first, picked, kept, offered, earlier = { chosen: [] } } = attempt;
  const listed = list?.options ?? [];
  const known = new Set([...listed.map(({ text }) => text), ...offered, ...picked, ...earlier.chosen]);
  const options = [...listed, ...[...known].map((text) => ({ text }))];
  const { chosen, total } = choiceOf(field, { options, isMultiple: list?.isMultiple });
  const [before, now] = [textsIn(first), textsIn(field)];
  const isAsBefore = String(before.toSorted()) === String(now.toSorted());
  let missing = [...new Set(picked)].filter((text) => !chosen.includes(text) && !(isAsBefore && kept.includes(text)));
  let lost =
    isAsBefore && !list ? [] : earlier.chosen.filter((text) => !chosen.includes(text) && !picked.includes(text));
  // Where the field shows no choice at all, only the list can tell.
  if (!list && now.length === 0 && !picked.every((text) => kept.includes(text)))
    return { isDone: false, chosen, missing, lost };

  if (total !== undefined) {
    const added = new Set(
      picked.filter((text) => !kept.includes(text) && !earlier.chosen.includes(text) && !before.includes(text)),
    );
    const isEnough = total >= (earlier.total ?? earlier.chosen.length) + added.size;
    return { isDone: isEnough, chosen, missing: isEnough ? [] : missing, lost };
  }
  if (list && !isAsBefore) {
    // The field may show a choice in other words than the list does, or as nothing.
    const marked = listed.filter(({ isMarked }) => isMarked).map(({ text }) => text);
    const fresh = now.filter((text) => !before.includes(text) && !known.has(text));
    const showsAnother = chosen.some(
      (text) => known.has(text) && !picked.includes(text) && !earlier.chosen.includes(text),
    );
    if (!showsAnother) missing = missing.filter((text) => !marked.includes(text));
    if (!showsAnother && missing.length <= fresh.length) missing = [];
    if (before.every((text) => now.includes(text)) && before.length > 0) lost = [];
  }
  return { isDone: missing.length + lost.length === 0, chosen, missing, lost };
}
