import type { BrokenLink, LinkFacts, UsedLink } from "@pomkit/fix-protocol";

export type Break = BrokenLink & { test: string };
export type Use = UsedLink & { test: string };

/** All that the runs so far have shown, with places as they were before any edit. */
export interface Evidence {
  breaks: Break[];
  uses: Use[];
}

/** The same for links that were made alike, by the same lines. */
export const originKey = ({ owner, locator, origins }: LinkFacts): string => JSON.stringify([owner, locator, origins]);

const keys = new WeakMap<BrokenLink, string>();

/** The same for broken links that call for the same decision. */
export function breakKey(link: BrokenLink): string {
  const { fault, choices, purpose, redirect, isAhead, page, above, stack, progress } = link;
  const facts = [
    fault,
    choices,
    purpose,
    redirect,
    isAhead,
    page,
    above,
    choices[0]?.step ? stack : stack[0],
    progress === "cutShort",
  ];
  const key = keys.get(link) ?? originKey(link) + JSON.stringify(facts);
  keys.set(link, key);
  return key;
}
