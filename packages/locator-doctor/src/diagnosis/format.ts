import { relative } from "node:path";
import { formatDefinition } from "@pomkit/locator-registry/core";
import { show, type SourceLocation } from "@pomkit/runtime";
import { lastOf } from "../locators/chains";
import { columns, matches, plain } from "../results/text";
import { ROOT, type Examination, type Finding } from "./types";

/** Playwright's terminal reporters show this many characters of an attachment. */
export const TERMINAL_LENGTH = 300;
const MIN_NAME = 40;

const placeOf = ({ file, line }: SourceLocation): string => `${relative(process.cwd(), file)}:${line}`;

function nameOf({ chain, isPlain }: Examination, index: number): string | undefined {
  const link = chain[index];
  return link && (isPlain ? formatDefinition(link.definition) : link.name);
}

/** Where a missing element may be, or where `pomkit-fix` has looked for it. */
export function closedIn({ closedOpeners = [], hasLookedInside }: Finding): string[] {
  const all = new Intl.ListFormat("en", { type: hasLookedInside ? "conjunction" : "disjunction" }).format(
    closedOpeners,
  );
  if (all === "") return [];
  return [
    hasLookedInside
      ? `pomkit-fix opened ${all}, and did not find it`
      : `It may be behind ${all}, which ${closedOpeners.length > 1 ? "are" : "is"} closed`,
  ];
}

/** What is wrong, with the best suggestion. */
export function explain(examination: Examination, finding: Finding): string[] {
  const { chain, counts, incomplete, lastAction, cause } = examination;
  const { index, fault, detail = "", suggestions = [], removed, brokenText, flow } = finding;
  if (flow !== undefined) return [flow];
  if (brokenText !== undefined) return [`The page's text looks broken: ${show(brokenText)}`];
  const parent = chain[index]?.definition.portal ? undefined : nameOf(examination, index - 1);
  const where = parent === undefined ? "on the page" : `inside ${parent}`;
  const offer = (first: string): string[] => suggestions.slice(0, 1).map(({ code }) => `${first}: ${code}`);
  const nothing = cause
    ? `It is not ${where}`
    : removed
      ? `It is not on the page now: removed, or an earlier step no longer leads there${lastAction ? `. Last action: ${lastAction}` : ""}`
      : incomplete
        ? "The search for a replacement was cut short"
        : `Nothing similar ${where}`;
  switch (fault) {
    case "missing":
      return suggestions.length > 0 ? offer(`Closest ${where}`) : [nothing, ...closedIn(finding)];
    case "filtered":
      return [detail, ...offer(`Closest ${where}`), ...(removed ? [nothing] : [])];
    case "ambiguous":
      return [`It has ${matches(counts[index] ?? 0)}, where one is needed`, ...offer("To pick one")];
    case "hidden":
      return [`It is there, but hidden${detail && `. To open it, use ${detail}`}`, ...offer("Visible instead")];
    case "outside":
      return [`It is there, but outside ${parent ?? "the root"}`, ...offer("To reach it")];
    case "inFrame":
      return [`It is there, but inside ${detail}`, ...offer("To reach it")];
    case "invalid":
      return [`Playwright refuses it: ${detail}`];
    case "covered":
      return [`It is there, but behind ${detail}`];
    case "otherPage":
      return [`The browser is on ${detail}`];
  }
}

/** The start of a name goes first, since its end tells most. */
const shortened = (name: string, length: number): string =>
  name.length > length ? `…${name.slice(1 - Math.max(length, MIN_NAME))}` : name;

/** The link, the best suggestion and the link's place, within `room` characters if that can be done. */
function summaryOf(examination: Examination, finding: Finding, room: number): string[] {
  const { chain, usedAt } = examination;
  const link = nameOf(examination, finding.index) ?? "";
  const source = chain[finding.index]?.definition.source?.();
  const place = source ?? usedAt;
  const where = place ? [`${source ? "Defined" : "Used"} at ${placeOf(place)}`] : [];
  const isInnocent = finding.fault === "covered" || finding.fault === "otherPage" || examination.cause !== undefined;
  const main = explain(examination, finding);
  const others = finding.suggestions?.slice(1).map(({ code }) => `Or: ${code}`) ?? [];
  const full = [
    `${lastOf(chain).name} ${isInnocent ? "cannot be reached" : "is broken"}${link === lastOf(chain).name ? "" : ` at ${link}`}`,
    ...main,
    ...where,
  ];
  if (full.join("\n").length <= room) return [...full, ...others];

  const best = finding.suggestions?.[0]?.code;
  const rest = best === undefined ? [...where, ...main] : [...where, `Try: ${best}`];
  const verb = isInnocent ? " cannot be reached" : " is broken";
  const name = shortened(link, room - verb.length - rest.join("\n").length - 1);
  return [name + verb, ...rest, ...others, ...(best === undefined ? [] : main.slice(0, -1))];
}

/** The summary comes first, because the terminal shows only the start of an attachment. */
export function formatExamination(examination: Examination, room = TERMINAL_LENGTH): string {
  const { chain, counts, finding, isPlain, explanation, cause, notes = [] } = examination;
  const path = lastOf(chain).name;
  if (finding?.index === ROOT)
    return plain(`${path} is broken at its root, ${finding.detail ?? ""}, which has 0 matches`);
  const rows = chain
    .slice(0, (finding?.index ?? chain.length) + 1)
    .map((link, index) => [
      `  ${index === finding?.index ? "✗" : "✓"} ${nameOf(examination, index) ?? ""}`,
      ...(isPlain ? [] : [formatDefinition(link.definition)]),
      matches(counts[index] ?? 0),
    ]);
  const verdict = finding
    ? summaryOf(examination, finding, room - (cause ? cause.message.length + 1 : 0))
    : [`${path} is not broken: it has ${matches(counts.at(-1) ?? 0)}`];
  return [
    ...[...(cause ? [cause.message] : []), ...verdict, ...(explanation ? [explanation] : []), ...notes].map(plain),
    ...columns(rows),
  ].join("\n");
}
