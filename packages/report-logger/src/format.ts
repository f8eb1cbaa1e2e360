import { formatWithOptions } from "node:util";
import { asOneLine, MAX_DEPTH, withShortValues } from "./short-values";

// A string cut at the usual 10,000 characters could end in half a secret, which redaction would not recognise.
const OPTIONS = { maxStringLength: Infinity, depth: MAX_DEPTH };

function formatAlone(value: unknown): string {
  try {
    return formatWithOptions(OPTIONS, withShortValues(value));
  } catch {
    return "[a value that cannot be printed]";
  }
}

/** The arguments that a format string hands to their own `toString`, `toJSON` or `valueOf`, which a copy could not serve. */
function convertedBy(message: unknown): Set<number> {
  const specifiers = typeof message === "string" ? (message.match(/%[sdifjoOc%]/g) ?? []) : [];
  return new Set(
    specifiers.filter((each) => each !== "%%").flatMap((each, index) => (/[oO]/.test(each) ? [] : index + 1)),
  );
}

/** The text that `console.log` would print, but deeper. Where that would throw, each value is printed as far as it can be. */
export function formatMessage(message: unknown, values: unknown[]): string {
  if (typeof message === "string" && values.length === 0) return message;
  const converted = convertedBy(message);
  try {
    return formatWithOptions(
      OPTIONS,
      ...[message, ...values].map((value, index) => (converted.has(index) ? asOneLine(value) : withShortValues(value))),
    );
  } catch {
    return [message, ...values].map(formatAlone).join(" ");
  }
}
