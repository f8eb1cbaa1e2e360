import { areOpposed, dropsAState, wordsOf, type BrokenLink } from "@pomkit/locator-doctor/internal";
import { isFields, type Value } from "@pomkit/source-edit";
import type { Part } from "../source/parts";
import { Refusal } from "../source/refusal";
import { marksOf } from "./marks";

/** The name of one of these is what the page says. A control's or a landmark's name is only a handle on it. */
const CONTENT_ROLE =
  /^(alert|alertdialog|blockquote|caption|cell|definition|gridcell|heading|img|listitem|log|note|option|paragraph|row|rowheader|status|term|timer|tooltip)$/;
/** Assertions that say nothing but that the locator matches. */
const PRESENCE =
  /^(to\.be\.(visible|attached|in\.viewport)|to\.have\.count|waitForSelector|queryCount|isVisible|querySelector(All)?)$/;

interface Text {
  text: string;
  isContent: boolean;
}

const textOf = (value: Value): string =>
  (value instanceof RegExp
    ? value.source.replace(/\{[\d,]+\}|\\[a-z]|[\\^$]/gi, "")
    : typeof value === "string"
      ? value
      : ""
  ).toLowerCase();

function textsIn(parts: Part[]): Text[] {
  const texts = parts.map(({ name, value, options }): Text => {
    if (name === "getByRole")
      return {
        text: textOf(isFields(options) ? options.fields.name : undefined),
        isContent: CONTENT_ROLE.test(textOf(value)),
      };
    const isContent = /^(getByText|getByAltText|hasText)$/.test(name);
    if (isContent || /^getBy(Label|Placeholder|Title)$/.test(name)) return { text: textOf(value), isContent };
    const inSelector =
      name === "locator" ? /^text=["']?([^"']+)|text(?:-is|\(\))?\s*[(=,]\s*["']([^"']+)/.exec(textOf(value)) : null;
    return { text: inSelector?.[1] ?? inSelector?.[2] ?? "", isContent: true };
  });
  return texts.filter(({ text }) => text !== "");
}

/**
 * A locator can be an expectation, as in `expect(page.getByText("Total: 42")).toBeVisible()`. Mending that would turn
 * a real bug green. Throws a Refusal if the edit would change what the test expects the page to say.
 */
export function checkExpectations(link: BrokenLink, isInAssertion: boolean, old: Part[], wanted: Part[]): void {
  const now = textsIn(wanted)
    .map(({ text }) => text)
    .join("\n");
  const numbersIn = (text: string): string[] => text.match(/\d+(?:[.,]\d+)*/g) ?? [];
  const { action = "to.be.visible" } = link.isAhead ? {} : link;
  const isAssertion = action.startsWith("to.") || PRESENCE.test(action);
  const isWholeCheck = PRESENCE.test(action) && link.below.length === 0;

  for (const { text, isContent } of textsIn(old)) {
    if (numbersIn(text).some((number) => !numbersIn(now).includes(number)))
      throw new Refusal("expectedValue", "A number in its text differs, and that is data, not a name.");
    if (!isAssertion || now.includes(text)) continue;
    // A name that turns into its opposite shows another state, such as "Log out" and "Log in".
    if (isContent || areOpposed(wordsOf(text), wordsOf(now)) || (isWholeCheck && isInAssertion))
      throw new Refusal("expectedValue", "Its text is what an assertion expects.");
  }
  if (
    dropsAState(link.code, link.suggestion?.code ?? "") &&
    (isAssertion || old.some(({ name }) => name.startsWith("hasNot")))
  )
    throw new Refusal("expectedValue", "It asks for a state, and the suggestion no longer does.");
  const hasOperand = (parts: Part[]): boolean => parts.some(({ name }) => name === "has" || name === "and");
  if (isWholeCheck && hasOperand(old) && !hasOperand(wanted))
    throw new Refusal("expectedValue", "Its filter is what an assertion expects.");
  const isCounted =
    /^(to\.have\.count|queryCount)$/.test(action) &&
    old.some(({ name }, index) => index > 0 && name !== wanted[index]?.name);
  if (isCounted) throw new Refusal("expectedValue", "Its filter is what an assertion counts by.");
}

/**
 * Where a check says only that its locator matches, any element would pass it, so the test cannot bear a guess out. Throws
 * a Refusal unless the new link still says all that the old one did, as one does that has only gained a word.
 */
export function checkGuess({ action = "", below, fault }: BrokenLink, old: Part[], wanted: Part[]): void {
  const wordsIn = (parts: Part[]): string[] => {
    const texts = parts.flatMap((part) => {
      const marks = marksOf([part]).map(({ text }) => text);
      return marks.length > 0 || typeof part.value !== "string" ? marks : part.value;
    });
    return wordsOf(texts.join(" "));
  };
  const isWholeCheck = PRESENCE.test(action) && below.length === 0 && fault !== "ambiguous";
  if (isWholeCheck && wordsIn(old).some((word) => !wordsIn(wanted).includes(word)))
    throw new Refusal("expectedValue", "The test only checks that it is there, so it could not tell a wrong guess.");
}
