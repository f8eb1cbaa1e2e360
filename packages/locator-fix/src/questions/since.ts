import { doubtsFor } from "@pomkit/fix-protocol";
import { escapeRegExp } from "@pomkit/runtime";
import type { Answerer } from "./answers";

/** One run of changed lines in the application's diff. */
export interface Hunk {
  file: string;
  removed: string[];
  added: string[];
  /** The line of the first that was added. */
  line: number;
}

const ENTITIES: Record<string, string> = { amp: "&", apos: "'", "#39": "'", quot: '"', lt: "<", gt: ">", nbsp: " " };

/** Source text as a page would show it, near enough to find words in it. */
const asShown = (source: string): string =>
  source
    .replace(/&(#39|[a-z]+);/g, (entity, name: string) => ENTITIES[name] ?? entity)
    .replace(/\\u([\da-f]{4})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .replace(/\\(?=['"`])/g, "")
    .replace(/\s+/g, " ");

/** Matches some words, but not as a part of a longer word or identifier. Scripts without spaces have no such bounds. */
function patternOf(words: string): RegExp {
  const LETTER = String.raw`[\p{Cased}\d_]`;
  const text = escapeRegExp(words.replace(/\s+/g, " ").trim());
  return new RegExp(`(?<!${LETTER}-?(?=${LETTER}))${text}(?!(?<=${LETTER})-?${LETTER})`, "giu");
}

/** The line of a hunk at which some old words became the new ones, if they did there. */
export function lineOfRewording(
  { removed, added, line }: Hunk,
  { from, to }: { from: string; to: string },
): number | undefined {
  if (from.trim() === "" || to.trim() === "") return undefined;
  const [old, now] = [patternOf(from), patternOf(to)];
  // "Save" stands in "Save changes" too, and counts only where it stands alone.
  const countIn = (lines: readonly string[], pattern: RegExp): number => {
    const text = asShown(lines.join(" "));
    const longer = pattern === old ? to.length > from.length && now : from.length > to.length && old;
    return (longer ? text.replace(longer, " ") : text).match(pattern)?.length ?? 0;
  };
  if (countIn(added, old) >= countIn(removed, old) || countIn(added, now) <= countIn(removed, now)) return undefined;
  return (
    line +
    Math.max(
      added.findIndex((each) => countIn([each], now) > 0),
      0,
    )
  );
}

/** Accepts a choice if all that changed of its element is words, and the application's diff changes just those words. */
export function byDiff(hunks: readonly Hunk[]): Answerer {
  const evidenceFor = (rewording: { from: string; to: string }): string | undefined => {
    for (const hunk of hunks) {
      const line = lineOfRewording(hunk, rewording);
      if (line !== undefined) return `${hunk.file}:${line}`;
    }
    return undefined;
  };
  return ({ choices, link }) => {
    for (const choice of choices[0]?.step ? [] : choices.filter(({ step }) => !step)) {
      const changes = doubtsFor(choice, link.purpose).filter(({ kind }) => kind === "change");
      const lines = changes.map(({ rewording }) => rewording && evidenceFor(rewording));
      if (lines.length > 0 && !lines.includes(undefined))
        return { to: choice.locator, by: "since", evidence: lines[0] };
    }
    return undefined;
  };
}
