import type { Locator } from "@playwright/test";
import { printLink, type LocatorData } from "@pomkit/locator-data";
import { locate, pageOf } from "@pomkit/locator-registry/core";
import type { Item } from "@pomkit/page-reader";
import { isPlain, lastOf, nameLinks } from "../chains";
import type { Replacement } from "../finding";
import { callsOf, dataOf, definitionsOf } from "../locator-data";
import { change, type Edit } from "../rule/edit";
import { doubtsAbout } from "../rule/rule";
import { compareWithRecord, describe } from "./appearance";
import type { Case } from "./case";

/** What the matcher knows of an element. */
export type Match = Partial<Pick<Edit, "isConfident" | "isShownTwice">>;

/** A plain Locator has no `getById`. */
export function inPlaywrightsCalls({ patient: { root, tree } }: Case, calls: LocatorData): LocatorData {
  if (!isPlain(tree)) return calls;
  const page = pageOf(root);
  return calls.flatMap((call) =>
    call.method === "getById" ? (callsOf(locate(page, nameLinks(definitionsOf([call], page)))) ?? call) : call,
  );
}

/** Puts a way to name an element to the rule. */
export function replacementOf(
  it: Case,
  item: Item,
  calls: LocatorData,
  element: Locator,
  match: Match = {},
): Replacement {
  const { patient, scene, lost } = it;
  const locator = inPlaywrightsCalls(it, calls);
  const from = dataOf(lastOf(patient.chain).definition);
  return {
    locator,
    element,
    item,
    code: printLink(locator, isPlain(patient.tree)),
    now: describe({ ...item, role: item.ariaRole, name: item.fullName }),
    doubts: [
      ...(patient.action === "selectOption" && item.tag !== "select" ? [change("It is no longer a <select>.")] : []),
      ...doubtsAbout({ from, to: locator, isConfident: false, ...match, ...compareWithRecord(scene, lost, item) }),
    ],
  };
}
