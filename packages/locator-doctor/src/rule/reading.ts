import type { Doubt } from "@pomkit/fix-protocol";
import { show } from "@pomkit/runtime";
import { change, type Appearance, type Edit } from "./edit";
import { plainly, reworded } from "./wording";

const WORDS = ["name", "text", "heading", "placeholder", "title"] as const;

export const hasWords = (appearance: Appearance): boolean => WORDS.some((part) => plainly(appearance[part]) !== "");

function changedWords(was: Appearance, now: Appearance): Doubt[] {
  const changed = WORDS.filter((part) => plainly(was[part]) !== plainly(now[part]));
  // A button's name is its text, and that is one change.
  const distinct = changed.filter(
    (part, index) => !changed.slice(0, index).some((other) => was[other] === was[part] && now[other] === now[part]),
  );
  return distinct.map((part) => reworded(part, was[part] ?? "", now[part] ?? ""));
}

/** The element reads the same, lies in the same row, and has the same role, state, `type` and `href`. */
export function readsTheSame({ was, now, unrecorded, isShownTwice }: Edit): Doubt[] {
  if (!was) return [];
  const doubts = changedWords(was, now);
  const differs = (part: "role" | "type" | "href", none: string): void => {
    if (was[part] === now[part]) return;
    const [before, after] = [was[part], now[part]].map((value) => (value ? show(value) : none));
    doubts.push(change(`Its ${part} changed: ${before} is now ${after}.`));
  };
  // To a test that only reads a text, it is all one whether that is set as a heading.
  if ([was.role, now.role].sort().join() === ",heading")
    doubts.push(change(`It is ${now.role ? "now" : "no longer"} a heading.`, { purposes: ["action", "presence"] }));
  else differs("role", "no role");
  if (was.type !== undefined && now.type !== undefined) differs("type", "none");
  if (unrecorded !== "href") differs("href", "none");

  if (was.row !== undefined && plainly(was.row) !== plainly(now.row))
    doubts.push(change(`Its row or card read ${show(was.row)}, and now reads ${show(now.row ?? "")}.`));
  const [before = [], after = []] = was.states ? [was.states, now.states] : [];
  for (const state of before) if (!after.includes(state)) doubts.push(change(`It is no longer ${state}.`));
  for (const state of after) if (!before.includes(state)) doubts.push(change(`It is now ${state}.`));

  if (isShownTwice) doubts.push(change("The page now shows it twice."));
  if (unrecorded && doubts.length === 0)
    doubts.push(change(`A recording does not keep all of its ${unrecorded}, so that cannot be compared.`));
  return doubts;
}
