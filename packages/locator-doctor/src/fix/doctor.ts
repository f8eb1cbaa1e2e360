// The doctor's side of the interface to the code that `pomkit-fix` runs in a worker.
import { createRequire } from "node:module";
import type { Selectors, WorkerInfo } from "@playwright/test";
import type { Doctor, FixWorker, LiveLink, Replace, StartWorker, WorkerOrder } from "@pomkit/fix-protocol";
import { isAnyFrame, isLocator, locate, scopeOf } from "@pomkit/locator-registry/core";
import { CallSite } from "@pomkit/runtime";
import { isMarked, lastOf } from "../locators/chains";
import { attachLinks, brokenLinkOf } from "../failure/broken-links";
import { callDiagnosisOf } from "../failure/call-diagnosis";
import { lastSeenIn } from "../failure/call-log";
import { examineUse } from "../failure/examine-use";
import { revisedSubjectOf } from "../failure/revision";
import { placedLinkOf } from "../failure/link-facts";
import type { LocatorRecord } from "../memory/format";
import { loadMemory, memoryFolderOf } from "../memory/load";
import { pageKey } from "../memory/page-key";
import { toRecord } from "../memory/record";
import { recordingScript, sightOne } from "../memory/sighting";
import { isSameElement, recordKey } from "../memory/merge";
import type { Observer } from "../observer/observer";
import { makingOf, sentSelectorOf } from "../observer/private/locators";
import { refuseOtherActions, textOfFailure } from "../observer/private/messages";
import { layersOf, locatorOf, type Subject } from "../observer/subject";
import type { Use } from "../observer/use";
import { Probe } from "../page/probe";

const SIGHTING_TIMEOUT = 5000;

function liveLinkOf(use: Use, layer: Subject, index: number, rootDir: string): LiveLink {
  const { tree, root, made } = layer;
  const chain = layer.chain.slice(0, index + 1);
  const { name, definition } = lastOf(chain);
  return {
    ...placedLinkOf(layer, index),
    path: name,
    isMany: isMarked(chain, "many"),
    selector: () => {
      if (isAnyFrame(definition.strategy)) return undefined;
      return made ? made[index]?.selector : makingOf(locate(root, chain))?.selector;
    },
    locate: () => {
      const parent = scopeOf(root, chain);
      return { own: locate(root, chain), parent: isLocator(parent) ? parent : undefined, whole: locatorOf(layer) };
    },
    broken: (diagnosis) => {
      use.url = use.making.frame.page().url();
      return brokenLinkOf(use, layer, index, diagnosis, rootDir);
    },
    sight: () =>
      new Probe(new CallSite(liveLinkOf), SIGHTING_TIMEOUT)
        .ask(locate(root, chain), (all) => all.evaluateAll(sightOne, isMarked(chain, "many") || !use.isStrict))
        .catch(() => undefined),
    record: (sighting) => toRecord(sighting, { tree, chain }),
  };
}

/** Loads the code of `pomkit-fix`, and starts it. */
export async function startFixWorker(
  order: WorkerOrder,
  observer: Observer,
  selectors: Selectors,
  { config }: WorkerInfo,
): Promise<FixWorker> {
  const probeOf = (timeout: number): Probe => new Probe(new CallSite(probeOf), timeout);
  const doctor: Doctor = {
    pageKey,
    lastUse: () => observer.uses.at(-1),
    linksOf(use: Use, replace?: Replace) {
      const subject = revisedSubjectOf(use, replace);
      const layers = subject ? layersOf(subject) : [];
      return layers.flatMap((layer) => layer.chain.map((_, index) => liveLinkOf(use, layer, index, config.rootDir)));
    },
    selectorOf: sentSelectorOf,
    count: (locator) => probeOf(0).countParent(locator),
    ask: (target, call, timeout) => probeOf(timeout).ask(target, call),
    async diagnose(use: Use, replace, { timeout, error }) {
      const [subject, text] = [revisedSubjectOf(use, replace), error === undefined ? undefined : textOfFailure(error)];
      if (!subject || (lastSeenIn(text) !== undefined && !text?.includes("strict mode violation"))) return undefined;
      use.url = use.making.frame.page().url();
      const setting = {
        probe: probeOf(timeout),
        observer,
        oldCodes: worker.failures?.oldCodes ?? new Map(),
        error: text,
      };
      const outcome = await examineUse(setting, use, subject).catch(() => undefined);
      // A listbox needs other calls, so the test cannot go on with it.
      const isListbox =
        use.action === "selectOption" && outcome?.verdict.finding?.suggestions?.[0]?.item?.tag !== "select";
      return outcome && !isListbox ? callDiagnosisOf(outcome, config.rootDir) : undefined;
    },
    refuseOtherActions,
    attach: attachLinks,
    recording: () => ({
      selectors,
      script: recordingScript(),
      stored: loadMemory(memoryFolderOf(config)).memory.records,
      keyOf: (record) => recordKey(record as LocatorRecord),
      isSameElement: (one, other) => isSameElement(one as LocatorRecord, other as LocatorRecord),
    }),
  };
  const { start } = createRequire(order.module)(order.module) as { start: StartWorker };
  const worker = await start(doctor, order.settings);
  return worker;
}
