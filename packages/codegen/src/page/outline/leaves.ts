import { ancestorsOf, descendantsOf, isCount, testIdOf, type Item } from "@pomkit/page-reader";
import { actsAsWidget, isFileField, isFrame, isParent, isWidget } from "../survey/kinds";

const isMarked = (item: Item): boolean => isWidget(item) || actsAsWidget(item);

/** Whether a person can operate it. A hand cursor counts only where no real control explains it. */
export function isControl(item: Item): boolean {
  // `setInputFiles()` takes a hidden field, but one in a closed dialog is no part of the page yet.
  if (!item.visible) return isFileField(item) && (item.parent?.visible === true || item.parent?.exposed === true);
  if (isMarked(item)) return true;
  if (!item.pointer || item.tag === "label" || item.tag === "body") return false;
  return ![...ancestorsOf(item), ...descendantsOf(item)].some(
    (other) => isWidget(other) || other.tag === "label" || other.standsFor,
  );
}

/** Whether it gets a path for its own sake: a control, a heading, or an innermost element with a test id. */
export function isLeaf(item: Item): boolean {
  if (isControl(item)) return true;
  if (!item.visible || (item.role !== "heading" && !testIdOf(item)) || ancestorsOf(item).some(isWidget)) return false;
  if (item.role === "heading") return item.fullName !== "" || testIdOf(item) !== undefined;
  const outranks = (inner: Item): boolean =>
    inner.visible &&
    (isMarked(inner) || isParent(inner) || isFrame(inner) || inner.role === "heading" || !!testIdOf(inner));
  return !descendantsOf(item).some(outranks);
}

/** Whether its text is something that a test checks, such as a total, rather than something to find it by. */
export const showsData = (item: Item): boolean =>
  isCount(item.fullName) ||
  (item.role === "heading" && item.name === "") ||
  !(item.role === "heading" || isControl(item));

export const leavesIn = (item: Item): Item[] => descendantsOf(item).filter(isLeaf);
