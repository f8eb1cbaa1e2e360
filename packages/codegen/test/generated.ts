import type { Page } from "@playwright/test";
import { serve } from "@pomkit/test-support";
import { audit } from "pomkit";
import { expect, onTestFinished } from "vitest";
import { instantiate, prettified } from "@pomkit/test-support/codegen";
import { runHosted } from "./hosted";

/** Serves pages until the test ends. */
export async function site(routes: Parameters<typeof serve>[0]) {
  const server = await serve(routes);
  onTestFinished(server.close);
  return server;
}

/** Runs the command on a URL, and checks that its file is formatted and passes the audit on a fresh load. */
export async function generateFrom(page: Page, url: string, ...flags: string[]) {
  const { exitCode, stdout: source, stderr } = await runHosted(["page", url, ...flags]);
  expect(exitCode, stderr).toBe(0);
  expect(source).toBe(await prettified(source));
  const pageObject = await instantiate(source, page);
  await pageObject.navigation.gotoThisPage();
  const result = await audit(pageObject);
  expect(result.ok, String(result)).toBe(true);

  const module = /defineLocators\(\{\n(.*?)\n\}\);/s.exec(source)![1]!;
  return {
    source,
    stderr,
    pageObject,
    paths: result.entries.map(({ path }) => path),
    /** The module, with a line for each path and less punctuation. */
    outline: module.replace(/^ {2}"?([^\s"]+)"?: \(l\) =>\s+l\s*\./gm, "$1  ").replace(/,$/gm, ""),
    /** The `data-is` marks of the elements that a path matches. */
    marksOf: (path: string): Promise<string[]> =>
      pageObject.getNestedLocator(path).evaluateAll((all) => all.map((element) => element.dataset.is)),
  };
}

export async function generate(page: Page, html: string, ...flags: string[]) {
  const { origin } = await site({ "/": `<!doctype html>${html}` });
  return generateFrom(page, origin, ...flags);
}
