import type { Page } from "@playwright/test";
import { PomkitError, show } from "@pomkit/runtime";
import { reasonOf } from "../reason";
import { arrivalOf, parseAddress, publicUrl, secretsIn, showUrl, type Address } from "./browser/address";
import { launch, type LaunchOptions } from "./browser/launch";
import { freeze, load, type LoadOptions } from "./browser/load";
import { loadSetup } from "./browser/setup";
import { tabOpener, type TabOptions } from "./browser/tab";
import { Explorer } from "./explore/explorer";
import type { Branch } from "./locators/branch";
import { Mapper } from "./locators/mapper";
import { isUnexpectedSignIn } from "./survey/sign-in";
import { survey } from "./survey/survey";

export interface PageOptions extends LoadOptions, LaunchOptions, TabOptions {
  root?: string;
  setup?: string;
  explore?: boolean;
}

/** Where the generator says what it is doing. */
export interface Progress {
  say: (message: string) => void;
  count: (done: number, total: number) => void;
}

export interface GeneratedPage {
  url: URL;
  branches: Branch[];
  /** Each with the reason. */
  unnamed: string[];
  hiddenControls: number;
  /** How many controls `--explore` clicked, and which it could not. */
  explored?: { opened: number; unopened: string[] };
}

interface Visit {
  address: Address;
  options: PageOptions;
  progress: Progress;
  /** Opens the page in a new context, and says whether it came to rest. */
  open: (onStart?: () => void) => Promise<{ page: Page; isAtRest: boolean }>;
}

/** The URL to write. */
function urlOf(final: URL, { address, progress }: Visit): URL {
  if (final.protocol === "chrome-error:") throw new Error("it went on to a page that did not load.");
  const { url, removed } = publicUrl(arrivalOf(address.url, final));
  const placeOf = ({ host, pathname }: URL): string => host + pathname.replace(/\/$/, "");
  if (placeOf(final) !== placeOf(address.url)) {
    progress.say(`Warning: the page went on to ${showUrl(url)}, so that is the page described.`);
  }
  if (removed.length > 0) {
    progress.say(`Warning: left out of the URL, as a possible credential: ${removed.map(show).join(", ")}.`);
  }
  return url;
}

async function readPage(visit: Visit, branches: Branch[]): Promise<GeneratedPage> {
  const { address, options, progress } = visit;
  const { page, isAtRest } = await visit.open(() => progress.say(`Loading ${showUrl(address.url)}`));
  // A page does not recover from the timers that it missed, so one that is to be clicked keeps running.
  if (!options.explore) await freeze(page, options.timeout);
  if (!isAtRest && options.waitFor === undefined) {
    progress.say("Warning: the page was still loading or changing. If something is missing, use --wait-for.");
  }
  const final = new URL(page.url());
  const url = urlOf(final, visit);

  const reading = { timeout: options.timeout, secrets: [...address.secrets, ...secretsIn(final)] };
  const document = await survey(page.mainFrame(), reading);
  if (isUnexpectedSignIn(document.items.values(), final)) {
    progress.say(
      `Warning: ${showUrl(url)} shows a sign-in form. To get past it, use --storage-state, --session-storage or --setup.`,
    );
  }
  const mapper = new Mapper({ ...reading, onProgress: progress.count });
  const placed = await mapper.map(document, { frames: [], roots: branches }, options.root);
  if (placed.length === 0 && options.root === undefined) {
    const message = `${showUrl(url)} shows no controls or headings. If they come late, name one with --wait-for.`;
    throw new PomkitError("POMKIT_EMPTY_PAGE", message);
  }
  const { unnamed, hiddenControls } = mapper;
  if (!options.explore) return { url, branches, unnamed, hiddenControls };

  const explorer = new Explorer(page, mapper, { ...reading, reopen: async () => (await visit.open()).page });
  await explorer.explore(placed);
  return { url, branches, unnamed, hiddenControls: 0, explored: explorer };
}

/**
 * Loads a page in Chromium, and finds paths for it that were each seen to match.
 *
 * @param branches The paths that exist already. The new ones are added among them.
 */
export async function generatePage(
  target: string,
  options: PageOptions,
  progress: Progress,
  branches: Branch[] = [],
): Promise<GeneratedPage> {
  const address = parseAddress(target);
  const openTab = tabOpener(address, options);
  const setup = options.setup === undefined ? undefined : await loadSetup(options.setup, options.timeout);
  const browser = await launch(options);
  const open: Visit["open"] = async (onStart) => {
    const page = await openTab(browser);
    onStart?.();
    return { page, isAtRest: await load(page, address.url, options, setup) };
  };
  try {
    return await readPage({ address, options, progress, open }, branches);
  } catch (cause) {
    if (cause instanceof PomkitError) throw cause;
    throw new PomkitError("POMKIT_NOT_LOADED", `Cannot read ${showUrl(address.url)}: ${reasonOf(cause)}`, { cause });
  } finally {
    await browser.close();
  }
}
