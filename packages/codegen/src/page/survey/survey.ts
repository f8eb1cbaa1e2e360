import type { Frame, Locator } from "@playwright/test";
import { linkFacts, numberElements, parseFacts, readFacts, readKeys, type Item } from "@pomkit/page-reader";
import { inTime } from "../browser/deadline";

/** The elements of one document, and a way to tell which of them a locator matches. */
export interface Survey {
  frame: Frame;
  top: Item;
  /** In Playwright's order. An element that was not surveyed is `undefined`. */
  matches: (locator: Locator) => Promise<(Item | undefined)[]>;
}

export interface SurveyOptions {
  timeout: number;
  /** Texts that must not be written. */
  secrets: readonly string[];
}

/** Reads a document, without what is inside its fields. */
export async function survey(frame: Frame, { timeout, secrets }: SurveyOptions): Promise<Survey> {
  const keys = await inTime(timeout, frame.evaluateHandle(numberElements));
  const facts = parseFacts(await inTime(timeout, frame.evaluate(readFacts))).filter(({ inField }) => !inField);
  const items = new Map(linkFacts(facts, secrets).map((item) => [item.key, item]));
  for (const label of items.values()) {
    const control = items.get(label.control ?? -1);
    const standsIn = control && !control.visible && /^(checkbox|radio|file)$/.test(control.attributes.type ?? "");
    if (!standsIn) label.control = undefined;
  }
  const matches: Survey["matches"] = async (locator) => {
    return (await inTime(timeout, locator.evaluateAll(readKeys, keys))).map((key) => items.get(key));
  };
  const top = items.get(0);
  if (!top) throw new Error("The document is empty.");
  return { frame, top, matches };
}
