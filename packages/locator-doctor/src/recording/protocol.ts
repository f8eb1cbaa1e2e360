import type { LocatorRecord } from "../memory/format";

export const RECORDS_ATTACHMENT = "_locator-records";

/** The records in a test's attachments. */
export function recordsIn(attachments: readonly { name: string; body?: Buffer }[]): LocatorRecord[] {
  return attachments
    .filter(({ name }) => name === RECORDS_ATTACHMENT)
    .flatMap(({ body }) => JSON.parse(String(body)) as LocatorRecord[]);
}
