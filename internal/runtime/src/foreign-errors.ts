import { stripVTControlCharacters } from "node:util";

/** The first line of someone else's error, without the name of the Playwright call that threw it. */
export function gistOf(error: unknown): string {
  const message = stripVTControlCharacters(error instanceof Error ? error.message : String(error));
  return message.replace(/^\w+\.\w+: (Error: )?|\n.*/gs, "");
}

/** The `code` of an error from Node or from pomkit, or `""`. */
export function codeOf(error: unknown): string {
  return typeof error === "object" && error !== null && "code" in error ? String(error.code) : "";
}

/** Whether Playwright failed because the document that it was asked about has gone. */
export function isDocumentGone(error: unknown): boolean {
  return /context was destroyed|Cannot find context|frame (?:was|got|has been) detached/i.test(String(error));
}
