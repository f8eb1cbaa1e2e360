// Node loads this before Playwright's runner, and so before each of its workers. It adds the doctor's fixtures to
// Playwright's own `test`, so that a suite needs no other import. Nothing public can do that.
import { isMainThread } from "node:worker_threads";

interface Layer {
  fixtures: object;
}

/** The private list of what each `extend` has added to a `test`. */
function layersOf(test: object): Layer[] | undefined {
  const symbol = Object.getOwnPropertySymbols(test).find(({ description }) => description === "testType");
  const { fixtures } = Object(symbol && Reflect.get(test, symbol)) as { fixtures?: unknown };
  return Array.isArray(fixtures) ? (fixtures as Layer[]) : undefined;
}

// A process that a test or a global setup forks inherits Node's options too.
const isPlaywright = /[/\\](playwright|@playwright[/\\]test)[/\\](cli\.js$|lib[/\\])/.test(process.argv[1] ?? "");

if (isMainThread && isPlaywright) {
  /* eslint-disable @typescript-eslint/no-require-imports -- this must be over before the runner starts */
  const own = layersOf((require("@playwright/test") as { test: object }).test);
  const doctors = own && layersOf((require("@pomkit/locator-doctor") as { test: object }).test);
  /* eslint-enable @typescript-eslint/no-require-imports */
  // As copies, so that a suite which imports the doctor itself keeps its fixtures where it has put them.
  own?.push(...(doctors ?? []).slice(own.length).map((layer) => ({ ...layer, fixtures: { ...layer.fixtures } })));
}
