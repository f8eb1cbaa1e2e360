import type { BrokenLink } from "@pomkit/locator-doctor/internal";
import { codeOf } from "@pomkit/runtime";
import { partsOfCode } from "../source/parts";
import { placeOf, type Found, type Project } from "../source/project";
import { Refusal } from "../source/refusal";
import { rewrite, type Rewrite } from "../source/rewrite";
import { checkExpectations } from "./expectations";

/** An edit that would mend one link. */
export interface Proposal extends Found {
  link: BrokenLink;
  suggestion: NonNullable<BrokenLink["suggestion"]>;
  rewrite: Rewrite;
}

export interface Terms {
  project: Project;
  /** Files that are newer changed during the run. */
  startedAt: number;
  takesLikely: boolean;
}

function suggestionOf({
  fault,
  explanation,
  suggestion,
  isRemoved,
  doubt,
  isPageUnknown,
}: BrokenLink): Proposal["suggestion"] {
  if (fault === "otherPage") throw new Refusal("otherPage", `${explanation}.`);
  if (doubt !== undefined && (isPageUnknown || suggestion?.confidence !== "sure"))
    throw new Refusal("otherPage", `${doubt}.`);
  if (fault === "hidden" || fault === "covered" || fault === "invalid")
    throw new Refusal("notTheLocator", `${explanation}.`);
  if (isRemoved) throw new Refusal("removed", "The element seems to be removed.");
  if (!suggestion) throw new Refusal("noSuggestion", `${explanation}.`);
  return suggestion;
}

/** Works out the edit for a broken link, and throws a Refusal if there is none that may be made. */
export function propose(link: BrokenLink, { project, startedAt, takesLikely }: Terms): Proposal {
  const suggestion = suggestionOf(link);
  const [old, wanted] = [partsOfCode(link.code), partsOfCode(suggestion.code)];
  if (!old || !wanted)
    throw new Refusal("cannotExpress", `${link.explanation}, and reaching it takes more than an edit of this link.`);
  let found: Found | undefined;
  try {
    checkExpectations(link, undefined, old, wanted);
    found = project.find(link, old);
    const { file, site } = found;
    checkExpectations(link, site, old, wanted);
    file.checkEditable(project.folder, startedAt);
    const edits = rewrite(
      { site, text: file.original.text, quote: file.quote, isPlain: link.owner === undefined },
      old,
      wanted,
    );
    if (suggestion.confidence === "sure" || takesLikely) return { file, site, link, suggestion, rewrite: edits };
    throw new Refusal("notSure", "The doctor is not sure. Pass --likely to take its suggestion.");
  } catch (error) {
    if (error instanceof Refusal)
      throw new Refusal(error.reason, error.message, error.place ?? (found && placeOf(found)));
    if (codeOf(error).startsWith("POMKIT_")) throw new Refusal("notFound", (error as Error).message);
    throw error;
  }
}
