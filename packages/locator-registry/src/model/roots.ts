import type { Frame, Locator, Page } from "@playwright/test";
import { isLocator, type Root } from "./definition";

/** The page that a root belongs to. */
export function pageOf(root: Root): Page {
  if ("mainFrame" in root) return root;
  return "page" in root ? root.page() : root.owner().page();
}

function canCombine(locator: Locator, frame: Frame): boolean {
  try {
    locator.and(frame.locator("*"));
    return true;
  } catch {
    return false;
  }
}

/**
 * The Page or Frame that a root was built from. Playwright wants a `has` Locator built from the same one, and shows
 * which it is only by refusing the others.
 */
export function originOf(root: Root): Page | Frame {
  if ("goto" in root) return root;
  const locator = isLocator(root) ? root : root.owner();
  const page = locator.page();
  return page.frames().find((frame) => canCombine(locator, frame)) ?? page;
}

/** The whole document around a root, where a portal starts. */
export function documentOf(root: Root): Root {
  if (!isLocator(root)) return root;
  // A Locator that reaches into an iframe cannot name that frame, but it can climb to the frame's root element.
  const isInsideIframe = /^frameLocator\(\)|\.contentFrame\(\)/.test(root.locator("*").toString());
  return isInsideIframe ? root.locator("xpath=ancestor-or-self::*[last()]") : originOf(root);
}
