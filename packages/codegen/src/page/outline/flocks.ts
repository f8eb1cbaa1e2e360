import { ancestorsOf, descendantsOf, idOf, testIdOf, type Item } from "@pomkit/page-reader";
import { groupBy } from "@pomkit/runtime";
import { isParent } from "../survey/kinds";
import { isControl, leavesIn } from "./leaves";
import { type Part } from "./part";
import { slotsOf } from "./slots";

// Controls of which the data or the text decides how many there are. Each sort shares one path.

/** Up to this many links in sentences are likely to be the page's own, such as "Sign up". */
const FEW_LINKS = 4;

const flock = (kind: string, items: [Item, ...Item[]]): Part => ({
  type: "rows",
  kind,
  item: items[0],
  items,
  children: [],
  many: true,
});

function pagerOf(item: Item): Item | undefined {
  if (!/^\d+$/.test(item.text || item.fullName)) return undefined;
  const saysPages = ({ attributes }: Item): boolean =>
    /pag(e[rs]\b|ing|ination)/i.test(`${attributes.class} ${attributes["aria-label"] ?? attributes.label}`);
  return ancestorsOf(item)
    .slice(0, 4)
    .findLast((above) => saysPages(above) && !isControl(above));
}

/**
 * The chips of each field, the numbers of each pager, and the links in prose.
 *
 * @param taken Elements that belong to other parts, with all that they hold.
 */
export function flocksIn(scope: Item, taken: Set<Item>): Part[] {
  const own = descendantsOf(scope).filter(
    (item) =>
      item.visible &&
      (item.chip ?? isControl(item)) &&
      !ancestorsOf(item, scope).some((above) => isParent(above) || taken.has(above)),
  );
  const sortOf = (item: Item): string => `${item.tag} ${item.role ?? ""}`;
  const chips = groupBy(
    own.filter((item) => item.chip && (isControl(item) || leavesIn(item).length > 0)),
    (chip) =>
      `${sortOf(chip)} ${ancestorsOf(chip).find((above) => descendantsOf(above).some(({ tag }) => tag === "input"))?.key}`,
  );
  const pages = groupBy(own.filter(pagerOf), (item) => `${sortOf(item)} ${pagerOf(item)?.key}`);
  const links = groupBy(
    own.filter((item) => item.inProse && !testIdOf(item) && !idOf(item)),
    () => "",
  );
  return [
    ...chips.map((items) => ({ ...flock("chip", items), children: slotsOf(items), optional: true })),
    ...pages.map((items) => flock("page", items)),
    ...links.filter(({ length }) => length > FEW_LINKS).map((items) => flock("link", items)),
  ];
}
