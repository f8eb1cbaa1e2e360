import type { Page } from "@playwright/test";
import type { Probe } from "../page/probe";

const LONGEST = 200_000;
const FIELD = /^(\s*)- '?(textbox|searchbox|spinbutton|combobox)\b/;
/** A line's key ends at its first colon outside quotes. */
const KEY = /^\s*- (?:'(?:[^']|'')*'|(?:"(?:[^"\\]|\\.)*"|[^":])*)/;

/** `undefined` if the page does not answer, or the user has turned Playwright's own snapshot off. */
export async function snapshotOf(probe: Probe, page: Page): Promise<string | undefined> {
  if (process.env.PLAYWRIGHT_NO_COPY_PROMPT) return undefined;
  return probe.ask(page, (it) => it.ariaSnapshot({ mode: "ai" })).catch(() => undefined);
}

/** An ARIA snapshot without what its fields hold, and without the references that only its own page could resolve. */
export function withoutValues(snapshot: string): string {
  let fieldDepth = Infinity;
  const lines = snapshot.split("\n").flatMap((line) => {
    const depth = line.search(/\S/);
    if (depth > fieldDepth) return /^\s*- (\/|'?option\b)/.test(line) ? line : [];
    fieldDepth = FIELD.test(line) ? depth : Infinity;
    return depth === fieldDepth && !line.endsWith(":") ? (KEY.exec(line)?.[0] ?? []) : line;
  });
  return lines
    .join("\n")
    .replace(/ \[(ref=\w+|cursor=pointer)\]/g, "")
    .slice(0, LONGEST);
}
