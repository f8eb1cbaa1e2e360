// What the workers tell the reporters and `pomkit-fix`. Playwright shows no attachment whose name starts with "_".
import type { BrokenLink, UsedLink } from "./links";

/** Of the attachments, and of the interface between the doctor and `pomkit-fix` in a worker. */
export const PROTOCOL_VERSION = 4;

export const DIAGNOSIS_ATTACHMENT = "_locator-diagnosis";
export const USES_ATTACHMENT = "_locator-uses";

/** What one failed test tells the reporters. */
export interface DiagnosisRecord {
  version: number;
  links: BrokenLink[];
  /** What has gone wrong besides a locator, as a sentence. */
  cause?: string;
  /** A digest of each line that made a link, to tell whether it has changed since. */
  lines: { file: string; line: number; digest: string }[];
}

type Attachments = readonly { name: string; body?: Buffer }[];

/** The JSON in each attachment of this name. */
export const bodiesOf = <Body>(attachments: Attachments, wanted: string): Body[] =>
  attachments.filter(({ name }) => name === wanted).map(({ body }) => JSON.parse(String(body)) as Body);

/** The diagnoses in a test's attachments, of any version. Data that is damaged gives `undefined`. */
export function diagnosesIn(attachments: Attachments): DiagnosisRecord[] | undefined {
  try {
    const records = bodiesOf<DiagnosisRecord>(attachments, DIAGNOSIS_ATTACHMENT);
    return records.every(({ links }) => Array.isArray(links)) ? records : undefined;
  } catch {
    return undefined;
  }
}

/** `undefined` for a test that does not say which links it used. */
export function usedLinksIn(attachments: Attachments): UsedLink[] | undefined {
  const bodies = bodiesOf<UsedLink[]>(attachments, USES_ATTACHMENT);
  return bodies.length > 0 ? bodies.flat() : undefined;
}
