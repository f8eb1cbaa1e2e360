/** Playwright's reporters do not show attachments whose names start with an underscore. */
export const USAGE_ATTACHMENT = "_locator-usage";

/** What one test adds to what its worker has already reported. */
export interface UsageRecord {
  version: 1;
  pageObjects: { name: string; paths: string[]; used: string[] }[];
}
