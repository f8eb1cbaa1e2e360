/** Whether Playwright failed because the document that it was asked about has gone. */
export function isDocumentGone(error: unknown): boolean {
  return /context was destroyed|Cannot find context|frame (?:was|got|has been) detached/i.test(String(error));
}
