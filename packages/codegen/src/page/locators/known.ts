import { entersFrame, locate } from "@pomkit/locator-registry/core";
import type { Item } from "@pomkit/page-reader";
import { PomkitError } from "@pomkit/runtime";
import type { Part } from "../outline/part";
import type { Survey } from "../survey/survey";
import { chainOf, type Branch, type Trail } from "./branch";

/** Gives the path that a part has already. */
export type Known = (part: Part) => Trail | undefined;

/**
 * Asks a document which elements the paths so far match.
 *
 * @param route The controls that were clicked to bring the page into its present state.
 * @param fresh What the last of those clicks has shown.
 */
export async function findKnown(
  document: Survey,
  roots: Branch[],
  route: Trail = [],
  fresh = new Set<Item>(),
): Promise<Known> {
  const found = new Map<Item | undefined, { trail: Trail; isSole: boolean }[]>();

  async function visit(trail: Trail, branch: Branch, isInReach: boolean, isInPanel = false): Promise<void> {
    const { definition, children, written } = branch;
    const isSought = (isInReach || definition.portal === true) && (written !== undefined || children.length > 0);
    const all = isSought
      ? await document.matches(locate(document.frame, chainOf(trail))).catch((error: unknown) => {
          // A selector that Playwright refuses matches nothing.
          if (error instanceof PomkitError) throw error;
          return [];
        })
      : [];
    if (route.length === 0 && all.length > 0) branch.isThereAtFirst = true;
    // A path of the first state that also matches something new was not meant for it, unless tabs share a panel.
    const isPanel = isInPanel || all.some((item) => item?.role === "tabpanel");
    const matches = all.filter((item) => !branch.isThereAtFirst || isPanel || !item || !fresh.has(item));
    if (written && (route.length === 0 || written.count === 0)) written.count = matches.length;
    const isSole = matches.length === 1 || trail.some((link) => link.definition.many);
    for (const item of matches) found.set(item, [...(found.get(item) ?? []), { trail, isSole }]);
    if (entersFrame(definition)) return;
    for (const child of children) {
      // What another control opens may have the same locator as what is open now.
      const isShut = route.length > 0 && child.definition.portal && branch.opens && !route.includes(branch);
      if (!isShut) await visit([...trail, child], child, matches.length > 0, isPanel);
    }
  }
  for (const root of roots) await visit([root], root, true);

  return ({ type, items, children }) => {
    const paths = items.flatMap((item) => found.get(item) ?? []);
    // A parent may match several elements, since its children narrow it down.
    const isEnough = type === "rows" || type === "slot" || children.length > 0;
    return (paths.find(({ isSole }) => isSole) ?? (isEnough ? paths[0] : undefined))?.trail;
  };
}
