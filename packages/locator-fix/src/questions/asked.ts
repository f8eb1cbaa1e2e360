import { createHash } from "node:crypto";
import { doubtsFor, type BrokenLink, type Choice, type Doubt } from "@pomkit/fix-protocol";
import { keyOf, keyOfParents } from "@pomkit/locator-data";
import { groupBy } from "@pomkit/runtime";
import { originKey, type Break } from "../plan/evidence";
import type { Proposal } from "../plan/propose";
import { keyOfSolution, solutionOf, type Solution } from "../plan/solution";
import { placeOf } from "../source/project";

/** A question, with all the broken links that it is about. */
export interface Asked {
  id: string;
  /** The one that is shown. */
  link: Break;
  members: Break[];
  /** Those of the link's choices that can be written in its place. */
  choices: Choice[];
}

/** A person needs only the changes. A doubt about the match is the reason where there is no other. */
function doubtsToShow(choice: Choice, { purpose }: BrokenLink): Doubt[] {
  const doubts = doubtsFor(choice, purpose);
  const changes = doubts.filter(({ kind }) => kind === "change");
  return changes.length > 0 ? changes : doubts;
}

export function whyOf(link: BrokenLink): string {
  const [first] = link.choices;
  const start = first && (first.step || link.fault === "missing") ? [] : [`${link.explanation}.`];
  const end = first && link.searched !== undefined ? [`${link.searched}.`] : [];
  return [...start, ...(first ? doubtsToShow(first, link).map(({ why }) => why) : []), ...end].join(" ");
}

/** The same for links that meet the same change on the same page. */
export function topicOf({ locator, above, choices: [first], page }: BrokenLink): string {
  return JSON.stringify([
    first ? keyOfSolution({ locator }, solutionOf(first)) : [keyOfParents(above), keyOf(locator)],
    page,
  ]);
}

/** In letters and digits that cannot be taken for one another, and starting with a letter. */
function idOf(link: Break, choices: readonly Choice[]): string {
  const LETTERS = "abcdefghjkmnpqrstuvwxyz";
  // A number in an element's text, such as the time, may be another in the next run.
  const facts = [
    topicOf(link),
    keyOf(link.locator),
    choices.map(({ locator, now }) => [keyOf(locator), now.replace(/\d+/g, "")]),
  ];
  const digest = createHash("sha256").update(JSON.stringify(facts)).digest().subarray(0, 6);
  return Array.from(digest, (byte, index) => (index % 3 === 2 ? 2 + (byte % 8) : LETTERS[byte % LETTERS.length])).join(
    "",
  );
}

/** Groups the values that share any of their keys. */
function connected<Value>(values: readonly Value[], keysOf: (value: Value) => string[]): Value[][] {
  const parents = new Map<string, string>();
  const rootOf = (key: string): string => {
    const parent = parents.get(key);
    return parent === undefined ? key : rootOf(parent);
  };
  const keyed = values.map((value) => ({ value, keys: keysOf(value) }));
  for (const { keys } of keyed) {
    const [root = "", ...others] = keys.map(rootOf);
    for (const other of others) if (other !== root) parents.set(other, root);
  }
  return groupBy(keyed, ({ keys: [first = ""] }) => rootOf(first)).map((group) => group.map(({ value }) => value));
}

/** One change is one question, however many tests, lines and pages it touches. */
export function questionsAbout(
  links: readonly Break[],
  propose: (link: Break, solution: Solution) => Proposal,
): Asked[] {
  const groups = connected(links, (link) => {
    const [first] = link.choices;
    if (!first) return [topicOf(link), originKey(link)];
    const rename = keyOfSolution(link, solutionOf(first));
    const { mend } = propose(link, solutionOf(first));
    return [
      topicOf(link),
      JSON.stringify([rename, link.was, first.now]),
      rename + String(mend?.key),
      // A line takes only one edit, even if a test that flaked saw other choices on that page.
      ...(mend ? [JSON.stringify([placeOf(mend), keyOf(link.locator), link.page])] : []),
    ];
  });
  return groups.map((members) => {
    const topics = groupBy(members, topicOf);
    const most = Math.max(...topics.map(({ length }) => length));
    // The link that is shown has the choice that most tests saw, whichever test came first.
    const orderOf = (link: Break): string => JSON.stringify([link.page, link.locator, link.choices, link.purpose]);
    const link = topics
      .filter(({ length }) => length === most)
      .flat()
      .reduce((best, each) => (orderOf(each) < orderOf(best) ? each : best));
    const choices = link.choices.filter((choice) => !propose(link, solutionOf(choice)).refusal).slice(0, 3);
    return { id: idOf(link, choices), link, members, choices };
  });
}
