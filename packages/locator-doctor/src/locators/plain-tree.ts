import type { Chain, LocatorTree } from "@pomkit/locator-registry/core";
import { PomkitError, show } from "@pomkit/runtime";
import { PLAIN } from "./chains";
import type { Parsed } from "./parse";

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
