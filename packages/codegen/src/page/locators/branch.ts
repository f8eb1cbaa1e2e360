import { formatDefinition, type Chain, type Definition } from "@pomkit/locator-registry/core";
import type { Part } from "../outline/part";

/** One path of the page object, with those below it. */
export interface Branch {
  definition: Definition;
  children: Branch[];
  /** What it was made for. A path that was read from a file has none. */
  part?: Part;
  /** Of a path that was read from a file: its name there, and the most elements that it was seen to match. */
  written?: { path: string; count: number };
  /** It matches before anything is clicked. */
  isThereAtFirst?: boolean;
  /** `--explore` clicked it, so the portals below it are what it opens. */
  opens?: boolean;
}

/** The branches from a root down to one. */
export type Trail = readonly Branch[];

export const chainOf = (trail: Trail): Chain =>
  trail.map(({ definition }) => ({ name: formatDefinition(definition), definition }));

export const isIndexed = ({ steps }: Definition): boolean => steps.some(({ kind }) => kind === "nth");

/** Adds a branch to its siblings. Two that no locator tells apart share a path, and that one is returned. */
export function plant(siblings: Branch[], branch: Branch): Branch {
  const code = formatDefinition(branch.definition);
  const same = siblings.find(
    ({ definition }) =>
      definition.strategy.kind === branch.definition.strategy.kind &&
      definition.portal === branch.definition.portal &&
      formatDefinition(definition) === code,
  );
  if (!same) siblings.push(branch);
  else if (same.part?.type === "slot" && branch.part) {
    const items = [...same.part.items, ...branch.part.items];
    same.part = { ...same.part, items, sharedName: undefined, column: undefined };
  }
  return same ?? branch;
}
