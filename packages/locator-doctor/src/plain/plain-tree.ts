import { locate, type Chain, type LocatorTree } from "@pomkit/locator-registry/core";
import { PomkitError, show } from "@pomkit/runtime";
import { PLAIN } from "../chains";
import type { Suggestion } from "../finding";
import { parseLinks, type Parsed } from "./parse";

/** A plain Locator as a tree with one branch. */
export function plainTree({ root, chain }: Parsed): LocatorTree {
  const upTo = (path: string): Chain => {
    const index = chain.findIndex(({ name }) => name === path);
    if (index >= 0) return chain.slice(0, index + 1);
    throw new PomkitError("POMKIT_INVALID_ARGUMENT", `A Locator has no paths, but it was asked for ${show(path)}.`);
  };
  return {
    label: PLAIN,
    root: () => root,
    paths: () => chain.map(({ name }) => name),
    chain: (path) => (path === undefined ? chain : upTo(path)),
  };
}

/** A suggestion in Playwright's own calls, which have no `getById` and no `portal`. */
export function inPlaywrightsWords(suggestion: Suggestion): Suggestion {
  const page = suggestion.locator.page();
  const links = parseLinks(suggestion.code, page);
  const isPortal = links?.some(({ definition }) => definition.portal);
  if (!links || !(isPortal || suggestion.code.includes("getById("))) return suggestion;
  return { ...suggestion, code: `${isPortal ? "page." : ""}${locate(page, links).toString()}` };
}
