// What is chosen, from what the field and the list show. Libraries differ in which of the two tells the truth.
import type { Option, Piece, State } from "./state";

export type Field = Pick<State, "pieces" | "typed" | "isOpen" | "showsPlaceholder">;

export interface List {
  readonly options: readonly Pick<Option, "text" | "isMarked" | "isChecked">[];
  readonly isMultiple?: boolean;
}

export interface Choice {
  readonly chosen: string[];
  /** How many there are, where the field counts those that it has no room for. */
  readonly total?: number;
  /** It rests on one mark, which may be the focus after all. */
  readonly isInferred?: boolean;
  /** Why there may be others. */
  readonly doubt?: string;
}

const MORE = /^\(?\+\s*(\d+)(?:\s*(?:\.{3}|…|more|others?))?\)?$/i;
const TOTAL = /^(\d+) (?:\p{L}+ )?(?:selected|chosen)$/iu;
const JOINED_MORE = /^(.+?),? (\(?\+\s*\d+ (?:more|others?)\)?|\(\+\d+\))$/i;

/** Stands for choices that the field has no room for. */
export const isCount = ({ text }: Piece): boolean => MORE.test(text) || TOTAL.test(text);

/** The options that a text such as "Tea, Milk" is made of. An option's own text may have commas too. */
function optionsIn(text: string, texts: ReadonlySet<string>): string[] | undefined {
  const found = new Map<number, string[]>([[0, []]]);
  for (const { index, 0: separator } of text.matchAll(/ ?[,;、] ?|$/g)) {
    const [start, before] = [...found].find(([at]) => texts.has(text.slice(at, index))) ?? [];
    if (before && separator === "") return [...before, text.slice(start)];
    if (before) found.set(index + separator.length, [...before, text.slice(start, index)]);
  }
  return undefined;
}

/** What the field says, its placeholder aside. */
export function textsIn({ pieces, typed = "" }: Field): string[] {
  const said = pieces.filter(({ seems }) => seems !== "placeholder").map(({ text }) => text);
  return typed.trim() ? [...said, typed.trim()] : said;
}

/** The choices by the field alone, where that leaves no doubt. */
export function plainlyChosen({ pieces, typed, isOpen }: Field): string[] | undefined {
  if (pieces.length > 0)
    return pieces.every((piece) => piece.isChip && !isCount(piece) && !/^\d+$/.test(piece.text))
      ? pieces.map(({ text }) => text)
      : undefined;
  return typed?.trim() && !isOpen && !/[,;、]/.test(typed) && !isCount({ text: typed }) ? [typed.trim()] : undefined;
}

/** The field's texts tell a choice from the option that has the focus, and the list tells it from a placeholder. */
export function choiceOf(field: Field, { options, isMultiple }: List): Choice {
  const texts = new Set(options.map(({ text }) => text));
  const marked = options.filter(({ isMarked }) => isMarked).map(({ text }) => text);
  const typed = field.typed?.trim();
  const pieces = field.pieces.flatMap((piece): Piece[] => {
    const [, start, more] = (!texts.has(piece.text) && JOINED_MORE.exec(piece.text)) || [];
    return start && more ? [{ ...piece, text: start }, { text: more }] : [piece];
  });
  const [shown, unexplained]: [string[], Piece[]] = [[], []];
  let count: Piece | undefined;
  for (const piece of typed && !pieces.some(({ isBoxed }) => isBoxed) ? [...pieces, { text: typed }] : pieces) {
    const listed = optionsIn(piece.text, texts);
    // A bare number may count the marked options.
    if (!listed && /^[1-9]\d*$/.test(piece.text) && Number(piece.text) <= marked.length) continue;
    if (!listed && isCount(piece)) count = piece;
    else if (piece.seems === "placeholder")
      shown.push(...(listed?.every((text) => marked.includes(text)) ? listed : []));
    else if (listed || piece.isBoxed) shown.push(...(listed ?? [piece.text]));
    else unexplained.push(piece);
  }
  const both = [...new Set([...shown, ...marked])];
  if (count) {
    const total = Number(/\d+/.exec(count.text)?.[0]) + (MORE.test(count.text) ? shown.length : 0);
    return { chosen: both, total, doubt: both.length === total ? undefined : "and its list does not mark the others" };
  }
  // A mark beyond what the field lists is only the focus, unless the marks agree with the field as far as that goes.
  if (shown.length > 0)
    return { chosen: isMultiple && shown.every((text) => marked.includes(text)) ? both : [...new Set(shown)] };
  if (marked.length > 1 || (isMultiple && marked.length > 0) || options.some(({ isChecked }) => isChecked))
    return { chosen: marked };
  return choiceInOtherWords(field, { options, isMultiple }, unexplained);
}

/** Where the field shows no option's text, and at most one option has a mark. A list opens with its first one marked. */
function choiceInOtherWords(field: Field, { options, isMultiple }: List, unexplained: readonly Piece[]): Choice {
  const typed = field.typed?.trim();
  const sure = unexplained.filter(({ seems, text }) => seems === "choice" || (text === typed && !field.isOpen));
  const said = unexplained.filter(({ text }) => text !== typed).map(({ text }) => text);
  const mark = options.find(({ isMarked }) => isMarked)?.text;
  if (mark !== undefined) {
    const isFirst = options[0]?.isMarked === true;
    const begins = (whole: string, start: string): boolean => whole.replace(/^[^\p{L}\d]+/u, "").startsWith(start);
    const isAlike = unexplained.some(({ text }) =>
      isFirst ? begins(text, mark) || begins(mark, text) : text.includes(mark) || mark.includes(text),
    );
    const isTelling = !isFirst && typed === undefined && (said.length > 0 || field.pieces.length === 0);
    if (isTelling || (isAlike && !(isFirst && sure.length > 0))) return { chosen: [mark], isInferred: true };
  }
  if (sure.length > 0) return { chosen: sure.map(({ text }) => text) };
  // An input that takes several keeps its placeholder beside them.
  if (said.length === 0 || (field.showsPlaceholder && !isMultiple && said.length === 1)) return { chosen: [] };
  if (options.length === 0) return { chosen: said };
  // A list that is searched, or that takes several, need not hold what was chosen.
  const mayBeChoice = typed !== undefined || said.some((text) => text.includes(", "));
  return { chosen: [], doubt: mayBeChoice ? "which is not in its list and may be a choice or a hint" : undefined };
}
