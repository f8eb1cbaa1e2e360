// Looks inside what an opener opens. This runs only under `pomkit-fix`, and only after the test has failed.
import { setTimeout as sleep } from "node:timers/promises";
import type { Locator, Page } from "@playwright/test";
import { isShown } from "@pomkit/matcher";
import { holdFormsScript, type Item } from "@pomkit/page-reader";
import type { Probe } from "../page/probe";
import { findOnPage, type LinkOnPage } from "../suggestions/link-on-page";
import type { Lookup } from "../suggestions/lookup";
import { DocumentReader } from "../suggestions/document-facts";

const CLICK_TIMEOUT = 1500;
/** The pauses before each look. Content can slide in, or be fetched when its menu opens. */
const PAUSES = [100, 300, 600];

/** Whether the click was made. */
export async function press(
  probe: Probe,
  opener: Locator,
  options: { force?: boolean; trial?: boolean } = {},
): Promise<boolean> {
  await probe.ask(opener.page(), (page) => page.evaluate(holdFormsScript()));
  return probe
    .ask(opener, (it) => it.click({ ...options, timeout: CLICK_TIMEOUT }))
    .then(
      () => true,
      () => false,
    );
}

/** An open menu can keep the pointer from the rest of the page, and hide that from `getByRole`. */
export async function closeMenu(probe: Probe, page: Page): Promise<void> {
  const popups = page.locator("[role=menu], [role=listbox], [popover]").filter({ visible: true });
  if ((await probe.count(popups)) > 0) await probe.ask(page.keyboard, (keyboard) => keyboard.press("Escape"));
}

/** Tells the elements that are in view at one time from those at another. */
export const keyOfShown = ({ path, text }: Item): string => `${path} ${text}`;

/**
 * Reads the page a few times after a press, until some work finds something among what has come into view.
 *
 * @param before The keys of the elements that were in view.
 */
export async function lookInside<Found>(
  lookup: Lookup,
  before: ReadonlySet<string>,
  work: (it: LinkOnPage, fresh: Item[]) => Promise<Found | undefined>,
): Promise<Found | undefined> {
  let last = "";
  for (const pause of PAUSES) {
    await sleep(pause);
    const found = await DocumentReader.during(lookup.probe, async (reader) => {
      const it = await findOnPage(lookup, reader);
      const fresh = it.searchScope.wordIndex.shown.filter((item) => isShown(item) && !before.has(keyOfShown(item)));
      const [now, earlier] = [fresh.map(keyOfShown).join(), last];
      last = now;
      return (await work(it, fresh)) ?? (now !== "" && now === earlier ? null : undefined);
    });
    if (found !== undefined) return found ?? undefined;
  }
  return undefined;
}
