import { readFileSync } from "node:fs";
import { join } from "node:path";
import { singlePageApp, serve } from "@pomkit/test-support/server";
import { serveFlows } from "./serve-flows.js";
import { serveNodeRed } from "./serve-node-red.js";
import { serveUi } from "./serve-ui.js";

const serveActual = (release) =>
  serve({ "*": singlePageApp(join(import.meta.dirname, `../node_modules/actual-${release}/build`)) });

const application = (name, serve, timeout) => ({ name, group: "Applications", timeout, workers: 2, serve });

// These tests are light, and a red one mostly waits, so two cores carry a third worker.
const ui = (name, starts = {}) => ({
  name,
  group: "UIs",
  timeout: 3000,
  workers: 3,
  serve: (release, script) => serveUi(name, release, { start: starts[release], script }),
});

const labelsOf = (name) => JSON.parse(readFileSync(join(import.meta.dirname, `../labels/${name}.json`), "utf8"));

const suites = [
  // Its database is still starting when a test makes its first clicks.
  application("actual", serveActual, 8000),
  application("node-red", serveNodeRed, 4000),
  ui("bootstrap-table"),
  ui("freelancer", { old: "index.html", new: "dist/index.html" }),
  ui("fullcalendar"),
  ui("jsoneditor"),
  { name: "flows", group: "Flows", timeout: 3000, workers: 2, serve: serveFlows },
].map((suite) => ({ ...suite, bugs: [], ...labelsOf(suite.name) }));

/** The named suites with their labels, or all of them. */
export function chooseSuites(names) {
  const known = suites.map(({ name }) => name);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown) throw new Error(`There is no suite "${unknown}". There are: ${known.join(", ")}.`);
  return suites.filter(({ name }) => names.length === 0 || names.includes(name));
}
