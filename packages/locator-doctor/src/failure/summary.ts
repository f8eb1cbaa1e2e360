import { relative, resolve } from "node:path";
import type { TestCase } from "@playwright/test/reporter";
import { diagnosesIn, PROTOCOL_VERSION, type BrokenLink } from "@pomkit/fix-protocol";
import { printLink } from "@pomkit/locator-data";
import { counted } from "@pomkit/runtime";
import { plain } from "../results/text";

/** What is shown of a link. The blobs of earlier releases have it in this form. */
interface ShownLink extends Pick<BrokenLink, "owner" | "path" | "source" | "stack" | "fault" | "explanation"> {
  code: string;
  suggestion?: { code: string };
  doubt?: string;
}

/** The first version of the protocol whose links have their locators as data. */
const LOCATORS_AS_DATA = 3;

function shownLinksIn({ version, links }: { version: number; links: BrokenLink[] }): ShownLink[] {
  if (version < LOCATORS_AS_DATA)
    return (links as unknown as (ShownLink & { after: string[] })[]).filter(({ after }) => after.length === 0);
  const own = version <= PROTOCOL_VERSION ? links.filter(({ isBelowReplaced }) => !isBelowReplaced) : [];
  return own.map((link) => {
    const [isPlain, [first]] = [link.owner === undefined, link.choices];
    const suggestion = first && { code: printLink(first.locator, isPlain) };
    return { ...link, code: printLink(link.locator, isPlain), suggestion, doubt: link.redirect };
  });
}

interface Entry {
  link: ShownLink;
  /** The tests that it failed, or for a flaky link the attempts. */
  failures: Set<object>;
}

/** One line of source is one link, whichever page objects and parents it serves. */
const keyOf = ({ source, owner, path, code, fault }: ShownLink): string =>
  JSON.stringify([fault, ...(source ? [source.file, source.line, code] : [owner, path])]);

function linesOf({ link, failures }: Entry, unit: string, rootDir: string): string[] {
  const { owner, path, code, source, stack, fault, explanation, suggestion, doubt } = link;
  const place = source ?? stack[0];
  const where = place ? `, ${relative(process.cwd(), resolve(rootDir, place.file))}:${place.line}` : "";
  // The explanation of a missing link is its suggestion.
  const offer = suggestion && fault !== "missing" ? [`Try: ${suggestion.code}`] : [];
  return [
    `  ${owner === undefined ? code : `${owner} ${path}`}${where}: ${counted(failures.size, unit)}`,
    ...[explanation, ...offer, ...(doubt === undefined ? [] : [doubt])].map((line) => `    ${line}`),
  ];
}

function sectionOf(tests: readonly TestCase[], isFlaky: boolean, rootDir: string): string[] {
  const entries = new Map<string, Entry>();
  for (const test of tests.filter((each) => each.outcome() === (isFlaky ? "flaky" : "unexpected"))) {
    for (const attempt of test.results) {
      for (const link of diagnosesIn(attempt.attachments)?.flatMap(shownLinksIn) ?? []) {
        if (!isFlaky && (link.fault === "gone" || link.fault === "late")) continue;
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
