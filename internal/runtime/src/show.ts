import { inspect } from "node:util";
import { escapeCharacter } from "./escapes";

const MAX_LENGTH = 200;

/** A user's value as it should appear in a message: on one short line, with control characters escaped. */
export function show(value: unknown): string {
  if (typeof value !== "string") return inspect(value, { depth: 1, breakLength: Infinity, maxStringLength: 60 });
  const quoted = JSON.stringify(value.length > MAX_LENGTH ? `${value.slice(0, MAX_LENGTH)}…` : value);
  return quoted.replace(/[^\S ]|[\p{Cc}\p{Bidi_Control}]/gu, escapeCharacter);
}

/** A URL for a message or a title, without the query and the hash, where tokens travel. */
export const withoutQuery = (url: string): string => url.replace(/[?#].*/s, "");
