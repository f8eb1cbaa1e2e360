import { readFileSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { runNode, writeScratch } from "@pomkit/test-support";
import yazl from "yazl";

const require = createRequire(import.meta.url);

export const REDACT = require.resolve("@pomkit/redact");

export const playwright = (cwd, ...args) => runNode([require.resolve("@playwright/test/cli"), ...args], { cwd });

export const config = (reporter, more = {}) =>
  `export default ${JSON.stringify({ workers: 1, timeout: 90_000, outputDir: "results", build: { external: ["**/packages/*/dist/**"] }, reporter, ...more })};`;

export function zipOf(entries: Record<string, string | Buffer>) {
  const zip = new yazl.ZipFile();
  for (const [name, content] of Object.entries(entries)) zip.addBuffer(Buffer.from(content), name);
  zip.end();
  return buffer(zip.outputStream);
}

/** A reporter that has been given its configuration, as Playwright would. End it with `onExit`. */
export async function startReporter(options, config) {
  const reporter = new (require(REDACT).default)(options);
  await reporter.preprocess({ config: Object.assign(config, { reporter: [[REDACT, options]] }) });
  return reporter;
}

/** What the reporter makes of files that a run without tests has left in its output folder. It starts no process. */
export async function clean(files: Record<string, string | Buffer>, options = {}) {
  const outputDir = writeScratch(files);
  const reporter = await startReporter(options, { projects: [{ outputDir, use: {} }] });
  const outcome = await reporter.onEnd();
  await reporter.onExit().catch(() => undefined);
  const left = readdirSync(outputDir).map((name) => [name, readFileSync(join(outputDir, name))] as const);
  return { files: Object.fromEntries(left) as Record<string, Buffer>, isGreen: outcome === undefined };
}

/** The same for texts, in their order. */
export async function cleanTexts(texts: string[], options = {}) {
  const { files } = await clean(Object.fromEntries(texts.entries()), options);
  return texts.map((_, index) => String(files[index]));
}
