import { counted, printable } from "@pomkit/runtime";
import type { GeneratedPage, Progress } from "../page/generate-page";
import { isIndexed } from "../page/locators/branch";
import type { Entry } from "../page/output/paths";
import type { Update } from "../page/update/update";

const LOG_EVERY = 100;

/** Writes to standard error: one line that counts up in a terminal, and a line now and then in a log. */
export function createProgress(): Progress & { clear: () => void } {
  const { stderr } = process;
  let isCounting = false;
  const clear = (): void => {
    if (isCounting) stderr.write("\r\x1b[K");
    isCounting = false;
  };
  const say = (message: string): void => {
    clear();
    stderr.write(`${message}\n`);
  };
  const count = (done: number, total: number): void => {
    const message = `Checked ${done} of ${counted(total, "path")}`;
    if (stderr.isTTY) stderr.write(`\r${message}`);
    else if (done % LOG_EVERY === 0) say(message);
    isCounting = stderr.isTTY;
  };
  return { say, count, clear };
}

const listed = (title: string, lines: string[] = []): string[] =>
  lines.length > 0 ? [title, ...lines.map((line) => `  ${printable(line)}`)] : [];

function countsOf(entries: Entry[]): string {
  const indexed = entries.filter(({ definition }) => isIndexed(definition));
  const byCss = entries.filter(({ definition }) => /^(locator|frameLocator|getById)$/.test(definition.strategy.kind));
  return `${counted(entries.length, "path")}, ${byCss.length} by CSS or id, ${indexed.length} by index`;
}

function noteOnExploring({ opened, unopened }: NonNullable<GeneratedPage["explored"]>): string {
  if (opened > 0) return `Clicked ${counted(opened, "control")} to see what they open.`;
  const why =
    unopened.length > 0
      ? "no click on a control that says it opens something succeeded"
      : "it clicks only a closed <details>, a tab that is not selected, or a control with aria-haspopup, popovertarget " +
        'or aria-expanded="false", and the page has none that is enabled and not a link';
  return `--explore found nothing to open: ${why}. Open a menu or a dialog yourself in --setup, and add it with --update.`;
}

const notesOn = ({ unnamed, hiddenControls, explored }: GeneratedPage): string[] => [
  ...(hiddenControls > 0 ? [`Left out ${counted(hiddenControls, "hidden control")}.`] : []),
  ...(explored ? [noteOnExploring(explored)] : []),
  ...listed("Could not open:", explored?.unopened),
  ...listed("Could not name:", unnamed),
];

/** What was written, and what was not. */
export const summaryOf = (opening: string, entries: Entry[], page: GeneratedPage): string =>
  [`${opening}: ${countsOf(entries)}.`, ...notesOn(page)].join("\n");

export function summaryOfUpdate(file: string, { added, stale, unchecked }: Update, page: GeneratedPage): string {
  return [
    ...listed(
      `Added to ${file}: ${countsOf(added)}.`,
      added.map(({ path }) => path),
    ),
    ...(added.length === 0 ? [`Found nothing to add to ${file}.`] : []),
    ...listed("These paths no longer match, and were left as they are:", stale),
    ...listed("These paths were not checked, since only running the file would tell their locators:", unchecked),
    ...notesOn(page),
  ].join("\n");
}
