import type { Chain, LocatorTree } from "@pomkit/locator-registry/core";
import { similarity } from "@pomkit/runtime";
import { isPlain, lastOf } from "../chains";
import type { LocatorMemory, LocatorRecord } from "./format";
import type { ElementRecord } from "./portrait";
import { codeOfLinks, pageKey } from "./record";

/** What a memory holds about one link. */
export interface Recollection {
  record: ElementRecord;
  /** It was recorded under these very parents, and not under ones that have been mended or filtered otherwise. */
  hasSameParents: boolean;
  /** It was recorded on this page. */
  isSamePage: boolean;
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

/** Finds the record of a chain's last link. A link that has been rewritten since has none. */
export function recall(memory: LocatorMemory, tree: LocatorTree, chain: Chain, url: string): Recollection | undefined {
  const [code, within, page] = [codeOfLinks(chain.slice(-1)), codeOfLinks(chain.slice(0, -1)), pageKey(url)];
  const isOurs = ({ label, path }: LocatorRecord): boolean => label === tree.label && path === lastOf(chain).name;
  // A plain Locator's path is its code, which changes when a parent is mended.
  const mayBeOurs = (record: LocatorRecord): boolean =>
    isPlain(tree) &&
    record.label === tree.label &&
    within !== "" &&
    record.within !== "" &&
    isSamePage(record.page, page);
  const fit = (record: LocatorRecord): number =>
    8 * Number(isSamePage(record.page, page)) +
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
      isSamePage: isSamePage(found.page, page),
      others: memory.records.filter((other) => other.page === found.page).map(({ element }) => element),
    }
  );
}
