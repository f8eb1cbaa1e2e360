import { relative, resolve } from "node:path";
import type { TestCase } from "@playwright/test/reporter";
import { counted } from "@pomkit/runtime";
import { diagnosesIn, type BrokenLink } from "../protocol";
import { plain } from "../text";

interface Entry {
  link: BrokenLink;
  /** The tests that it failed, or for a flaky link the attempts. */
  failures: Set<object>;
}

/** One line of source is one link, whichever page objects and parents it serves. */
const keyOf = ({ source, owner, path, code, fault }: BrokenLink): string =>
  JSON.stringify([fault, ...(source ? [source.file, source.line, code] : [owner, path])]);

function linesOf({ link, failures }: Entry, unit: string, rootDir: string): string[] {
  const { owner, path, code, source, stack, explanation, suggestion, doubt } = link;
  const place = source ?? stack[0];
  const where = place ? `, ${relative(process.cwd(), resolve(rootDir, place.file))}:${place.line}` : "";
  const offer = suggestion && !explanation.includes(suggestion.code) ? [`Try: ${suggestion.code}`] : [];
  return [
    `  ${owner === undefined ? code : `${owner} ${path}`}${where}: ${counted(failures.size, unit)}`,
    ...[explanation, ...offer, ...(doubt === undefined ? [] : [doubt])].map((line) => `    ${line}`),
  ];
}

function sectionOf(tests: readonly TestCase[], isFlaky: boolean, rootDir: string): string[] {
  const entries = new Map<string, Entry>();
  for (const test of tests.filter((each) => each.outcome() === (isFlaky ? "flaky" : "unexpected"))) {
    for (const attempt of test.results) {
      // The blobs of the release before are version 1, which has all that is shown here.
      const records = diagnosesIn(attempt.attachments)?.filter(({ version }) => version === 1 || version === 2) ?? [];
      for (const link of records.flatMap(({ links }) => links)) {
        if (link.after.length > 0 || (!isFlaky && (link.fault === "gone" || link.fault === "late"))) continue;
        const entry = entries.get(keyOf(link)) ?? { link, failures: new Set() };
        entries.set(keyOf(link), entry);
        entry.failures.add(isFlaky ? attempt : test);
      }
    }
  }
  if (entries.size === 0) return [];
  const sorted = [...entries].sort(
    ([a, one], [b, other]) => other.failures.size - one.failures.size || (a < b ? -1 : 1),
  );
  const lines = sorted.flatMap(([, entry]) => linesOf(entry, isFlaky ? "failed attempt" : "test", rootDir));
  return [[`${isFlaky ? "Flaky" : "Broken"} locators: ${entries.size}`, ...lines].map(plain).join("\n")];
}

/**
 * One entry for each link that failed a test for good, and then for each that failed an attempt before a retry passed.
 * The costliest come first. `undefined` if there is none.
 */
export function formatBrokenLinks(tests: Iterable<TestCase>, rootDir: string): string | undefined {
  const all = [...tests];
  return [...sectionOf(all, false, rootDir), ...sectionOf(all, true, rootDir)].join("\n\n") || undefined;
}
