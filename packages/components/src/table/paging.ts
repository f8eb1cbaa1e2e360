import type { Locator } from "@playwright/test";
import { show } from "@pomkit/runtime";
import * as dom from "../page/dom";
import { inPage } from "../page/in-page";
import type { View } from "./model/collection";
import { isRecord } from "./model/grid";
import { stateOfPager } from "./page/pager";
import { viewOf, type Reader } from "./reader";

const stateOf = inPage(stateOfPager, dom);

const MAX_PAGES = 10_000;

/** What tells one page from another. */
function fingerprintOf({ lines }: View): string {
  return JSON.stringify(
    lines.filter(isRecord).map(({ rows: [row], slots }) => [row.index, slots.map((slot) => slot?.cell.text)]),
  );
}

/** Clicks, and waits for other rows. They count only if they are still there at a second look. */
async function turnPage(reader: Reader, control: Locator, before: string): Promise<View> {
  const { caller, clock, name } = reader;
  await caller.on(control.filter({ visible: true })).click({ timeout: clock.left() });
  for (let seen = before; ;) {
    const view = await viewOf(reader);
    const now = fingerprintOf(view);
    const isNew = now !== before && !view.survey.isBusy && view.lines.some(isRecord);
    if (isNew && now === seen) return view;
    seen = now;
    if (!isNew)
      await clock.pause(`the table ${show(name)} did not show other rows after a click on its nextPage control.`);
  }
}

/** Yields the page that is shown and each after it, until the control is disabled or gone. */
export async function* pagesOf(reader: Reader, first: View, control: Locator | undefined): AsyncGenerator<View> {
  const { caller, clock, name } = reader;
  const seen = new Set<string>();
  for (let view = first; ;) {
    yield view;
    if (!control) return;
    // Whoever got the page may have scrolled it, and a new page starts at its top.
    const { down } = view.survey;
    const shown = await viewOf(reader, { top: down?.isOuter ? undefined : 0 });
    const state = await caller.on(control).evaluateAll(stateOf);
    if (state === "gone" && seen.size === 0 && (shown.survey.rowCount ?? 0) > 0 && shown.hasMoreRows && down?.isOuter) {
      throw caller.error(
        "POMKIT_INVALID_ARGUMENT",
        `${show(name)} has more rows, but nothing visible matches its nextPage control.`,
      );
    }
    if (state !== "enabled") return;
    const before = fingerprintOf(shown);
    clock.renew();
    view = await turnPage(reader, control, before);
    if (seen.add(before).has(fingerprintOf(view)) || seen.size > MAX_PAGES) {
      throw caller.error(
        "POMKIT_ENDLESS_TABLE",
        `The nextPage control of ${show(name)} is never disabled, or leads back to an earlier page.`,
      );
    }
    clock.renew();
  }
}
