// How a worker tells the redacting reporter of secrets that only a test file knows, from `test.use({ logOptions })`.
import { isText } from "@pomkit/runtime";

/** Set by the reporter for its workers, so that without it no secret leaves a worker. */
export const LISTENING = "POMKIT_REDACTING";
const METHOD = "pomkit:secrets";

export function announceSecrets(secrets: readonly unknown[]): void {
  const params = secrets.filter(isText).map((each) => (typeof each === "string" ? each : [each.source, each.flags]));
  if (params.length > 0) process.send?.({ method: METHOD, params });
}

/** The secrets in a worker's message, if it is an announcement. */
export function announcedIn(message: { method?: unknown; params?: unknown }): (string | RegExp)[] {
  if (message.method !== METHOD) return [];
  return (message.params as (string | [string, string])[]).map((each) =>
    typeof each === "string" ? each : new RegExp(...each),
  );
}
