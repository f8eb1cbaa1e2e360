import {
  ancestorsOf,
  byOwnLabel,
  captionIn,
  classesOf,
  descendantsOf,
  fieldNameOf,
  headingOf,
  idOf,
  isInside,
  testIdOf,
  type Item,
} from "@pomkit/page-reader";
import { groupBy } from "@pomkit/runtime";
import { partOf, type Part } from "./part";

/** A thread of replies could otherwise give a parent for each level. */
const MAX_NESTING = 3;

const looksOf = ({ role, tag, name, numberedName, eitherState }: Item): string =>
  `${role ?? tag} ${eitherState?.source ?? (name && (numberedName ?? name))}`;
const hasHook = (item: Item): boolean => (testIdOf(item) ?? idOf(item) ?? byOwnLabel(item)[0]) !== undefined;

/**
 * Gives elements with the same role and name a parent each, where the page has one that can be named. That outlasts
 * an index, and says which is which.
 */
export function separateTwins(parts: Part[], scope: Item, depth = 0): Part[] {
  if (depth === MAX_NESTING) return parts;
  const shown = descendantsOf(scope).filter(({ visible }) => visible);
  const lookalikes = new Map(groupBy(shown, looksOf).map((group) => [looksOf(group[0]), group]));
  const classes = groupBy(shown.flatMap(classesOf), (name) => name);
  const rareClasses = new Set(classes.filter(({ length }) => length === 1).flat());

  // Each copy of a web component has the same ids inside it.
  const ids = groupBy(
    shown.flatMap((item) => idOf(item) ?? []),
    (id) => id,
  );
  const isBuiltIn = (item: Item): boolean => ids.some(([id, again]) => again !== undefined && id === idOf(item));

  function anchorOf(item: Item): Item | undefined {
    const twins = lookalikes.get(looksOf(item))?.filter((other) => other !== item) ?? [];
    const name = fieldNameOf(item);
    if (twins.length === 0 || hasHook(item) || (name && twins.every((twin) => fieldNameOf(twin) !== name))) return;
    const ancestors = ancestorsOf(item, scope);
    const own = ancestors.filter((above) => !twins.some((twin) => isInside(twin, above)));
    const isNarrower = (above: Item): boolean =>
      twins.filter((twin) => isInside(twin, above)).length < twins.length / 2;
    const isTitled = (above: Item): boolean =>
      (above.tag !== "div" || classesOf(above).length > 0) && ![undefined, item].includes(headingOf(above));
    const isLabelled = (above: Item): boolean => {
      const labels = descendantsOf(above).filter(({ tag }) => tag === "label");
      return classesOf(above).length > 0 && labels.length === 1 && captionIn(above) === labels[0] && labels[0] !== item;
    };
    return (
      own.find((above) => hasHook(above) && !isBuiltIn(above)) ??
      own.findLast(isTitled) ??
      own.findLast(isLabelled) ??
      own.findLast((above) => classesOf(above).some((className) => rareClasses.has(className))) ??
      // An index is still needed in there, but a change elsewhere on the page no longer moves it.
      ancestors.find((above) => (hasHook(above) || (above.tag === "section" && isTitled(above))) && isNarrower(above))
    );
  }

  const anchors = parts.flatMap(({ type, item }) => (type === "leaf" ? (anchorOf(item) ?? []) : []));
  const outermostFirst = [...new Set(anchors)].sort((a, b) => a.key - b.key);
  const groups = new Map<Item, Part>();
  const result: Part[] = [];
  for (const part of parts) {
    const anchor = outermostFirst.find((above) => part.items.every((item) => isInside(item, above)));
    if (anchor && !groups.has(anchor)) {
      const group = partOf("group", anchor);
      groups.set(anchor, group);
      result.push(group);
    }
    ((anchor && groups.get(anchor)?.children) ?? result).push(part);
  }
  for (const [anchor, group] of groups) group.children = separateTwins(group.children, anchor, depth + 1);
  return result;
}
