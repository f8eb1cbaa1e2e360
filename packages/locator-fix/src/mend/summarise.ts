import { relative, sep } from "node:path";
import type { BrokenLink } from "@pomkit/locator-doctor/internal";
import { createTwoFilesPatch } from "diff";
import type { FixEdit, FixResult, LeftAlone } from "../result";
import type { RunReport, TestReport } from "../run/results";
import { placeOf } from "../source/project";
import { Refusal } from "../source/refusal";
import { Ledger, type Mend } from "./ledger";

interface Runs {
  first: RunReport;
  last: RunReport;
  /** The latest result of each test. */
  tests: TestReport[];
  write: boolean;
}

const shortPath = (file: string): string => relative(process.cwd(), file).replaceAll(sep, "/");
const isFailed = ({ status }: TestReport): boolean => status === "failed";
const byPlace = (a: FixEdit | LeftAlone, b: FixEdit | LeftAlone): number =>
  a.file.localeCompare(b.file, "en") || a.line - b.line;

function diffOf(mends: Mend[]): string {
  const patches = Ledger.textsWith(mends).map(([{ path, original }, text]) => {
    const [name, mark] = [shortPath(path), original.hasByteOrderMark ? "\ufeff" : ""];
    const patch = createTwoFilesPatch(
      `a/${name}`,
      `b/${name}`,
      mark + original.text,
      mark + text,
      undefined,
      undefined,
      { context: 1 },
    );
    return patch.slice(patch.indexOf("--- "));
  });
  return patches.sort().join("");
}

function leftAlone(link: BrokenLink, refusal: Refusal, test: TestReport, place = refusal.place): LeftAlone {
  const { reason, message } = refusal;
  const { file, line } = place ?? link.source ?? link.stack[0] ?? test.place;
  const suggestion = reason === "otherPage" || reason === "notTheLocator" ? undefined : link.suggestion?.code;
  return { file: shortPath(file), line, path: link.path, reason, message, suggestion, tests: [test.title] };
}

function withoutLocator({ place, error = "", isDiagnosed, title }: TestReport): LeftAlone {
  const message = `${isDiagnosed ? "Its locator is not broken" : "No broken locator was found"}. ${error.replace(/^Error: /, "")}`;
  return { file: shortPath(place.file), line: place.line, reason: "notTheLocator", message, tests: [title] };
}

function leftIn(ledger: Ledger, tests: TestReport[], write: boolean): LeftAlone[] {
  const isMended = (link: BrokenLink): boolean =>
    ledger.all.some(
      (mend) =>
        mend.link.path === link.path && mend.link.owner === link.owner && mend.link.source?.line === link.source?.line,
    );
  const entries = tests.filter(isFailed).flatMap((test) => {
    const tried = ledger.all.filter((mend) => mend.tests.has(test.id));
    const takenBack = tried.flatMap(({ refusal, link, ...found }) =>
      refusal && !link.isAhead ? [leftAlone(link, refusal, test, placeOf(found))] : [],
    );
    const refused = (ledger.refused.get(test.id) ?? []).filter(({ link }) => !isMended(link));
    const explained = [...takenBack, ...refused.map(({ link, refusal }) => leftAlone(link, refusal, test))];
    const [link] = test.links;
    if (explained.length > 0 || (link && !write)) return explained;
    return link ? [leftAlone(link, new Refusal("noSuggestion", `${link.explanation}.`), test)] : [withoutLocator(test)];
  });
  const merged = new Map<string, LeftAlone>();
  for (const entry of entries) {
    const key = JSON.stringify([entry.file, entry.line, entry.path, entry.message]);
    merged.set(key, { ...entry, tests: [...(merged.get(key)?.tests ?? []), ...entry.tests] });
  }
  return [...merged.values()].sort(byPlace);
}

export function summarise(ledger: Ledger, { first, last, tests, write }: Runs): FixResult {
  const titles = new Map(tests.map(({ id, title }) => [id, title]));
  const edits = ledger.kept.map((mend): FixEdit => {
    const { file, line } = placeOf(mend);
    const { link, suggestion } = mend;
    return {
      file: shortPath(file),
      line,
      path: link.path,
      from: link.code,
      to: suggestion.code,
      confidence: suggestion.confidence,
      written: write,
      tests: [...mend.tests.keys()].map((id) => titles.get(id) ?? id),
    };
  });
  // Only a file that someone else changed meanwhile can keep an edit that was refused.
  const stuck = ledger.all.filter(({ refusal, file, rewrite }) => refusal && file.holds(rewrite)).map(placeOf);
  const notTakenBack = stuck.map(
    ({ file, line }) =>
      `${shortPath(file)} changed during the run, so the edit at line ${line} could not be taken back.`,
  );
  return {
    version: 1,
    passed:
      last.passed && stuck.length === 0 && tests.every(({ status }) => status === "passed" || status === "skipped"),
    failed: { before: first.tests.filter(isFailed).length, after: tests.filter(isFailed).length },
    edits: edits.sort(byPlace),
    left: leftIn(ledger, tests, write),
    diff: diffOf(ledger.kept),
    errors: [...last.errors, ...notTakenBack],
  };
}
