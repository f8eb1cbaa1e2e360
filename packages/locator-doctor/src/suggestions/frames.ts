import type { Frame } from "@playwright/test";
import { printLocator } from "@pomkit/locator-data";
import { locate, pageOf, scopeOf, type Chain } from "@pomkit/locator-registry/core";
import { waysToNameFrame } from "@pomkit/page-reader";
import { show, withoutQuery } from "@pomkit/runtime";
import { changeLast, lastOf } from "../locators/chains";
import type { Finding, Replacement } from "../results/finding";
import { dataOf } from "../locators/data";
import type { Lookup } from "./lookup";
import { FRAME_TIME_LIMIT, MAX_FRAMES } from "../page/probe";
import type { DocumentFacts } from "./document-facts";

/** A frame that has loaded will answer, though the first question to it is slow on a busy machine. */
const limitOf = (frame: Frame): number => FRAME_TIME_LIMIT * (frame.url() === "" ? 1 : 4);

/** A way through one of the parent's own iframes. */
async function throughFrame(
  { probe, root, chain }: Lookup,
  documentFacts: DocumentFacts,
  alone: Chain,
): Promise<Replacement[]> {
  const scope = scopeOf(root, chain);
  for (const frame of (await documentFacts.matches(scope.locator("iframe"))).slice(0, MAX_FRAMES)) {
    for (const definition of waysToNameFrame(frame)) {
      const locator = locate(scope, [{ name: "frame", definition }, ...alone]);
      if ((await probe.count(locator, FRAME_TIME_LIMIT).catch(() => 0)) !== 1) continue;
      const calls = [definition, lastOf(alone).definition].flatMap(dataOf);
      const doubts = [{ kind: "match", why: "It is in another frame." } as const];
      return [
        { locator: calls, element: locator, code: printLocator(calls), now: "the element in that frame", doubts },
      ];
    }
  }
  return [];
}

/** Looks for a link's element, unchanged, in the page's other frames. */
export async function inAnotherFrame(
  lookup: Lookup,
  documentFacts: DocumentFacts,
): Promise<Omit<Finding, "index"> | undefined> {
  const { probe, root, chain } = lookup;
  const alone = changeLast(chain.slice(-1), { portal: false });
  const frames = pageOf(root).frames().slice(0, MAX_FRAMES);
  if (frames.length === 1) return undefined;
  // A link whose filter holds a Locator cannot even be built in another frame.
  const counts = await Promise.allSettled(
    frames.map(async (frame) => await probe.count(locate(frame, alone), limitOf(frame))),
  );
  const frame = frames[counts.findIndex((count) => count.status === "fulfilled" && count.value > 0)];
  if (!frame) return undefined;
  const name = frame.name() || withoutQuery(frame.url());
  const detail = frame.parentFrame() ? `the frame ${show(name)}` : "the main frame";
  return { fault: "inFrame", detail, suggestions: await throughFrame(lookup, documentFacts, alone) };
}
