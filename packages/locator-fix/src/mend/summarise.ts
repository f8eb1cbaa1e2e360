import { relative, sep } from "node:path";
import type { BrokenLink } from "@pomkit/locator-doctor/internal";
import { groupBy, isInFolder } from "@pomkit/runtime";
import { createTwoFilesPatch } from "diff";
import type { FixEdit, FixResult, LeftAlone } from "../result";
import type { RunReport, TestReport } from "../run/results";
import { strategyOfCode } from "../source/parts";
import { placeOf, shortPath } from "../source/project";
import { Refusal } from "../source/refusal";
import { isExposedBy } from "./judge";
import { textsWith, type Ledger } from "./ledger";
import { unreachedCopies } from "./unreached";

interface Runs {
  first: RunReport;
  last: RunReport;
  /** The latest result of each test. */
  tests: TestReport[];
  write: boolean;
}

const CUT_SHORT = "Its wait was cut short, since another test had waited for it in full.";

const isFailed = ({ status }: TestReport): boolean => status === "failed";
const byPlace = (a: FixEdit | LeftAlone, b: FixEdit | LeftAlone): number =>
  a.file.localeCompare(b.file, "en") || a.line - b.line;

/** From the working folder. `git apply` takes no path that leaves it, so a diff that would is from the project's root. */
function diffOf({ kept, project }: Ledger): string {
  const texts = textsWith(kept);
  const folder = texts.every(([{ path }]) => isInFolder(process.cwd(), path)) ? process.cwd() : project.folder;
  const patches = texts.map(([{ path, original }, text]) => {
    const [name, mark] = [relative(folder, path).replaceAll(sep, "/"), original.hasByteOrderMark ? "\ufeff" : ""];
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

function leftAlone(link: BrokenLink, { reason, message, place }: Refusal, test: TestReport): LeftAlone {
  const { file, line } = place ?? link.source ?? link.stack[0] ?? test.place;
  const suggestion = reason === "otherPage" || reason === "notTheLocator" ? undefined : link.suggestion?.code;
  const whole = link.passage === "cutShort" ? `${message} ${CUT_SHORT}` : message;
  return { file: shortPath(file), line, path: link.path, reason, message: whole, suggestion, tests: [test.title] };
}

function withoutLocator({ place, error = "", isDiagnosed, title }: TestReport, isExposed: boolean): LeftAlone {
  const start = isExposed
    ? "A check that was mended with its locator fails"
    : isDiagnosed
      ? "Its locator is not broken"
      : "No broken locator was found";
  const message = `${start}. ${error.replace(/^Error: /, "")}`;
  return { file: shortPath(place.file), line: place.line, reason: "notTheLocator", message, tests: [title] };
}

function leftBy(ledger: Ledger, test: TestReport, write: boolean): LeftAlone[] {
  const isExposed = ledger.kept.some((change) => isExposedBy(change, test));
  const links = test.links.filter((link) => !link.isAhead && !(isExposed && ledger.isEdited(link)));
  const entries = links.flatMap((link) => {
    const refusal = ledger.isEdited(link) ? undefined : ledger.plan.refusalOf(link);
    if (!refusal && !write && link.passage !== "cutShort") return [];
    return leftAlone(link, refusal ?? new Refusal("noSuggestion", `${link.explanation}.`), test);
  });
  // A test that went on past every broken link can still fail on something else.
  const hasOtherError =
    links.every(({ passage }) => passage === "wentOn") && (links.length === 0 || test.error !== undefined);
  return hasOtherError ? [...entries, withoutLocator(test, isExposed)] : entries;
}

function copiesIn({ kept, project, evidence }: Ledger): LeftAlone[] {
  return kept
    .flatMap((change) => unreachedCopies(project, change, evidence))
    .map((copy) => ({
      file: shortPath(copy.file.path),
      line: placeOf(copy).line,
      path: strategyOfCode(copy.of.code),
      reason: "severalPlaces",
      message: "It spells a link that is mended elsewhere, but no test reached it.",
      suggestion: strategyOfCode(copy.of.suggestion?.code ?? ""),
      tests: [],
    }));
}

export function summarise(ledger: Ledger, { first, last, tests, write }: Runs): FixResult {
  const titles = new Map(tests.map(({ id, title }) => [id, title]));
  const edits = ledger.kept.flatMap(({ mends, isSure }) =>
    [...mends.values()].map((mend): FixEdit => ({
      file: shortPath(mend.file.path),
      line: placeOf(mend).line,
      path: mend.link.path,
      from: mend.link.code,
      to: mend.to,
      confidence: isSure ? "sure" : "likely",
      written: write,
      tests: [...mend.tests].map((id) => titles.get(id) ?? id),
    })),
  );
  const entries = [...tests.filter(isFailed).flatMap((test) => leftBy(ledger, test, write)), ...copiesIn(ledger)];
  const left = groupBy(entries, ({ file, line, path, message }) => JSON.stringify([file, line, path, message])).map(
    (same) => ({ ...same[0], tests: [...new Set(same.flatMap((entry) => entry.tests))] }),
  );
  const stuck = ledger.stuck
    .map(placeOf)
    .map(
      ({ file, line }) =>
        `${shortPath(file)} changed during the run, so the edit at line ${line} could not be taken back.`,
    );
  return {
    version: 1,
    passed:
      last.passed && stuck.length === 0 && tests.every(({ status }) => status === "passed" || status === "skipped"),
    failed: { before: first.tests.filter(isFailed).length, after: tests.filter(isFailed).length },
    partial: first.partial,
    edits: edits.sort(byPlace),
    left: left.sort(byPlace),
    diff: diffOf(ledger),
    errors: [...last.errors, ...stuck],
  };
}
