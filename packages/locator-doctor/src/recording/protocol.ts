import type { LocatorRecord } from "../memory/format";

/** Set by `pomkit-fix record`. Without it nothing is recorded, and the recorder is not even loaded. */
export const RECORD_VARIABLE = "POMKIT_RECORD";

export const RECORDS_ATTACHMENT = "_locator-records";

/** The records in a test's attachments. */
export function recordsIn(attachments: readonly { name: string; body?: Buffer }[]): LocatorRecord[] {
  return attachments
    .filter(({ name }) => name === RECORDS_ATTACHMENT)
    .flatMap(({ body }) => JSON.parse(String(body)) as LocatorRecord[]);
}
