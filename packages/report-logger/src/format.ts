import { formatWithOptions } from "node:util";

// A string cut at the usual 10,000 characters could end in half a secret, which redaction would not recognise.
const OPTIONS = { maxStringLength: Infinity };

function formatAlone(value: unknown): string {
  for (const customInspect of [true, false]) {
    try {
      return formatWithOptions({ ...OPTIONS, customInspect }, value);
    } catch {
      // The value's own code threw. Try without it.
    }
  }
  return "[a value that cannot be printed]";
}

/** The text that `console.log` would print. Where that would throw, each value is printed as far as it can be. */
export function formatMessage(message: unknown, values: unknown[]): string {
  if (typeof message === "string" && values.length === 0) return message;
  try {
    return formatWithOptions(OPTIONS, message, ...values);
  } catch {
    return [message, ...values].map(formatAlone).join(" ");
  }
}
