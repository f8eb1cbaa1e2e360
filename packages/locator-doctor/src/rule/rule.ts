// An edit is automatic when only the markup changed, which no user of the application could notice. This folder is all of
// that rule. It is pure functions of an `Edit`, and knows no language.
import type { Doubt } from "@pomkit/fix-protocol";
import { demandsAsMuch } from "./demands";
import type { Edit } from "./edit";
import { keepsItsIdentifier } from "./identifiers";
import { readsTheSame } from "./reading";

function isTheRecordedElement({ was, isConfident, isElsewhere, isNewWrapper }: Edit): Doubt[] {
  if (!was) return [{ kind: "match", why: "There is no recording of it to compare with." }];
  return isConfident && !isElsewhere && !isNewWrapper
    ? []
    : [{ kind: "match", why: "It may be another element than the recorded one." }];
}

/** The reasons why an edit is not automatic, the most telling first. */
export function doubtsAbout(edit: Edit): Doubt[] {
  const reading = readsTheSame(edit);
  // A locator that follows the element's new words is the same change once more.
  const isReworded = reading.some(({ rewording }) => rewording);
  const demands = demandsAsMuch(edit).filter(({ rewording }) => !(isReworded && rewording));
  return [...reading, ...demands, ...keepsItsIdentifier(edit), ...isTheRecordedElement(edit)];
}
