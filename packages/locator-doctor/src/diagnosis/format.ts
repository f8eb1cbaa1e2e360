import { relative } from "node:path";
import { formatDefinition, type Link } from "@pomkit/locator-registry/core";
import { lastOf } from "../chains";
import { columns, matches, plain } from "../text";
import { ROOT, type Examination, type Finding } from "./types";

function sourceOf({ definition }: Link): string {
  const source = definition.source?.();
  return source ? ` ${relative(process.cwd(), source.file)}:${source.line}` : "";
}

function explain(
  { chain, counts, incomplete }: Examination,
  { index, fault, detail = "", suggestions = [] }: Finding,
): string[] {
  const parent = chain[index]?.definition.portal ? undefined : chain[index - 1]?.name;
  const where = parent === undefined ? "on the page" : `inside ${parent}`;
  const offer = (first: string): string[] =>
    suggestions.map(({ code }, rank) => `${rank === 0 ? first : "Or"}: ${code}`);
  const nothing = incomplete ? "The search for a replacement was cut short" : `Nothing similar ${where}`;
  switch (fault) {
    case "missing":
      return suggestions.length > 0 ? offer(`Closest ${where}`) : [nothing];
    case "filtered":
      return [detail, ...offer(`Closest ${where}`)];
    case "ambiguous":
      return [`It has ${matches(counts[index] ?? 0)}, where one is needed`, ...offer("To pick one")];
    case "hidden":
      return ["It is there, but hidden"];
    case "outside":
      return [`It is there, but outside ${parent ?? "the root"}`, ...offer("To reach it")];
    case "inFrame":
      return [`It is there, but inside ${detail}`, ...offer("To reach it")];
    case "invalid":
      return [`Playwright refuses it: ${detail}`];
  }
}

/** The verdict comes first, because the terminal shows only the start of an attachment. */
export function formatExamination(examination: Examination): string {
  const { chain, counts, finding } = examination;
  const path = lastOf(chain).name;
  if (finding?.index === ROOT)
    return plain(`${path} is broken at its root, ${finding.detail ?? ""}, which has 0 matches`);
  const shown = chain.slice(0, (finding?.index ?? chain.length) + 1);
  const rows = shown.map((link, index) => [
    `  ${index === finding?.index ? "✗" : "✓"} ${link.name}`,
    formatDefinition(link.definition),
    matches(counts[index] ?? 0),
    index === finding?.index ? sourceOf(link) : "",
  ]);
  const verdict = finding
    ? [`${path} is broken at ${lastOf(shown).name}`, ...explain(examination, finding)]
    : [`${path} is not broken: it has ${matches(counts.at(-1) ?? 0)}`];
  return [...verdict.map(plain), ...columns(rows)].join("\n");
}
