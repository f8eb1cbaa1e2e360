// Nearly all of a large response is plain data. Parsing and walking it is most of the cost of cleaning a trace, so one
// pass over the text finds the objects and arrays in which there is nothing to learn or to hide, and leaves them out.
import { createHash } from "node:crypto";
import { findInField } from "../find/fields";
import { kindOfField, mayTell } from "../find/names";
import { findWebTokens } from "../find/web-tokens";
import type { Span } from "../match/spans";
import type { KnownSecrets } from "../secrets/secrets";
import { findsIn, type Visitor } from "../secrets/visitor";
import { needsContext } from "./data";
import { endOfNumber, endOfString, read } from "./json-tokens";

/** Stands for the content of what was left out. It is white space, so the outline is still JSON. */
const GAP = "\t \t\t  \t";
const SHORTEST_TEXT = 2000;
const LITERAL = /true|false|null/y;

/** An open object or array. */
interface Container {
  readonly start: number;
  /** How many gaps there were before it. */
  readonly gapsBefore: number;
  /** `some` of it must be visited, or `all` of it, as under `headers`. */
  needed: "none" | "some" | "all";
}

/**
 * The contents of the outermost containers that need no visit. Throws if the text is no piece of JSON.
 * @param spans Parts of the text that need one in any case.
 */
function findGaps(text: string, secrets: KnownSecrets, spans: Span[]): Span[] {
  const known = spans.toSorted((a, b) => b[0] - a[0]);
  const gaps: Span[] = [];
  const above: Container[] = [];
  // A piece of a longer text starts inside containers that it does not open.
  let container: Container = { start: 0, gapsBefore: 0, needed: "some" };
  let key = "";
  let knownUpTo = 0;

  const isOfNote = (value: string): boolean =>
    findsIn(value, "text", findInField(key, value), secrets).length > 0 ||
    secrets.matchesIn(value).length > 0 ||
    value.includes("\x1b");

  for (let start = 0, end = 1; start < text.length; start = end++) {
    const character = text[start] ?? "";
    let isNeeded = false;
    if (character === '"') {
      end = endOfString(text, start);
      if (end > text.length) throw new SyntaxError("A string has no end.");
      const value = read(text.slice(start, end));
      let next = end;
      while (text.charCodeAt(next) <= 32) next++;
      if (text[next] === ":") {
        key = value;
        isNeeded = findWebTokens(key).length > 0 || secrets.matchesIn(key).length > 0;
      } else if (needsContext(key, value)) container.needed = "all";
      else isNeeded = isOfNote(value);
    } else if (character === "{" || character === "[") {
      above.push(container);
      container = { start, gapsBefore: gaps.length, needed: mayTell(key) ? "all" : "none" };
      // The items of an array stand under its name.
      if (character === "{") key = "";
    } else if (character === "}" || character === "]") {
      const outer = above.pop();
      if (container.needed !== "some") gaps.length = container.gapsBefore;
      if (container.needed === "none") gaps.push([container.start + 1, start]);
      else isNeeded = true;
      container = outer ?? { start, gapsBefore: gaps.length, needed: "some" };
      key = "";
    } else if (character === "-" || (character >= "0" && character <= "9")) {
      end = Math.max(end, endOfNumber(text, start));
      isNeeded = kindOfField(key) === "named" || secrets.matchesIn(text.slice(start, end)).length > 0;
    } else if (character > " " && character !== "," && character !== ":") {
      LITERAL.lastIndex = start;
      if (!LITERAL.test(text)) throw new SyntaxError("This is no JSON.");
      end = LITERAL.lastIndex;
    }
    while (known.length > 0 && (known.at(-1)?.[0] ?? 0) < end) knownUpTo = Math.max(knownUpTo, known.pop()?.[1] ?? 0);
    if ((isNeeded || start < knownUpTo) && container.needed === "none") container.needed = "some";
  }
  return gaps;
}

/** The gaps of the texts that were learnt from, by their digests, so that masking need not look for them again. */
const remembered = new WeakMap<KnownSecrets, Map<string, Int32Array>>();
const MOST_REMEMBERED = 2000;

function overlap(gaps: Span[], spans: Span[]): boolean {
  let next = 0;
  return spans
    .toSorted((a, b) => a[0] - b[0])
    .some(([start, end]) => {
      while ((gaps[next]?.[1] ?? Infinity) <= start) next++;
      return (gaps[next]?.[0] ?? Infinity) < end;
    });
}

function gapsIn(text: string, visitor: Visitor): Span[] {
  const { secrets } = visitor;
  const cache = remembered.get(secrets) ?? new Map<string, Int32Array>();
  remembered.set(secrets, cache);
  // The gaps depend on these secrets, and on no found one.
  const key = createHash("sha1")
    .update(JSON.stringify([secrets.listed.length, ...secrets.typed]))
    .update(text, "latin1")
    .digest("base64");
  if (visitor.learn) {
    const gaps = findGaps(text, secrets, secrets.matchesIn(text));
    if (cache.size >= MOST_REMEMBERED) cache.clear();
    cache.set(key, Int32Array.from(gaps.flat()));
    return gaps;
  }
  const [known, ends] = [secrets.spansIn(text), cache.get(key)];
  const gaps =
    ends && Array.from({ length: ends.length / 2 }, (_, at): Span => [ends[2 * at] ?? 0, ends[2 * at + 1] ?? 0]);
  return gaps && !overlap(gaps, known) ? gaps : findGaps(text, secrets, known);
}

/** Gives what `visit(text)` would, but shows it only the outline of a large JSON text. */
export function visitOutline(text: string, visitor: Visitor, visit: (text: string) => string): string {
  if (text.length < SHORTEST_TEXT || text.includes(GAP)) return visit(text);
  let gaps: Span[];
  try {
    gaps = gapsIn(text, visitor);
  } catch {
    return visit(text);
  }
  const ends = [0, ...gaps.map(([, end]) => end)];
  const outline = ends.map((end, index) => text.slice(end, gaps[index]?.[0])).join(GAP);
  const visited = visit(outline);
  if (visited === outline) return text;
  const parts = visited.split(GAP);
  // A pattern of the user's has matched a gap.
  if (parts.length !== ends.length) return visit(text);
  return parts.map((part, index) => part + text.slice(...(gaps[index] ?? [0, 0]))).join("");
}
