import type { BrokenLink, LinkFacts, Step } from "@pomkit/fix-protocol";
import { conditionsOf, isPortal, linksOf, type LocatorData } from "@pomkit/locator-data";
import { codeOf } from "@pomkit/runtime";
import { editLink, type LinkEdit } from "../source/edit-link";
import { editStep } from "../source/edit-step";
import { ignoredAmong, isIgnored } from "../source/ignored";
import { placeOf, type Project } from "../source/project";
import { Refusal } from "../source/refusal";

/** The edit of one place, and what it does. */
export interface PlannedEdit extends LinkEdit {
  /** The same for two links that need the same edit. */
  key: string;
  link: LinkFacts;
  to: LocatorData;
  /** It is the line of a changed flow. */
  step?: Step;
  /** The edit of the link's locator that goes with that line. */
  along?: PlannedEdit[];
}

export interface Terms {
  project: Project;
  /** Throws a Refusal if what made a link is no longer as it was when the tests ran. */
  checkUnchanged: (link: LinkFacts, edit?: LinkEdit) => void;
}

/** An edit, a reason against one, or both: then nobody else may make that edit either. */
export type Proposal = { mend: PlannedEdit; refusal?: undefined } | { mend?: PlannedEdit; refusal: Refusal };

/** Why no other locator can be the answer to a failure, if none can. */
export function whyNotTheLocator({
  fault,
  explanation,
  choices,
  isTextBroken,
  redirect,
  cause,
}: BrokenLink): Refusal | undefined {
  if (fault === "otherPage") return new Refusal("otherPage", `${explanation}.`);
  if (redirect !== undefined) return new Refusal("otherPage", `${redirect}.`);
  const hasNoChoice = choices.length === 0 && (/^(hidden|flow)$/.test(fault) || /^(status|dialog)$/.test(cause ?? ""));
  const isInnocent = /^(covered|invalid|gone|late)$/.test(fault) || hasNoChoice;
  return isTextBroken || isInnocent ? new Refusal("notTheLocator", `${explanation}.`) : undefined;
}

/** Only a plain Locator can become a chain of several, and only a path or a component has `portal()` and `getById()`. */
function fitsInPlaceOf({ owner }: LinkFacts, to: LocatorData): boolean {
  const has = (method: RegExp): boolean => to.some((call) => method.test(call.method));
  if (linksOf(to).length > 1 && (owner !== undefined || has(/^frameLocator$/))) return false;
  return !has(/^contentFrame$/) && (owner !== undefined || !(isPortal(to) || has(/^getById$/)));
}

function mendOf(
  link: LinkFacts & Partial<BrokenLink>,
  to: LocatorData,
  { project, checkUnchanged }: Terms,
  step?: Step,
): PlannedEdit | Refusal {
  if (
    conditionsOf([...to, ...(step?.locator ?? []), ...(step?.inParent ?? [])]).some(({ value }) =>
      value.includes("[redacted]"),
    )
  )
    return new Refusal("cannotExpress", "The suggestion holds a secret.");
  const why = link.explanation === undefined ? "Reaching it" : `${link.explanation}, and reaching it`;
  if (!step && !fitsInPlaceOf(link, to))
    return new Refusal("cannotExpress", `${why} takes more than an edit of this locator.`);
  try {
    checkUnchanged(link);
    const [first, ...others]: [LinkEdit, ...LinkEdit[]] = step
      ? editStep(project, link as BrokenLink, to, step)
      : [editLink(project, link, to)];
    const asMend = (edit: LinkEdit): PlannedEdit => {
      checkUnchanged(link, edit);
      return { ...edit, link, to, key: JSON.stringify([edit.file.path, edit.rewrite.edits]) };
    };
    return { ...asMend(first), step, along: others.map(asMend) };
  } catch (error) {
    if (error instanceof Refusal) return error;
    if (codeOf(error).startsWith("POMKIT_")) return new Refusal("notFound", (error as Error).message);
    throw error;
  }
}

/** The edit that makes a link another locator, wherever it is written. */
export function propose(link: LinkFacts & Partial<BrokenLink>, to: LocatorData, terms: Terms, step?: Step): Proposal {
  const { project } = terms;
  const mend = mendOf(link, to, terms, step);
  const isEdit = !(mend instanceof Refusal);
  const lines = [...link.origins.flatMap(({ stack }) => stack), ...(link.stack?.slice(0, 1) ?? [])];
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
