import { formatDefinition, type HasLocatorTree } from "@pomkit/locator-registry/core";
import { CallSite } from "@pomkit/runtime";
import { isMarked, lastOf } from "../chains";
import { asOneStep, Probe, treeOf } from "../probe";
import { printable } from "../text";
import { blame } from "./blame";
import { withSuggestions } from "./examine";
import { formatExamination } from "./format";
import type { Diagnosis } from "./types";

const DEFAULT_TIMEOUT = 10_000;

/** A page object's or a registry's own paths. For anything else, any string. */
type PathIn<Target> = Target extends { getLocator: (path: infer Path) => unknown } ? Path & string : string;

/**
 * Says which link of a path is broken on the page right now, and what is there instead. A query or a component needs
 * no path.
 *
 * @example
 * const { brokenAt, suggestions } = await diagnose(loginPage, "main.form@login.input@user");
 */
export async function diagnose<Target extends HasLocatorTree>(
  target: Target,
  path?: PathIn<Target>,
  options: { timeout?: number } = {},
): Promise<Diagnosis> {
  const caller = new CallSite(diagnose);
  const tree = treeOf(target, "diagnose()", caller);
  const chain = tree.chain(path);
  const patient = { probe: new Probe(caller, options.timeout ?? DEFAULT_TIMEOUT), tree, root: tree.root(), chain };
  const examination = await asOneStep(`Diagnose ${lastOf(chain).name}`, caller, async () => {
    const verdict = await blame(patient);
    const isExpected = verdict.finding?.fault === "ambiguous" && isMarked(chain, "many");
    return isExpected ? { ...verdict, finding: undefined } : withSuggestions(patient, verdict);
  });
  const { counts, finding } = examination;
  const links = chain.map(({ name, definition }, index) => ({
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
    links,
    suggestions: finding?.suggestions ?? [],
  };
  return printable(diagnosis, () => formatExamination(examination));
}
