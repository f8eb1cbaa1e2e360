import { locate, type Chain, type LocatorTree } from "@pomkit/locator-registry/core";
import { checkOptions, PomkitError, type CallSite } from "@pomkit/runtime";
import { chainsOf, isMarked, lastOf } from "../locators/chains";
import { asOneStep, Probe } from "../page/probe";
import { treeOfAny } from "../page/tree";
import { sorted, VERSION, type LocatorMemory, type LocatorRecord } from "./format";
import { toRecord } from "./record";
import { sightOne } from "./sighting";
import type { RememberOptions } from "./remember";

const DEFAULT_TIMEOUT = 30_000;

async function recordOf(probe: Probe, tree: LocatorTree, chain: Chain, below?: Chain): Promise<LocatorRecord[]> {
  const locator = locate(tree.root(), chain);
  const sight = (matches: typeof locator): Promise<string | undefined> =>
    probe.ask(matches, (all) => all.evaluateAll(sightOne, isMarked(chain, "many")));
  let sighting = await sight(locator);
  // A parent may have several matches that its children narrow down or, under `locateOnlyVisible`, no size.
  if (sighting === undefined && below && (await probe.countParent(locator)) > 0) {
    const holder = locator.filter({ has: locate(locator.page(), below.slice(chain.length)) });
    sighting = (await sight(holder)) ?? (await sight(holder.filter({ visible: false })));
  }
  const record = sighting === undefined ? undefined : toRecord(sighting, { tree, chain });
  return record ? [record] : [];
}

/** The body of `remember`, which is loaded on its first call. */
export async function runRemember(caller: CallSite, target: unknown, options: RememberOptions): Promise<LocatorMemory> {
  checkOptions("remember()", options, ["timeout"]);
  const tree = treeOfAny(target, "remember()", caller);
  const probe = new Probe(caller, options.timeout ?? DEFAULT_TIMEOUT);
  const chains = chainsOf(tree);
  const children = new Map(chains.toReversed().map((chain) => [chain.at(-2)?.name, chain]));
  const records = await asOneStep(`Remember ${tree.label}`, caller, () =>
    Promise.all(
      chains.map((chain) =>
        recordOf(probe, tree, chain, children.get(lastOf(chain).name)).catch((error: unknown) => {
          // A path that Playwright refuses matches nothing. A page that is gone or silent is another matter.
          const isRefusal = !(error instanceof PomkitError && error.code === "POMKIT_TIMEOUT");
          if (isRefusal && /selector|xpath|frame/i.test(String(error))) return [];
          throw error;
        }),
      ),
    ),
  );
  return { version: VERSION, records: sorted(records.flat()) };
}
