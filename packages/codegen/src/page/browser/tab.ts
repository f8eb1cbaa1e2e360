import type { Browser, Page } from "@playwright/test";
import { codeOf, PomkitError, show, printable } from "@pomkit/runtime";
import { reasonOf } from "../../reason";
import type { Address } from "./address";
import { badStorageState, readStorageState } from "./storage-state";

export interface TabOptions {
  storageState?: string;
  sessionStorage?: string;
}

async function restoreSession(page: Page, file: string, { origin }: URL): Promise<void> {
  const { SessionStorage } = await import("@pomkit/session-storage");
  try {
    // The origin is for a flat file, which names none. A file URL has none either.
    await new SessionStorage(page, origin === "null" ? {} : { origin }).restore(file);
  } catch (cause) {
    if (!codeOf(cause).startsWith("POMKIT_")) throw cause;
    const reason = printable((cause as Error).message.replace(/^SessionStorage\S*:? /, ""));
    throw new PomkitError("POMKIT_INVALID_SESSION_STORAGE", `Cannot use --session-storage ${show(file)}: ${reason}`, {
      cause,
    });
  }
}

/** Checks what it can at once, and returns a function that opens a blank tab with the user's stored state. */
export function tabOpener(address: Address, options: TabOptions): (browser: Browser) => Promise<Page> {
  const { storageState: file, sessionStorage } = options;
  const storageState = file === undefined ? undefined : readStorageState(file);
  return async (browser) => {
    const settings = { storageState, httpCredentials: address.credentials, baseURL: address.url.href };
    const context = await browser.newContext(settings).catch((cause: unknown) => {
      throw file === undefined ? cause : badStorageState(file, reasonOf(cause), cause);
    });
    const page = await context.newPage();
    if (sessionStorage !== undefined) await restoreSession(page, sessionStorage, address.url);
    return page;
  };
}
