import type { BrokenLink, LinkFacts } from "@pomkit/locator-doctor/internal";
import { editLink, type LinkEdit } from "../source/edit-link";
import { ignoredAmong, isIgnored } from "../source/ignored";
import { partsOfCode } from "../source/parts";
import { placeOf, type Project } from "../source/project";
import { Refusal } from "../source/refusal";
import { checkExpectations, checkGuess } from "./expectations";

/** The edit of one place, and what it does. */
export interface Mend extends LinkEdit {
  /** The same for two links that need the same edit. */
  key: string;
  link: LinkFacts;
  to: string;
}

export interface Terms {
  project: Project;
  takesLikely: boolean;
  /** Throws a Refusal if what made a link is no longer as it was when the tests ran. */
  checkUnchanged: (link: LinkFacts, edit?: LinkEdit) => void;
}

/** An edit, a reason against one, or both: then nobody else may make that edit either. */
export type Proposal = { mend: Mend; refusal?: undefined } | { mend?: Mend; refusal: Refusal };

function refusalFor({
  fault,
  explanation,
  suggestion,
  isRemoved,
  isTextBroken,
  doubt,
}: BrokenLink): Refusal | undefined {
  if (fault === "otherPage") return new Refusal("otherPage", `${explanation}.`);
  if (doubt !== undefined && suggestion?.confidence !== "sure") return new Refusal("otherPage", `${doubt}.`);
  if (isTextBroken || /^(hidden|covered|invalid|gone|late)$/.test(fault))
    return new Refusal("notTheLocator", `${explanation}.`);
  if (suggestion?.code.includes("[redacted]")) return new Refusal("cannotExpress", "The suggestion holds a secret.");
  return suggestion && !isRemoved ? undefined : new Refusal(isRemoved ? "removed" : "noSuggestion", `${explanation}.`);
}

function caught<Result>(work: () => Result): Result | Refusal {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** The edit that gives a link other code, wherever that is written. */
export function proposeCode(
  link: LinkFacts & Partial<BrokenLink>,
  to: string,
  { project, checkUnchanged }: Terms,
): Proposal {
  const [old, wanted] = [partsOfCode(link.code), partsOfCode(to)];
  const lines = [...link.origins.flatMap(({ stack }) => stack), ...(link.stack?.slice(0, 1) ?? [])];
  const mend = caught((): Mend => {
    const why = link.explanation === undefined ? "Reaching it" : `${link.explanation}, and reaching it`;
    if (!old || !wanted) throw new Refusal("cannotExpress", `${why} takes more than an edit of this link.`);
    checkUnchanged(link);
    const edit = editLink(project, link, old, wanted);
    checkUnchanged(link, edit);
    return { ...edit, link, to, key: JSON.stringify([edit.file.path, edit.rewrite.edits]) };
  });
  const isEdit = !(mend instanceof Refusal);
  const ignored = isEdit && isIgnored(mend) ? mend : ignoredAmong(project, lines);
  const refusal = ignored && new Refusal("ignored", "Its line has the comment pomkit-fix-ignore.", placeOf(ignored));
  // A comment on a line that only uses a shared link does not bind the other lines.
  if (refusal)
    return {
      refusal,
      mend: isEdit && link.origins.some(({ stack }) => ignoredAmong(project, stack.slice(0, 1))) ? mend : undefined,
    };
  return isEdit ? { mend } : { refusal: mend };
}

/**
 * Works out the edit for a broken link, or why there is none that may be made.
 *
 * @param isHandle Some test acts on this link, so its name is a handle, and not only what an assertion expects.
 * @param isSure The doctor is sure of this rename, here or in another test.
 */
export function propose(link: BrokenLink, terms: Terms, isHandle: boolean, isSure: boolean): Proposal {
  const refusal = refusalFor(link);
  if (refusal || !link.suggestion) return { refusal: refusal ?? new Refusal("noSuggestion", `${link.explanation}.`) };
  const proposal = proposeCode(link, link.suggestion.code, terms);
  const { mend } = proposal;
  const [old, wanted] = [partsOfCode(link.code), partsOfCode(link.suggestion.code)];
  const isInAssertion = !isHandle && mend?.site?.isInAssertion === true;
  const expected =
    old &&
    wanted &&
    caught(() => {
      checkExpectations(link, isInAssertion, old, wanted);
      if (terms.takesLikely && !isHandle && !isSure) checkGuess(link, old, wanted);
    });
  if (!(expected instanceof Refusal)) return proposal;
  return { mend, refusal: new Refusal(expected.reason, expected.message, mend && placeOf(mend)) };
}
