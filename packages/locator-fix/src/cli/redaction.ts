// Runs inside Playwright, as its first reporter. `--reporter` replaces the configured ones, and this puts back the one
// that redacts, with its options.
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { FullConfig, Reporter } from "@playwright/test/reporter";
import { REDACTION_VARIABLE, REDACTOR, type RedactionSettings } from "../run/results";

type Entry = [name: string, options?: object];
type Hook = (first: FullConfig | { config: FullConfig }, ...rest: unknown[]) => unknown;

const { configFile, named } = JSON.parse(process.env[REDACTION_VARIABLE] ?? "{}") as RedactionSettings;
const require = createRequire(configFile ?? resolve("package.json"));
const defaultOf = (loaded: unknown): unknown => (Object(loaded) as { default?: unknown }).default ?? loaded;

/** Playwright has loaded the configuration already, in one of the two ways, and neither runs it again. */
async function configured(): Promise<Entry | undefined> {
  if (!configFile) return undefined;
  const loaded: unknown =
    require.cache[require.resolve(configFile)]?.exports ?? (await import(pathToFileURL(configFile).href));
  const { reporter = [] } = defaultOf(loaded) as { reporter?: string | (string | Entry)[] };
  const entries = (typeof reporter === "string" ? [reporter] : reporter).map((each): Entry =>
    typeof each === "string" ? [each] : each,
  );
  return entries.find(([name]) => REDACTOR.test(name));
}

const [name = named, options] = (await configured()) ?? [];

export default function Redaction(given: object): Reporter {
  if (name === undefined) return { printsToStdio: () => false };
  const path = require.resolve(name);
  const reporter = new (defaultOf(require(path)) as new (options: object) => Reporter)({ ...given, ...options });
  // It refuses to work unless the list names it first.
  for (const hook of ["preprocess", "onBegin"]) {
    const own = Reflect.get(reporter, hook) as Hook | undefined;
    const first: Hook = (argument, ...rest) => {
      ("config" in argument ? argument.config : argument).reporter[0] = [path];
      return own?.call(reporter, argument, ...rest);
    };
    Reflect.set(reporter, hook, first);
  }
  return reporter;
}
