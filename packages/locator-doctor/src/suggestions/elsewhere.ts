import {
  entersFrame,
  formatDefinition,
  formatStrategy,
  createStrategy,
  locate,
  pageOf,
  scopeOf,
  type Chain,
} from "@pomkit/locator-registry/core";
import { show, withoutQuery } from "@pomkit/runtime";
import { changeLast, isMarked, lastOf } from "../chains";
import type { Finding, Patient, Suggestion } from "../diagnosis/types";
import { FRAME_TIME_LIMIT, MAX_FRAMES } from "../probe";
import { factsOf } from "./elements";
import { frameSelectors, type Namer } from "./naming";
import type { Relatives } from "./relatives";
import { wantedBy } from "./wanted";

type Place = Omit<Finding, "index">;

const MAX_MATCHES = 20;

/** The same link, asked of the whole document. */
async function outsideParent(
  patient: Patient,
  relatives: Relatives,
  namer: Namer,
): Promise<Place | "taken" | undefined> {
  const { probe, root, chain } = patient;
  const portal = changeLast(chain, { portal: true });
  const everywhere = locate(root, portal);
  const total = await probe.count(everywhere);
  if (total === 0) return undefined;
  if (total > MAX_MATCHES) return "taken";
  const found = await factsOf(probe, everywhere);
  const claimed = await relatives.claimed(found);
  const witnesses = relatives.witnesses();
  const isFrame = entersFrame(lastOf(chain).definition);
  const holds = async (index: number): Promise<boolean> => {
    const counts = await Promise.all(
      witnesses.map((links) =>
        probe.count(locate(isFrame ? everywhere.nth(index).contentFrame() : everywhere.nth(index), links)),
      ),
    );
    return counts.some(Boolean);
  };
  const fits = await Promise.all(
    found.map(async ({ key }, index) => !claimed.has(key) && (witnesses.length === 0 || (await holds(index)))),
  );
  const [element, another] = found.filter((_, index) => fits[index]);
  const { text, identifier } = wantedBy(lastOf(chain));
  // That the page has other buttons says nothing about a link that was just "the button".
  if (!element || (another && !text && !identifier)) return "taken";
  if (another) return { fault: "outside" };
  const survey = { locatorOf: () => everywhere.nth(found.indexOf(element)), ownerOf: () => undefined };
  const named =
    total === 1
      ? { code: formatDefinition(lastOf(chain).definition), locator: everywhere, confidence: "likely" as const }
      : await namer.name(portal, element, survey);
  return { fault: "outside", suggestions: named ? [{ ...named, code: `${named.code}.portal()` }] : [] };
}

/** A way through one of the parent's own iframes. */
async function throughFrame({ probe, root, chain }: Patient, alone: Chain): Promise<Suggestion[]> {
  const scope = scopeOf(root, chain);
  for (const frame of (await factsOf(probe, scope.locator("iframe"))).slice(0, MAX_FRAMES)) {
    for (const selector of frameSelectors(frame)) {
      const locator = locate(scope.frameLocator(selector), alone);
      if ((await probe.count(locator, FRAME_TIME_LIMIT).catch(() => 0)) !== 1) continue;
      return [
        {
          code: `${formatStrategy(createStrategy("frameLocator", selector))}.${formatDefinition(lastOf(alone).definition)}`,
          locator,
          confidence: "likely",
        },
      ];
    }
  }
  return [];
}

async function inAnotherFrame(patient: Patient): Promise<Place | undefined> {
  const { probe, root, chain } = patient;
  const alone = changeLast(chain.slice(-1), { portal: false });
  const frames = pageOf(root).frames().slice(0, MAX_FRAMES);
  if (frames.length === 1) return undefined;
  // A link whose filter holds a Locator cannot even be built in another frame.
  const counts = await Promise.allSettled(
    frames.map(async (frame) => await probe.count(locate(frame, alone), FRAME_TIME_LIMIT)),
  );
  const frame = frames[counts.findIndex((count) => count.status === "fulfilled" && count.value > 0)];
  if (!frame) return undefined;
  const name = frame.name() || withoutQuery(frame.url());
  const detail = frame.parentFrame() ? `the frame ${show(name)}` : "the main frame";
  return { fault: "inFrame", detail, suggestions: await throughFrame(patient, alone) };
}

/** Looks for a link's element, unchanged, outside its parent and then in the other frames. */
export async function findElsewhere(patient: Patient, relatives: Relatives, namer: Namer): Promise<Place | undefined> {
  const { text, identifier } = wantedBy(lastOf(patient.chain));
  // "The checkbox" of a repeated row is not some other checkbox on the page.
  if (!text && !identifier && relatives.witnesses().length === 0 && isMarked(patient.chain, "many")) return undefined;
  const outside = await outsideParent(patient, relatives, namer);
  return outside === "taken" ? undefined : (outside ?? inAnotherFrame(patient));
}
