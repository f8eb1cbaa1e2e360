import { withMarks, withoutColours, type SecretFinder } from "@pomkit/redact/internal";
import { escapeCharacter } from "@pomkit/runtime";
import type { LogEntry } from "./log-store";

const MAX_TITLE_LENGTH = 200;

/** What moves the cursor, breaks the line or reorders text. */
const CONTROLS = /(?!\t)[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

/** Text without secrets or controls, whose line breaks are replaced by `lineBreak`. */
function safeLine(text: string, redactions: SecretFinder, lineBreak: string): string {
  // Colours go first: a diff can colour half of a secret.
  const plain = withoutColours(text);
  const redacted = withMarks(plain, redactions.spansIn(plain));
  if (!/[^ -~]/.test(redacted)) return redacted;
  return redacted
    .split(/\r?\n/)
    .map((line) => line.replace(CONTROLS, escapeCharacter))
    .join(lineBreak);
}

/** The attachment's text. Only an entry starts in the first column, so no message can pass for one. */
export function renderLog(entries: LogEntry[], dropped: number, redactions: SecretFinder): string {
  const lines = dropped > 0 ? [`Lines dropped to bound memory, lowest level and oldest first: ${dropped}`] : [];
  // Neighbours mostly share a time and a prefix, and making those is most of the work.
  let last: LogEntry | undefined;
  let time = "";
  let prefix = "";
  for (const entry of entries) {
    if (entry.timestamp.getTime() !== last?.timestamp.getTime()) time = entry.timestamp.toISOString();
    if (entry.prefix !== last?.prefix) prefix = safeLine(entry.prefix, redactions, " ");
    const message = safeLine(entry.message, redactions, "\n    | ");
    lines.push(`${time} ${entry.logLevel.toUpperCase().padEnd(5)} [${prefix}] ${message}`);
    last = entry;
  }
  return `${lines.join("\n")}\n`;
}

export function renderTitle({ logLevel, prefix, message }: LogEntry, redactions: SecretFinder): string {
  const title = `${logLevel.toUpperCase()} [${safeLine(prefix, redactions, " ")}] ${safeLine(message, redactions, " ")}`;
  return title.length > MAX_TITLE_LENGTH ? `${title.slice(0, MAX_TITLE_LENGTH)}…` : title;
}
