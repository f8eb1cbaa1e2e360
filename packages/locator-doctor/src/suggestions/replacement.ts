import type { Locator } from "@playwright/test";
import { printLink, type LocatorData } from "@pomkit/locator-data";
import { locate, pageOf } from "@pomkit/locator-registry/core";
import type { Item } from "@pomkit/page-reader";
import { isPlain, lastOf, nameLinks } from "../locators/chains";
import type { Replacement } from "../results/finding";
import { callsOf, dataOf, definitionsOf } from "../locators/data";
import { change, type Edit } from "../rule/edit";
import { doubtsAbout } from "../rule/rule";
import { compareWithRecord, describe } from "./appearance";
import type { LinkOnPage } from "./link-on-page";

/** What the matcher knows of an element. */
export type Match = Partial<Pick<Edit, "isConfident" | "isShownTwice">>;

/** A plain Locator has no `getById`. */
export function inPlaywrightsCalls({ lookup: { root, tree } }: LinkOnPage, calls: LocatorData): LocatorData {
  if (!isPlain(tree)) return calls;
  const page = pageOf(root);
  return calls.flatMap((call) =>
    call.method === "getById" ? (callsOf(locate(page, nameLinks(definitionsOf([call], page)))) ?? call) : call,
  );
}

/** Puts a way to name an element to the rule. */
export function replacementOf(
  it: LinkOnPage,
  item: Item,
  calls: LocatorData,
  element: Locator,
  match: Match = {},
): Replacement {
  const { lookup, searchScope, lost } = it;
  const locator = inPlaywrightsCalls(it, calls);
  const from = dataOf(lastOf(lookup.chain).definition);
  return {
    locator,
    element,
    item,
    code: printLink(locator, isPlain(lookup.tree)),
    now: describe({ ...item, role: item.ariaRole, name: item.fullName }),
    doubts: [
      ...(lookup.action === "selectOption" && item.tag !== "select" ? [change("It is no longer a <select>.")] : []),
      ...doubtsAbout({
        from,
        to: locator,
        isConfident: false,
        ...match,
        ...compareWithRecord(searchScope, lost, item),
      }),
    ],
  };
}
