import type { Frame, Page } from "@playwright/test";
import { readLocator } from "@pomkit/locator-data";
import { locate, type Chain, type Root } from "@pomkit/locator-registry/core";
import { nameLinks } from "./chains";
import { definitionsOf } from "./data";

/** A chain with the place where it starts. */
export interface Parsed {
  root: Root;
  chain: Chain;
}

const ANY_FRAME = "frameLocator().";

/** Rebuilds a Locator from Playwright's print of it. A result that would print otherwise is no result. */
export function parseLocator(code: string, origin: Page | Frame): Parsed | undefined {
  const isInAnyFrame = code.startsWith(ANY_FRAME);
  try {
    const chain = nameLinks(definitionsOf(readLocator(isInAnyFrame ? code.slice(ANY_FRAME.length) : code), origin));
    const root = isInAnyFrame ? origin.frameLocator() : origin;
    return locate(root, chain).toString() === code ? { root, chain } : undefined;
  } catch {
    return undefined;
  }
}
