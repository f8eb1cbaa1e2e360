import type { Replace } from "@pomkit/fix-protocol";
import { placedLinkOf } from "./link-facts";
import { replaced } from "../locators/data";
import { subjectOf, type Subject } from "../observer/subject";
import type { Use } from "../observer/use";

/** A use's locator, with the replacements that `pomkit-fix` has for its links. */
export function revisedSubjectOf({ making }: Use, replace?: Replace): Subject | undefined {
  if (!replace) return subjectOf(making);
  return subjectOf(making, (subject) =>
    subject.chain.reduce((layer, { name, definition }, index): Subject => {
      const calls = replace(placedLinkOf(layer, index));
      const next = calls && replaced(definition, calls, layer.root);
      return next ? { ...layer, chain: layer.chain.with(index, { name, definition: next }) } : layer;
    }, subject),
  );
}
