// How a worker tells the redacting reporter of secrets that only it knows: those of `logOptions`, and of each context.
import { isText } from "@pomkit/runtime";

/** Set by the reporter for its workers, so that without it no secret leaves a worker. */
export const LISTENING = "POMKIT_REDACTING";
const SECRETS = "pomkit:secrets";
const OPTIONS = "pomkit:context-options";

/** The options of a context that hold credentials. A trace shows them only as they are used. */
export const CONTEXT_OPTIONS = ["extraHTTPHeaders", "httpCredentials", "proxy", "storageState"];

type Options = Record<string, unknown>;

interface Instrumented {
  _instrumentation?: Record<"addListener" | "removeListener", (listener: object) => void>;
}

export function announceSecrets(secrets: readonly unknown[]): void {
  const params = secrets.filter(isText).map((each) => (typeof each === "string" ? each : [each.source, each.flags]));
  if (params.length > 0) process.send?.({ method: SECRETS, params });
}

function announceOptions(options: Options): void {
  const given = CONTEXT_OPTIONS.filter((name) => options[name] !== undefined).map((name) => [name, options[name]]);
  if (given.length > 0) process.send?.({ method: OPTIONS, params: Object.fromEntries(given) as Options });
}

/** Announces the options of each context as it is made. Returns the function that stops it. */
export function announceContexts(playwright: object): () => void {
  const { _instrumentation: instrumentation } = playwright as Instrumented;
  const listener = { runBeforeCreateBrowserContext: announceOptions, runBeforeCreateRequestContext: announceOptions };
  instrumentation?.addListener(listener);
  return () => instrumentation?.removeListener(listener);
}

/** What a worker's message announces, as options of a project, if it is an announcement. */
export function announcedIn({ method, params }: { method?: unknown; params?: unknown }): Options | undefined {
  if (method === OPTIONS) return params as Options;
  if (method !== SECRETS) return undefined;
  const secrets = params as (string | [string, string])[];
  return { logOptions: { redact: secrets.map((each) => (typeof each === "string" ? each : new RegExp(...each))) } };
}
