import type { Locator } from "@playwright/test";
import { isDocumentGone, show, within, type CallSite } from "@pomkit/runtime";
import { nameOf } from "../place/chain";
import { placeOf } from "../place/place";
import { locatorOf } from "../view/resolving";

/** Playwright cannot ask a frame anything until its first response arrives, and has no timeout for that. */
const ANSWER_TIMEOUT = 2000;

function describeFrames(nodes: Element[]): { tag: string; hasSource: boolean; isAwaitingSource: boolean }[] {
  return nodes.map((node) => {
    const hasSource = node.hasAttribute("srcdoc") || !/^(?:about:|javascript:|$)/i.test(node.getAttribute("src") ?? "");
    // Until its source arrives, a frame holds a blank document that is already complete.
    const isBlank = (node as Partial<HTMLIFrameElement>).contentDocument?.URL === "about:blank";
    return { tag: node.localName, hasSource, isAwaitingSource: hasSource && isBlank };
  });
}

function isComplete(frame: Locator, hasSource: boolean, caller: CallSite): Promise<boolean> {
  const answer = caller.on(frame.contentFrame().locator(":root")).evaluateAll(
    // Firefox answers from the blank document of a sandboxed frame, which its parent cannot see.
    (roots, hasSource) =>
      roots.length > 0 && document.readyState === "complete" && !(hasSource && document.URL === "about:blank"),
    hasSource,
  );
  return within(ANSWER_TIMEOUT, answer, () => false);
}

export async function isFrameReady(element: object, caller: CallSite): Promise<boolean> {
  const locator = locatorOf(element);
  try {
    const frames = await caller.on(locator).evaluateAll(describeFrames);
    const [frame] = frames;
    if (!frame) return false;
    if (frames.length > 1 || !/^i?frame$/.test(frame.tag)) {
      const found = frames.length > 1 ? `${frames.length} elements` : `a <${frame.tag}>`;
      const message = `iFrameIsReady() needs one <iframe>, but ${show(nameOf(placeOf(element)))} matches ${found}.`;
      throw caller.error("POMKIT_NOT_A_FRAME", message);
    }
    return !frame.isAwaitingSource && (await isComplete(locator, frame.hasSource, caller));
  } catch (error) {
    if (isDocumentGone(error)) return false;
    throw error;
  }
}
