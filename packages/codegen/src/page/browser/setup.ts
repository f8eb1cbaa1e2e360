import { statSync } from "node:fs";
import { resolve } from "node:path";
import type { Page } from "@playwright/test";
import { PomkitError, show, within } from "@pomkit/runtime";
import { reasonOf } from "../../reason";

/** Brings a page into the state that is to be read. */
export type Setup = (page: Page) => Promise<void>;

/** Loads the `--setup` module, so that a mistake in it shows before a browser starts. */
export async function loadSetup(file: string, timeout: number): Promise<Setup> {
  const fail = (why: string, cause?: unknown): Error =>
    new PomkitError("POMKIT_SETUP_FAILED", `--setup ${show(file)} ${why}`, { cause });
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) throw fail("is not a file that exists.");
  const { createJiti } = await import("jiti");
  const path = resolve(file);
  const jiti = createJiti(path, { fsCache: false, tsconfigPaths: true });
  const exported = await jiti.import(path, { default: true }).catch((cause: unknown) => {
    throw fail(`cannot be loaded: ${reasonOf(cause)}`, cause);
  });
  if (typeof exported !== "function") {
    throw fail("must have a function as its default export, as in: export default async (page) => { … }");
  }

  return async (page) => {
    // Twice the limit of one action, so that an action that fails is the one to say why.
    const limit = 2 * timeout;
    const run = async (): Promise<unknown> => await (exported as (page: Page) => unknown)(page);
    page.setDefaultTimeout(timeout);
    const running = run().catch((cause: unknown) => {
      const place = cause instanceof Error ? cause.stack?.split(`${path}:`)[1] : undefined;
      const line = /^\d+/.exec(place ?? "")?.[0];
      throw fail(`failed${line ? ` at line ${line}` : ""}: ${reasonOf(cause)}`, cause);
    });
    await within(limit, running, () => {
      throw fail(`did not end within ${limit} ms. If it is only slow, raise --timeout.`);
    });
  };
}
