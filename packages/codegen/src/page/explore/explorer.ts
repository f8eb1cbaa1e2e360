import type { Frame, JSHandle, Locator, Page } from "@playwright/test";
import { locate } from "@pomkit/locator-registry/core";
import { holdFormsScript, isOpener, numberElements, type Item, type Keys } from "@pomkit/page-reader";
import { reasonOf } from "../../reason";
import { inTime } from "../browser/deadline";
import { settleAfter } from "../browser/settle";
import { chainOf, type Branch } from "../locators/branch";
import { describe, type Mapper, type Placed } from "../locators/mapper";
import { isLeaf } from "../outline/leaves";
import { survey, type SurveyOptions } from "../survey/survey";
import { holdNavigation } from "./guard";
import { outlineOpened } from "./opened";

export interface ExplorerOptions extends SurveyOptions {
  /** Gives the page in its first state again, in a new context. */
  reopen: () => Promise<Page>;
}

/** A menu in a dialog in a tab. */
const MAX_DEPTH = 3;
/** A control that cannot be clicked by then is covered or gone. */
const CLICK_LIMIT_MS = 5000;

const lastOf = ({ trail }: Placed): Branch[] => trail.slice(-1);

/** Runs in the page. */
function shownAmong(keys: Keys): Set<Element> {
  const isShown = (element: Element): boolean => {
    const { width, height } = element.getBoundingClientRect();
    return width > 0 && height > 0 && element.checkVisibility({ visibilityProperty: true });
  };
  const shown = new Set([...keys.keys()].filter(isShown));
  // An element with no box of its own is seen through its children.
  for (const element of [...keys.keys()].reverse()) {
    const inner =
      element instanceof HTMLSlotElement ? element.assignedElements() : (element.shadowRoot ?? element).children;
    if (getComputedStyle(element).display === "contents" && Array.from(inner).some((child) => shown.has(child)))
      shown.add(element);
  }
  return shown;
}

/** Opens each menu, dialog, tab and disclosure in turn, and has the mapper add what it shows. */
export class Explorer {
  /** What could not be opened, each with the reason. */
  readonly unopened: string[] = [];
  opened = 0;
  readonly #mapper: Mapper;
  readonly #options: ExplorerOptions;
  #page: Page;
  /** The page is not in the state that the next click expects. */
  #isAstray = false;

  constructor(page: Page, mapper: Mapper, options: ExplorerOptions) {
    this.#page = page;
    this.#mapper = mapper;
    this.#options = options;
  }

  async explore(placed: Placed[]): Promise<void> {
    await holdNavigation(this.#page);
    await this.#exploreAll(placed, []);
  }

  /** @param route The controls that were clicked to show these. */
  async #exploreAll(placed: Placed[], route: Placed[]): Promise<void> {
    const openers = placed.filter((each) => isOpener(each.item) && !lastOf(each)[0]?.opens);
    for (const branch of openers.flatMap(lastOf)) branch.opens = true;
    // Tabs come last, since each hides what the one before it showed.
    const isTab = ({ item }: Placed): number => Number(item.role === "tab");
    for (const opener of openers.sort((a, b) => isTab(a) - isTab(b))) {
      try {
        await this.#exploreOne(opener, route);
      } catch (error) {
        if (this.#page.isClosed()) throw error;
        this.unopened.push(`${describe(opener.item)}: ${reasonOf(error)}`);
        this.#isAstray = true;
      }
    }
  }

  async #exploreOne(opener: Placed, route: Placed[]): Promise<void> {
    const { timeout } = this.#options;
    if (this.#isAstray || !(await this.#canClick(opener))) await this.#startAgain(route);
    const frame = await this.#frameOf(opener);
    const before = await this.#shownIn(frame);
    const address = this.#page.url();
    await this.#click(opener);
    const pathOf = (url: string): string => url.replace(/\?[^#]*/, "").replace(/#(?![/!]).*/, "");
    if (opener.item.role !== "tab" && pathOf(this.#page.url()) !== pathOf(address))
      throw new Error("it leads to another page.");

    const document = await survey(frame, this.#options);
    const isNew = await inTime(
      timeout,
      document.keys.evaluate((keys, old) => [...keys.keys()].map((element) => !old.has(element)), before),
    );
    const fresh = new Set([...document.items.values()].filter(({ key, visible }) => visible && isNew[key]));
    const [self] = await document.matches(locate(frame, chainOf(opener.trail)));
    const parts = outlineOpened(document.top, fresh, opener.item, self);
    const further = [...route, opener];
    const placed = await this.#mapper.mapOpened(document, opener, further.flatMap(lastOf), { ...parts, fresh });
    this.opened++;

    const page = this.#page;
    if (further.length < MAX_DEPTH) await this.#exploreAll(placed, further);
    if (opener.item.role === "tab") return;
    this.#isAstray ||= page !== this.#page || !(await this.#close(opener, document.keys, [...fresh].filter(isLeaf)));
  }

  /** Returns whether all that it showed is gone again. */
  async #close(opener: Placed, keys: JSHandle<Keys>, shown: Item[]): Promise<boolean> {
    const { timeout } = this.#options;
    const isGone = async (): Promise<boolean> => {
      const now = await inTime(timeout, keys.evaluateHandle(shownAmong));
      const check = keys.evaluate(
        (all, [visible, wanted]) => {
          const elements = [...all.keys()];
          return wanted.every((key) => !visible.has(elements[key] as Element));
        },
        [now, shown.map(({ key }) => key)] as const,
      );
      return inTime(timeout, check);
    };
    await settleAfter(this.#page, timeout, () => inTime(timeout, this.#page.keyboard.press("Escape")));
    if (await isGone()) return true;
    const isToggle = opener.item.tag === "summary" || opener.item.attributes["aria-expanded"] !== undefined;
    if (!isToggle || !(await this.#canClick(opener))) return false;
    await this.#click(opener);
    return isGone();
  }

  async #startAgain(route: Placed[]): Promise<void> {
    await this.#page.context().close();
    this.#page = await this.#options.reopen();
    await holdNavigation(this.#page);
    for (const step of route) await this.#click(step);
    this.#isAstray = false;
  }

  #locate({ home, trail }: Placed): Locator {
    return locate(this.#page, chainOf([...home.frames, ...trail])).first();
  }

  async #frameOf(opener: Placed): Promise<Frame> {
    const element = await this.#locate(opener).elementHandle({ timeout: this.#clickLimit() });
    return (await element.ownerFrame()) ?? this.#page.mainFrame();
  }

  async #shownIn(frame: Frame): Promise<JSHandle<Set<Element>>> {
    const keys = await inTime(this.#options.timeout, frame.evaluateHandle(numberElements));
    return inTime(this.#options.timeout, keys.evaluateHandle(shownAmong));
  }

  async #canClick(opener: Placed): Promise<boolean> {
    const locator = this.#locate(opener);
    if (!(await inTime(this.#options.timeout, locator.isVisible()))) return false;
    return locator.click({ trial: true, timeout: this.#clickLimit() }).then(
      () => true,
      () => false,
    );
  }

  async #click(opener: Placed): Promise<void> {
    await this.#holdForms(await this.#frameOf(opener));
    await settleAfter(this.#page, this.#options.timeout, () =>
      this.#locate(opener).click({ timeout: this.#clickLimit() }),
    );
  }

  async #holdForms(frame: Frame): Promise<void> {
    for (const each of new Set([frame, this.#page.mainFrame()]))
      await inTime(this.#options.timeout, each.evaluate(holdFormsScript()));
  }

  #clickLimit(): number {
    return Math.min(CLICK_LIMIT_MS, this.#options.timeout);
  }
}
