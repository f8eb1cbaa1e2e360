import type { Doubt } from "@pomkit/fix-protocol";
import { conditionsOf, isIdentifier, isPortal, isText, type Condition } from "@pomkit/locator-data";
import { show } from "@pomkit/runtime";
import { change, type Edit } from "./edit";
import { plainly, reworded } from "./wording";

/** Whether a condition of the new locator demands at least what one of the old did. */
function implies(now: Condition, old: Condition): boolean {
  // An element that is found by its text may be found by the same words as its name.
  if (now.kind !== old.kind && !(old.kind === "text" && now.kind === "name")) return false;
  if (!isText(old) || old.match === "pattern" || now.match === "pattern")
    return now.value === old.value && (now.match === old.match || now.match === "whole");
  if (old.match === "whole") return now.match === "whole" && plainly(now.value) === plainly(old.value);
  return plainly(now.value).includes(plainly(old.value));
}

function lost(old: Condition, now: readonly Condition[]): Doubt {
  const its = now.find(({ kind }) => kind === old.kind);
  if (its && isText(old) && plainly(its.value) !== plainly(old.value)) return reworded(old.kind, old.value, its.value);
  const what =
    old.kind === "other"
      ? old.value
      : `the ${old.match === "whole" && isText(old) ? "exact " : ""}${old.kind} ${show(old.value)}`;
  return change(`The locator would no longer ask for ${what}.`);
}

const isIndex = ({ kind, value }: Condition): boolean => kind === "other" && /^(nth: |:(nth|first|last)-)/.test(value);

/** The new locator demands all that the old one did of what a user can notice. It may get narrower, but not by an index. */
export function demandsAsMuch({ from, to }: Edit): Doubt[] {
  const [before = [], after = []] = [from, to].map((each) => conditionsOf(each).filter((one) => !isIdentifier(one)));
  const doubts = before.filter((old) => !after.some((now) => implies(now, old))).map((old) => lost(old, after));
  if (after.some(isIndex) && !before.some(isIndex)) doubts.push(change("Only an index tells it from the others."));
  if (isPortal(to)) doubts.push(change("It is no longer inside its parent."));
  return doubts;
}
