import type { Browser, Page } from "@playwright/test";
import { PomkitError, show } from "@pomkit/runtime";
import { reasonOf } from "../reason";
import { arrivalOf, parseAddress, publicUrl, secretsIn, showUrl, type Address } from "./browser/address";
import { launch } from "./browser/launch";
import { load, type LoadOptions } from "./browser/load";
import { badStorageState, readStorageState, type StorageState } from "./browser/storage-state";
import { Mapper } from "./locators/mapper";
import { classNameOf } from "./output/class-name";
import { entriesOf } from "./output/paths";
import { sourceOf, type PageDescription } from "./output/source";

export interface PageOptions extends LoadOptions {
  name?: string;
  root?: string;
  storageState?: string;
  executablePath?: string;
}

/** Where the generator says what it is doing. */
export interface Progress {
  say: (message: string) => void;
  count: (done: number, total: number) => void;
}

export interface GeneratedPage extends PageDescription {
  source: string;
  unnamed: string[];
  hiddenControls: number;
}

async function openTab(browser: Browser, address: Address, state?: StorageState, file?: string): Promise<Page> {
  try {
    return await browser.newPage({ storageState: state, httpCredentials: address.credentials });
  } catch (cause) {
    throw file === undefined ? cause : badStorageState(file, reasonOf(cause), cause);
  }
}

async function readPage(
  page: Page,
  address: Address,
  options: PageOptions,
  progress: Progress,
): Promise<GeneratedPage> {
  const isAtRest = await load(page, address.url, options);
  if (!isAtRest && options.waitFor === undefined) {
    progress.say("Warning: the page was still loading or changing. If something is missing, use --wait-for.");
  }
  const final = new URL(page.url());
  if (final.protocol === "chrome-error:") throw new Error("it went on to a page that did not load.");
  const { url, removed } = publicUrl(arrivalOf(address.url, final));
  const placeOf = ({ host, pathname }: URL): string => host + pathname.replace(/\/$/, "");
  if (placeOf(final) !== placeOf(address.url)) {
    progress.say(`Warning: the page went on to ${showUrl(url)}, so that is the page described.`);
  }
  if (removed.length > 0) {
    progress.say(`Warning: left out of the URL, as a possible credential: ${removed.map(show).join(", ")}.`);
  }

  const secrets = [...address.secrets, ...secretsIn(final)];
  const mapper = new Mapper({ timeout: options.timeout, secrets, onProgress: progress.count });
  const entries = entriesOf(await mapper.map(page.mainFrame(), options.root));
  if (entries.length === 0) {
    const message = `${showUrl(url)} shows no controls or headings. If they come late, name one with --wait-for.`;
    throw new PomkitError("POMKIT_EMPTY_PAGE", message);
  }
  const description = { className: options.name ?? classNameOf(url), url, entries, waitFor: options.waitFor };
  const { unnamed, hiddenControls } = mapper;
  return { ...description, source: sourceOf(description), unnamed, hiddenControls };
}

/** Loads a page in Chromium, and returns the source of a page object whose every path was seen to match. */
export async function generatePage(target: string, options: PageOptions, progress: Progress): Promise<GeneratedPage> {
  const address = parseAddress(target);
  const state = options.storageState === undefined ? undefined : readStorageState(options.storageState);
  const browser = await launch(options.executablePath, options.timeout);
  try {
    const page = await openTab(browser, address, state, options.storageState);
    progress.say(`Loading ${showUrl(address.url)}`);
    return await readPage(page, address, options, progress);
  } catch (cause) {
    if (cause instanceof PomkitError) throw cause;
    throw new PomkitError("POMKIT_NOT_LOADED", `Cannot read ${showUrl(address.url)}: ${reasonOf(cause)}`, { cause });
  } finally {
    await browser.close();
  }
}
