import { show } from "@pomkit/runtime";
import type { Examination } from "../diagnosis/types";
import type { Use } from "../observer/use";

/** A wait that a test's timeout ended sooner may not have had a first look at the page. */
const SHORTEST_WAIT = 1000;

/** What the call log says of an element, where that is not what the page shows afterwards. */
export interface Timing {
  fault: "gone" | "late";
  explanation: string;
}

/** The text of the element that a call last saw, or `undefined` if it saw none. */
export function lastSeenIn(error = ""): string | undefined {
  const seen = Array.from(error.matchAll(/locator resolved to (?!0 elements)(.*)/g)).at(-1)?.[1];
  return seen && (/>([^<]+)</.exec(seen)?.[1]?.trim() ?? "");
}

/** A locator is not broken if its element came and went, or came after the wait. */
export function timingOf(use: Use, { counts, finding }: Examination): Timing | undefined {
  if (use.error === undefined || use.want === "nothing" || use.error.includes("strict mode violation"))
    return undefined;
  const [seen, isThere] = [lastSeenIn(use.error), counts.at(-1) !== 0];
  if (seen !== undefined && !isThere && finding?.fault !== "covered") {
    const text = seen === "" ? "" : `, with the text ${show(seen)},`;
    return { fault: "gone", explanation: `It was there${text} and then left` };
  }
  const hasWaited = /Timeout/.test(use.error) || (use.endedAt ?? 0) - use.startedAt > SHORTEST_WAIT;
  if (seen === undefined && isThere && !finding && hasWaited && use.error.includes("waiting for"))
    return { fault: "late", explanation: "It came late: it is there now, but was not while the call waited" };
  return undefined;
}
