import type { Item } from "@pomkit/page-reader";
import { isShown, scopeIn, type Lost, type Scene } from "./scene";

/** A page has one of each of these for good, and not by chance. */
const SINGULAR = /^(h1|main|video|canvas|input (password|search|file))$/;

const sortOf = (tag = "", type = ""): string => (tag === "input" ? `input ${type}` : tag);

function sortAskedBy({ wanted: { kind, pathWords } }: Lost): string {
  // A path such as `title` or `pageHeading` names the page's own heading.
  const isTitle = pathWords.length > 0 && pathWords.every((word) => /^(page|main|title|heading|headline)$/.test(word));
  return kind.role === "heading" && (kind.level === 1 || (kind.level === undefined && isTitle))
    ? "h1"
    : sortOf(kind.tag);
}

/** The element that is the only one of the lost one's sort, where that is a sort which a page has one of. */
export function onlyOfItsSort(scene: Scene, lost: Lost): Item | undefined {
  const { record, wanted } = lost;
  const sort = record ? sortOf(record.tag, record.attributes?.type) : sortAskedBy(lost);
  if (!SINGULAR.test(sort) || wanted.many || (record?.beside && record.tag !== "input")) return undefined;
  const [only, another] = scopeIn(scene).filter(
    (item) => sortOf(item.tag, item.attributes.type) === sort && isShown(item),
  );
  return another ? undefined : only;
}
