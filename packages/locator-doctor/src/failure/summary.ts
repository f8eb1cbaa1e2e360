import { relative, resolve } from "node:path";
import type { TestCase } from "@playwright/test/reporter";
import { counted } from "@pomkit/runtime";
import { plain } from "../text";
import { brokenLinksIn, type BrokenLink } from "./record";

interface Entry {
  link: BrokenLink;
  tests: Set<TestCase>;
}

/** One line of source is one link, whichever page objects and parents it serves. */
const keyOf = ({ source, owner, path, code, fault }: BrokenLink): string =>
  JSON.stringify([fault, ...(source ? [source.file, source.line, code] : [owner, path])]);

function linesOf({ link, tests }: Entry, rootDir: string): string[] {
  const { owner, path, code, source, stack, explanation, suggestion } = link;
  const place = source ?? stack[0];
  const where = place ? `, ${relative(process.cwd(), resolve(rootDir, place.file))}:${place.line}` : "";
  const offer = suggestion && !explanation.includes(suggestion.code) ? [`Try: ${suggestion.code}`] : [];
  return [
    `  ${owner === undefined ? code : `${owner} ${path}`}${where}: ${counted(tests.size, "test")}`,
    ...[explanation, ...offer].map((line) => `    ${line}`),
  ];
}

/** One entry for each link that failed a test for good, the costliest first. `undefined` if there is none. */
export function formatBrokenLinks(tests: Iterable<TestCase>, rootDir: string): string | undefined {
  const entries = new Map<string, Entry>();
  for (const test of tests) {
    const attempts = test.outcome() === "unexpected" ? test.results : [];
    for (const link of attempts.flatMap(({ attachments }) => brokenLinksIn(attachments) ?? [])) {
      if (link.after.length > 0) continue;
      const entry = entries.get(keyOf(link)) ?? { link, tests: new Set() };
      entries.set(keyOf(link), entry);
      entry.tests.add(test);
    }
  }
  if (entries.size === 0) return undefined;
  const sorted = [...entries].sort(([a, one], [b, other]) => other.tests.size - one.tests.size || (a < b ? -1 : 1));
  const lines = sorted.flatMap(([, entry]) => linesOf(entry, rootDir));
  return [`Broken locators: ${entries.size}`, ...lines].map(plain).join("\n");
}
