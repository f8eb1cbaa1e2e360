import type { Page } from "@playwright/test";
import { pageOf } from "@pomkit/locator-registry/core";
import { prefer } from "@pomkit/runtime";
import { isPlain } from "../chains";
import { MAX_FRAMES } from "../probe";
import type { Clue } from "./clues";
import type { Suspect, Suspects } from "./suspects";

/** Whether the locator fails here in the way that the error says it did. */
export function agreesWith({ message }: Clue, { verdict: { counts, finding } }: Suspect): boolean {
  const count = counts.at(-1) ?? 0;
  if (message === undefined) return finding !== undefined && finding.fault !== "ambiguous";
  if (message.includes("strict mode violation")) return finding?.fault === "ambiguous";
  const [, several] = Array.from(message.matchAll(/locator resolved to (\d+) elements?\b/g)).at(-1) ?? [];
  if (several !== undefined) return count === Number(several);
  if (!message.includes("locator resolved to")) return count === 0;
  return count > 0 && (finding !== undefined || !/element is not visible|Received: +hidden/.test(message));
}

/** How many links are found, from the first on. */
const reachOf = ({ verdict }: Suspect): number => [...verdict.counts, 0].indexOf(0);

/** A call log does not say that a Locator was made on a Frame, but then its first links are found only there. */
async function onPageOrFrame(suspects: Suspects, page: Page, clue: Clue): Promise<Suspect | undefined> {
  const main = await suspects.on(page, clue.code);
  if (!main || !isPlain(main.patient.tree) || reachOf(main) > 0) return main;
  const frames = page.frames().filter((frame) => frame.parentFrame() && frame.url() !== "");
  const inFrames = await Promise.all(
    frames.slice(0, MAX_FRAMES).map((frame) => suspects.plainIn(frame, clue.code).catch(() => undefined)),
  );
  return inFrames.find((each) => each && reachOf(each) > 0 && agreesWith(clue, each)) ?? main;
}

/**
 * An error does not name its page. So the locator is tried on each one, and those stay on which it fails as the error
 * says. More than one result means that the page cannot be told, and the likeliest is first.
 *
 * @returns `isComplete` is false if a page did not answer, or the code could not be read.
 */
export async function whichPage(
  suspects: Suspects,
  pages: Page[],
  clue: Clue,
): Promise<{ likely: Suspect[]; isComplete: boolean }> {
  const answers = await Promise.all(pages.map((page) => onPageOrFrame(suspects, page, clue).catch(() => undefined)));
  let likely = answers.filter((answer) => answer !== undefined);
  const isComplete = likely.length === pages.length;
  likely = prefer(likely, ({ patient }) => !isPlain(patient.tree));
  // A `page` fixture that the test never used is still blank.
  const isUsed = await Promise.all(
    likely.map(async ({ patient: { probe, root } }) => {
      const page = pageOf(root);
      if (likely.length === 1 || page.url() !== "about:blank") return true;
      return (await probe.countParent(page.locator("body > *")).catch(() => 0)) > 0;
    }),
  );
  const used = new Set(likely.filter((_, index) => isUsed[index]));
  likely = prefer(likely, (suspect) => agreesWith(clue, suspect));
  likely = prefer(likely, (suspect) => used.has(suspect));
  return { likely: likely.sort((a, b) => reachOf(b) - reachOf(a)), isComplete };
}
