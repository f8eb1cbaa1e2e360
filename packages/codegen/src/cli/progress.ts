import type { GeneratedPage, Progress } from "../page/generate-page";

const LOG_EVERY = 100;

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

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

/** What was written, and what was not. */
export function summaryOf({ className, entries, unnamed, hiddenControls }: GeneratedPage, where: string): string {
  const indexed = entries.filter(({ definition }) => definition.steps.some(({ kind }) => kind === "nth"));
  const byCss = entries.filter(({ definition }) => /^(locator|frameLocator|getById)$/.test(definition.strategy.kind));
  const counts = `${counted(entries.length, "path")}, ${byCss.length} by CSS or id, ${indexed.length} by index`;
  return [
    `Wrote ${className} to ${where}: ${counts}.`,
    ...(hiddenControls > 0 ? [`Left out ${counted(hiddenControls, "hidden control")}.`] : []),
    ...(unnamed.length > 0 ? ["Could not name:", ...unnamed.map((line) => `  ${line}`)] : []),
  ].join("\n");
}
