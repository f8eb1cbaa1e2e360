import type { Locator } from "@playwright/test";
import { show } from "@pomkit/runtime";
import { recordsOf } from "./model/lookup";
import { pagesOf } from "./paging";
import { viewOf, type Reader } from "./reader";
import { readAll } from "./scrolling";
import { Viewport } from "./viewport";

/** How far a call goes beyond the rows that are rendered. */
export interface Reach {
  readonly scroll: boolean;
  readonly nextPage?: Locator;
}

type Records = Record<string, string>[];

/** A "Load more" control keeps the rows that were there. */
function withoutRepeats(page: Records, previous: Records): Records {
  const isLonger = page.length > previous.length;
  return isLonger && JSON.stringify(page.slice(0, previous.length)) === JSON.stringify(previous)
    ? page.slice(previous.length)
    : page;
}

export async function readRecords(reader: Reader, { scroll, nextPage }: Reach): Promise<Records> {
  const pages: Records[] = [];
  let first = await viewOf(reader);
  // The control is disabled while the first page loads, which must not pass for the last page.
  while (nextPage && first.survey.isBusy) {
    await reader.clock.pause(`the table ${show(reader.name)} could not be read. It is loading.`);
    first = await viewOf(reader);
  }
  let previous: Records = [];
  for await (const view of pagesOf(reader, first, nextPage)) {
    const page = recordsOf(scroll ? await readAll(new Viewport(reader, view), nextPage !== undefined) : view, reader);
    pages.push(withoutRepeats(page, previous));
    previous = page;
  }
  return pages.flat();
}
