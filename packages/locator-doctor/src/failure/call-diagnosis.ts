import type { BrokenLink, CallDiagnosis } from "@pomkit/fix-protocol";
import type { LocatorData } from "@pomkit/locator-data";
import type { Chain } from "@pomkit/locator-registry/core";
import { chainsOf, isMarked } from "../locators/chains";
import { examine } from "../diagnosis/examine";
import type { Examination } from "../diagnosis/types";
import { replaced } from "../locators/data";
import { namedElementsIn } from "../suggestions/elements";
import { brokenLinkOf, linkDiagnosisOf } from "./broken-links";
import type { Outcome } from "./examine-use";
import { snapshotOf, withoutValues } from "./snapshot";

const namesOf = (chain: Chain): string[] => chain.map(({ name }) => name);

/** An outcome as `pomkit-fix` gets it. */
export function callDiagnosisOf({ use, subject, lookup, verdict }: Outcome, rootDir: string): CallDiagnosis {
  /** By a link's choices, which stay the same array when the link is copied. */
  const examinations = new Map<BrokenLink["choices"], Examination>();
  const linkIn = (examination: Examination, chain: Chain): BrokenLink | undefined => {
    const [diagnosis, index = -1] = [linkDiagnosisOf(examination, use), examination.finding?.index];
    if (diagnosis) examinations.set(diagnosis.choices, examination);
    return diagnosis && index >= 0 ? brokenLinkOf(use, { ...subject, chain }, index, diagnosis, rootDir) : undefined;
  };
  const path = namesOf(lookup.chain);
  return {
    link: linkIn(verdict, subject.chain),
    path,
    otherPaths: () =>
      chainsOf(lookup.tree)
        .filter((chain) => !path.includes(chain.at(-1)?.name ?? "") && !isMarked(chain, "optional"))
        .map(namesOf),
    diagnose: async (names, replacements: ReadonlyMap<string, LocatorData>) => {
      const patch = (chain: Chain): Chain =>
        chain.map(({ name, definition }) => {
          const calls = replacements.get(name);
          return { name, definition: (calls && replaced(definition, calls, lookup.root)) ?? definition };
        });
      const tree = { ...lookup.tree, chain: (name?: string) => patch(lookup.tree.chain(name)) };
      const chain = names === path ? patch(lookup.chain) : tree.chain(names.at(-1));
      const examination = await examine({ ...lookup, tree, chain }).catch(() => undefined);
      return examination && linkIn(examination, chain);
    },
    elementsFor: async (link) => {
      const { chain = [], finding } = examinations.get(link.choices) ?? {};
      if (!finding) return undefined;
      const boxes = (finding.suggestions ?? []).map(({ element }) =>
        lookup.probe.ask(element, (it) => it.boundingBox({ timeout: 1000 })),
      );
      // What a step clicks is not inside the link's parent.
      const others = link.choices[0]?.step
        ? []
        : namedElementsIn({ ...lookup, chain: chain.slice(0, finding.index + 1) }).catch(() => []);
      return { choices: await Promise.all(boxes.map((box) => box.catch(() => null))), others: await others };
    },
    snapshot: async () => {
      const snapshot = await snapshotOf(lookup.probe, use.making.frame.page());
      return snapshot && withoutValues(snapshot);
    },
  };
}
