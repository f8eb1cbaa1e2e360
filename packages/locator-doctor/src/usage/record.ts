/** Playwright's reporters do not show attachments whose names start with an underscore. */
export const USAGE_ATTACHMENT = "_locator-usage";

/** What one test adds to what its worker has already reported. */
export interface UsageRecord {
  version: 1;
  /** The argument that made the run partial, so that a merge of its blob knows too. */
  narrowedBy?: string;
  pageObjects: { name: string; paths: string[]; used: string[] }[];
}
