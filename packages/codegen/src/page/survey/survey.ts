import type { Frame, JSHandle, Locator } from "@playwright/test";
import {
  isDisabled,
  ancestorsOf,
  linkFacts,
  numberElements,
  parseFacts,
  readFacts,
  readKeys,
  type Item,
  type Keys,
} from "@pomkit/page-reader";
import { inTime } from "../browser/deadline";
import { dropAmounts } from "./amounts";
import { findCovers } from "./covers";
import { isWidget } from "./kinds";
import { findHosts, findStandIns } from "./stand-ins";

/** The elements of one document, and a way to tell which of them a locator matches. */
export interface Survey {
  frame: Frame;
  top: Item;
  /** By key, in the order of the document. */
  items: Map<number, Item>;
  keys: JSHandle<Keys>;
  /** In Playwright's order. An element that was not surveyed is `undefined`. */
  matches: (locator: Locator) => Promise<(Item | undefined)[]>;
}

export interface SurveyOptions {
  timeout: number;
  /** Texts that must not be written. */
  secrets: readonly string[];
}

/** What is inside a field is its value. A chip's button for removing it is not. */
function withoutValues(items: Item[]): Map<number, Item> {
  const isKept = (item: Item): boolean => !item.inField || ancestorsOf(item).some(({ chip }) => chip);
  for (const item of items) item.children = item.children.filter(isKept);
  return new Map(items.filter(isKept).map((item) => [item.key, item]));
}

/** Reads a document as a person meets it. */
export async function survey(frame: Frame, { timeout, secrets }: SurveyOptions): Promise<Survey> {
  // In one call, so that both see the same elements even if the page's scripts are running.
  const script = `({ keys: (${String(numberElements)})(), facts: (${String(readFacts)})() })`;
  const reading = await inTime(timeout, frame.evaluateHandle<{ keys: Keys; facts: string }>(script));
  const keys = await inTime(
    timeout,
    reading.evaluateHandle((read) => read.keys),
  );
  const facts = parseFacts(
    await inTime(
      timeout,
      reading.evaluate((read) => read.facts),
    ),
  );
  const items = withoutValues(linkFacts(facts, secrets));
  const top = items.get(0);
  if (!top) throw new Error("The document is empty.");

  const all = [...items.values()];
  dropAmounts(all);
  const isClicked = (item: Item): boolean =>
    item.visible && !isDisabled(item) && (isWidget(item) || (item.pointer === true && !item.exposed));
  const covers = await inTime(
    timeout,
    keys.evaluate(
      findCovers,
      all.filter(isClicked).map(({ key }) => key),
    ),
  );
  const everything = new Map(facts.map(({ key, parent }) => [key, parent]));
  const nearest = (key: number): Item | undefined =>
    items.get(key) ?? (key < 0 ? undefined : nearest(everything.get(key) ?? -1));
  findStandIns(all, new Map(covers.map(([key, cover]) => [items.get(key) ?? top, nearest(cover)])));
  findHosts(all);

  const matches: Survey["matches"] = async (locator) => {
    return (await inTime(timeout, locator.evaluateAll(readKeys, keys))).map((key) => items.get(key));
  };
  return { frame, top, items, keys, matches };
}
