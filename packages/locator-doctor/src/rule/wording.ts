import type { Doubt } from "@pomkit/fix-protocol";
import { show } from "@pomkit/runtime";
import { change } from "./edit";

/** A text without what does not count: letter case, spacing, an icon font's characters, and a closing colon or ellipsis. */
export const plainly = (text = ""): string =>
  text
    .normalize()
    .replace(/[\s\p{Cf}\p{Co}]/gu, "")
    .replace(/(?<=.)([:：…]|\.\.\.)$/u, "")
    .toUpperCase()
    .toLowerCase();

/** The words of an identifier: `saveDraft-2` has `save`, `draft` and `2`. */
export const wordsIn = (identifier: string): string[] =>
  identifier
    .replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, " ")
    .toLowerCase()
    .match(/[\p{L}\p{M}]+|\p{N}+/gu) ?? [];

/** Says how a text changed, without the words at either end that stayed. */
export function reworded(what: string, from: string, to: string): Doubt {
  const [was = [], now = []] = [from, to].map((text) => text.split(/\s+/).filter(Boolean));
  for (const end of [0, -1]) {
    while (was.length > 0 && now.length > 0 && plainly(was.at(end)) === plainly(now.at(end))) {
      was.splice(end, 1);
      now.splice(end, 1);
    }
  }
  const [lost, gained] = [show(was.join(" ")), show(now.join(" "))];
  const how =
    was.length === 0 ? `it gained ${gained}` : now.length === 0 ? `it lost ${lost}` : `${lost} is now ${gained}`;
  return change(`Its ${what} changed: ${how}.`, { rewording: { from, to } });
}
