import { formatDefinition } from "@pomkit/locator-registry/core";
import { warnOfUnknownOptions, type CallSite } from "@pomkit/runtime";
import { isMarked, lastOf } from "../locators/chains";
import { suggestionOf } from "../results/finding";
import { checkMemory } from "../memory/source";
import { asOneStep, Probe } from "../page/probe";
import { treeOfAny } from "../page/tree";
import { printingAs } from "../results/text";
import { blame } from "./blame";
import { withCause } from "./causes";
import type { DiagnoseOptions } from "./diagnose";
import { withSuggestions } from "./examine";
import { formatExamination } from "./format";
import type { Diagnosis } from "./types";

const DEFAULT_TIMEOUT = 10_000;

/** The body of `diagnose`, which is loaded on its first call. */
export async function runDiagnosis(
  caller: CallSite,
  target: unknown,
  path: string | undefined,
  options: DiagnoseOptions,
): Promise<Diagnosis> {
  warnOfUnknownOptions("diagnose()", options, ["timeout", "memory"]);
  checkMemory("diagnose()", options.memory);
  const tree = treeOfAny(target, "diagnose()", caller);
  const chain = tree.chain(path);
  const lookup = {
    probe: new Probe(caller, options.timeout ?? DEFAULT_TIMEOUT),
    tree,
    root: tree.root(),
    chain,
    memory: options.memory,
  };
  const examination = await asOneStep(`Diagnose ${lastOf(chain).name}`, caller, async () => {
    const verdict = await blame(lookup);
    const isExpected = verdict.finding?.fault === "ambiguous" && isMarked(chain, "many");
    if (isExpected || !verdict.finding) return { ...verdict, finding: undefined };
    return withCause(lookup, await withSuggestions(lookup, verdict));
  });
  const { counts, finding } = examination;
  const links = examination.chain.map(({ name, definition }, index) => ({
    path: name,
    code: formatDefinition(definition),
    count: counts[index] ?? 0,
    source: definition.source?.(),
  }));
  const brokenAt = finding && (chain[finding.index]?.name ?? finding.detail);
  const diagnosis = {
    path: lastOf(chain).name,
    brokenAt,
    fault: finding?.fault,
    removed: finding?.removed ?? false,
    ...(examination.cause && { cause: examination.cause }),
    links,
    suggestions: finding?.suggestions?.map(suggestionOf) ?? [],
  };
  return printingAs(diagnosis, () => formatExamination(examination));
}
