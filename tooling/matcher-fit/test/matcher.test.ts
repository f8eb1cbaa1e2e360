// The matcher on stored facts, with no browser. These pages are in the fit, so the untuned half has the accuracy.
import { match, PROBABILITY } from "@pomkit/matcher";
import { expect, test } from "vitest";
import { searchesOn } from "../src/searches.js";
import { readPages, SMALL } from "../src/stored.js";

const cases = readPages(SMALL).map((page) => {
  const [stored] = page.searches;
  return [`${stored.title}, ${stored.record ? "with a" : "with no"} recording`, stored, page];
});

test.for(cases.filter(([, { truth }]) => truth.length > 0))("the first choice is right: %s", ([, stored, page]) => {
  expect(stored.truth).toContain(match(searchesOn(page)(stored)).choices[0]?.item.key);
});

test.for(cases.filter(([, { truth }]) => truth.length === 0))("no other element is likely: %s", ([, stored, page]) => {
  const probability = match(searchesOn(page)(stored)).choices[0]?.probability ?? 0;
  expect(probability).toBeLessThan(PROBABILITY.likely);
});

test.for(["sb-admin", "jsoneditor"])(
  "on %s, the probabilities add up to 1, and the choices are up to three different elements",
  (ui) => {
    for (const page of readPages(ui)) {
      const searchOf = searchesOn(page);
      for (const stored of page.searches.filter(({ isBroken, among }) => isBroken && !among)) {
        const { ranked, none, choices } = match(searchOf(stored));
        expect(ranked.reduce((sum, { probability }) => sum + probability, none)).toBeCloseTo(1);
        expect(choices.length).toBeLessThanOrEqual(3);
        const isWrapperOf = (one, other) => one.item === other.item.parent && one.item.text === other.item.text;
        expect(choices.filter((one) => choices.some((other) => isWrapperOf(one, other)))).toEqual([]);
      }
    }
  },
);
