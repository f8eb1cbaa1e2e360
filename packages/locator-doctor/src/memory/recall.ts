import type { Chain, LocatorTree } from "@pomkit/locator-registry/core";
import { type ElementRecord } from "@pomkit/matcher";
import { similarity } from "@pomkit/runtime";
import { isPlain, lastOf } from "../locators/chains";
import type { LocatorMemory, LocatorRecord } from "./format";
import { pageKey } from "./page-key";
import { codeOfLinks } from "./record";

/** What a memory holds about one link. */
export interface RecordedLink {
  record: ElementRecord;
  /** It was recorded under these very parents, and not under ones that have been mended or filtered otherwise. */
  hasSameParents: boolean;
  /** It was recorded on this page. */
  isSamePage: boolean;
  /** It was recorded on a page that the browser passed on its way here, as before a router's first redirect. */
  isOnTheWay: boolean;
  /** The elements of the other links on the page where it was recorded. */
  others: ElementRecord[];
}

/** An app that moves to another base path keeps its pages. */
function isSamePage(a: string, b: string): boolean {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  const fileOf = (page: string): string | undefined => /[^/]+\.\w+$/.exec(page)?.[0];
  return (
    a === b || (/\/\w/.test(short) && long.endsWith(short)) || (fileOf(a) !== undefined && fileOf(a) === fileOf(b))
  );
}

/**
 * Finds the record of a chain's last link. A link that has been rewritten since has none.
 *
 * @param urls Those of the page and its frames, and those that the page has passed since the test last acted.
 */
export function recall(
  memory: LocatorMemory,
  tree: LocatorTree,
  chain: Chain,
  urls: { now: readonly string[]; passed?: readonly string[] },
): RecordedLink | undefined {
  const [code, within] = [codeOfLinks(chain.slice(-1)), codeOfLinks(chain.slice(0, -1))];
  const [pages = [], passed = []] = [urls.now, urls.passed].map((some) => some?.map(pageKey));
  const isHere = (record: LocatorRecord): boolean => pages.some((page) => isSamePage(record.page, page));
  const isOurs = ({ label, path }: LocatorRecord): boolean => label === tree.label && path === lastOf(chain).name;
  // A plain Locator's path is its code, which changes when a parent is mended.
  const mayBeOurs = (record: LocatorRecord): boolean =>
    isPlain(tree) && record.label === tree.label && within !== "" && record.within !== "" && isHere(record);
  const fit = (record: LocatorRecord): number =>
    16 * Number(isHere(record)) +
    8 * Number(passed.includes(record.page)) +
    4 * Number(record.within === within) +
    2 * Number(isOurs(record)) +
    similarity(record.within, within);
  const [found] = memory.records
    .filter((record) => record.code === code && (record.within === within || isOurs(record) || mayBeOurs(record)))
    .sort((a, b) => fit(b) - fit(a));
  return (
    found && {
      record: found.element,
      hasSameParents: found.within === within,
      isSamePage: isHere(found),
      isOnTheWay: passed.includes(found.page),
      others: memory.records.filter((other) => other.page === found.page).map(({ element }) => element),
    }
  );
}
