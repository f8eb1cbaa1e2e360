// From stored facts to what the weights are fitted to.
import { candidatesOf, decide } from "@pomkit/matcher";
import { withChange } from "./changes.js";
import { seeded, shuffled } from "./random.js";
import { searchesOn } from "./searches.js";

/** What one example of each source counts for, with a recording and without. A real break gives four examples. */
const WEIGHTS = {
  real: [1, 1],
  small: [8, 8],
  generated: [1, 0.7],
  changed: [0.3, 0.2],
  removed: [0.3, 0.06],
  // A redesign changes far more elements than it removes.
  removedInRedesign: [0.06, 0.06],
};
/** About this many links of a page are broken at once. */
const AT_ONCE = 5;

/** The place of each feature in an example's rows. */
export const names = new Map();

function rowOf(groups) {
  const entries = groups.flatMap(Object.entries).filter(([, value]) => Number(value));
  for (const [name] of entries) if (!names.has(name)) names.set(name, names.size);
  return {
    places: Uint8Array.from(entries, ([name]) => names.get(name)),
    values: Float32Array.from(entries, ([, value]) => Number(value)),
  };
}

function examplesOn(page, source, viewsOf) {
  const searchOf = searchesOn(page);
  return page.searches.flatMap((stored) =>
    viewsOf(stored).map((view) => {
      const search = searchOf(stored, view);
      const candidates = candidatesOf(search);
      const items = candidates.map(({ item }) => item);
      return {
        ...view,
        source,
        name: stored.title ?? stored.path,
        weight: WEIGHTS[source][view.isRecorded ? 0 : 1],
        truth: stored.truth,
        isDoubtful: stored.isDoubtful,
        hasNone: search.among === undefined,
        rows: candidates.map(({ features }) => rowOf(features)),
        rights: items.map(({ key }) => stored.truth.includes(key)),
        // Only the breaks that are reported keep their pages in memory.
        decide: source === "real" && decideOn(search, items),
      };
    }),
  );
}

const decideOn = (search, items) => (scores) =>
  decide(
    search,
    items.map((item, at) => ({ item, score: scores[at] })),
  );

export const smallExamples = (pages) =>
  pages.flatMap((page) => examplesOn(page, "small", ({ record }) => [{ isRecorded: record !== undefined }]));

export const generatedExamples = (pages) =>
  pages.flatMap((page) => examplesOn(page, "generated", () => [{ isRecorded: true }, { isRecorded: false }]));

/** A UI's real breaks, and made-up ones for its other links. */
export function examplesOf(ui, pages) {
  const random = seeded(ui);
  const all = [true, false].flatMap((isRecorded) => [true, false].map((isPlain) => ({ isRecorded, isPlain })));
  const some = () => [true, false].map((isRecorded) => ({ isRecorded, isPlain: random() < 0.5 }));
  return pages.flatMap((page) => {
    const real = examplesOn({ ...page, searches: page.searches.filter(({ isBroken }) => isBroken) }, "real", () => all);
    const madeUp = ["changed", "removed"].flatMap((kind) => {
      const searches = shuffled(random, page.searches).filter(({ isBroken }) =>
        kind === "removed" ? random() < 0.6 : !isBroken,
      );
      const source = kind === "removed" && real.length > 0 ? "removedInRedesign" : kind;
      const groups = Array.from({ length: Math.ceil(searches.length / AT_ONCE) }, (_, at) =>
        searches.slice(at * AT_ONCE, (at + 1) * AT_ONCE),
      );
      return groups.flatMap((group) => examplesOn(withChange(kind, page, group, random), source, some));
    });
    return [...real, ...madeUp];
  });
}
