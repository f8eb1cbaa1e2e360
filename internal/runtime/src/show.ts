import { inspect } from "node:util";
import { escapeCharacter } from "./escapes";

const MAX_LENGTH = 200;

/** A user's value as it should appear in a message: on one short line, with control characters escaped. */
export function show(value: unknown): string {
  if (typeof value !== "string") return inspect(value, { depth: 1, breakLength: Infinity, maxStringLength: 60 });
  const quoted = JSON.stringify(value.length > MAX_LENGTH ? `${value.slice(0, MAX_LENGTH)}…` : value);
  return quoted.replace(/[^\S ]|[\p{Cc}\p{Bidi_Control}]/gu, escapeCharacter);
}

/** A number with its noun, such as `1 test` or `2 tests`. */
export const counted = (count: number, noun: string, plural = `${noun}s`): string =>
  `${count} ${count === 1 ? noun : plural}`;

/** A URL for a message, without any user name and password. */
export const withoutCredentials = (url: string): string => url.replace(/^((?:[a-z][a-z\d+.-]*:)?\/\/)[^/?#]*@/i, "$1");

/** The same, and without the query and the hash, where tokens travel. */
export const withoutQuery = (url: string): string => withoutCredentials(url).replace(/[?#].*/s, "");
