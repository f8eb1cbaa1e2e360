import type { ElementHandle, Frame } from "@playwright/test";
import { locate } from "@pomkit/locator-registry/core";
import { by, descendantsOf, type Item } from "@pomkit/page-reader";
import { PomkitError, show } from "@pomkit/runtime";
import { reasonOf } from "../../reason";
import { inTime } from "../browser/deadline";
import { isControl } from "../outline/leaves";
import { outline } from "../outline/outline";
import { partOf, type Part } from "../outline/part";
import { isFileField, isFrame, isWidget, kindOf } from "../survey/kinds";
import { survey, type Survey, type SurveyOptions } from "../survey/survey";
import { chainOf, plant, type Branch, type Trail } from "./branch";
import { Chooser } from "./choose";
import { findKnown, type Known } from "./known";

export interface MapperOptions extends SurveyOptions {
  onProgress: (done: number, total: number) => void;
}

/** A document's place in the page object. */
export interface Home {
  /** The branches down to its frame. */
  frames: Trail;
  /** Its topmost branches. */
  roots: Branch[];
}

/** An element that has a path. */
export interface Placed {
  item: Item;
  home: Home;
  /** Inside its document. */
  trail: Trail;
}

interface Reading {
  document: Survey;
  home: Home;
  known: Known;
  placed: Placed[];
}

/** Enough to keep the browser busy, and few enough that no call spends its timeout in the queue. */
const AT_ONCE = 8;

const sizeOf = (parts: Part[]): number => parts.reduce((size, { children }) => size + 1 + sizeOf(children), 0);

export function describe(item: Item): string {
  const name = item.name || item.attributes.title;
  return `${kindOf(item) ?? "element"}${name ? ` ${show(name)}` : ""}`;
}

async function hasLoaded(frame: Frame, element: ElementHandle, timeout: number): Promise<boolean> {
  if (frame.url() !== "") return !frame.url().startsWith("chrome-error:");
  // A frame has no URL until it loads, but in Playwright 1.63 a sandboxed `srcdoc` never gets one.
  return (await inTime(timeout, element.getAttribute("srcdoc"))) !== null;
}

/** Grows a page object's branches until everything on a page has a checked locator, frames included. */
export class Mapper {
  /** What has no path, each with the reason. */
  readonly unnamed: string[] = [];
  hiddenControls = 0;
  readonly #options: MapperOptions;
  #done = 0;
  #total = 0;

  constructor(options: MapperOptions) {
    this.#options = options;
  }

  /** @param root A selector for the one element to keep to. */
  async map(document: Survey, home: Home, root?: string): Promise<Placed[]> {
    const reading: Reading = { document, home, known: await findKnown(document, home.roots), placed: [] };
    if (root === undefined) return this.#mapInside(reading, document.top, []);

    const fail = (why: string, cause?: unknown): Error =>
      new PomkitError("POMKIT_INVALID_ROOT", `--root ${show(root)} ${why}`, { cause });
    const matches = await document.matches(document.frame.locator(root)).catch((cause: unknown) => {
      throw fail(`cannot be used: ${reasonOf(cause)}`, cause);
    });
    const [item] = matches;
    if (matches.length > 1) throw fail(`matches ${matches.length} elements, and must match one.`);
    if (!item) throw fail("matches nothing on the page. If it comes late, give it to --wait-for too.");
    const definition = by(isFrame(item) ? "frameLocator" : "locator", root);
    const part = partOf(isFrame(item) ? "frame" : "parent", item);
    const trail = reading.known(part) ?? [plant(home.roots, { part, definition, children: [] })];
    return isFrame(item) ? this.#mapFrame(reading, trail, item) : this.#mapInside(reading, item, trail);
  }

  /**
   * Adds what a click has shown.
   *
   * @param route The controls that were clicked, of which `opener` is the last.
   */
  async mapOpened(
    document: Survey,
    opener: Placed,
    route: Trail,
    parts: { popups: Part[]; inline: Part[]; fresh: Set<Item> },
  ): Promise<Placed[]> {
    const { home, trail } = opener;
    const reading: Reading = {
      document,
      home,
      known: await findKnown(document, home.roots, route, parts.fresh),
      placed: [],
    };
    this.#total += sizeOf([...parts.popups, ...parts.inline]);
    await this.#mapParts(reading, parts.popups, trail);
    await this.#mapParts(reading, parts.inline, []);
    return reading.placed;
  }

  async #mapInside(reading: Reading, scope: Item, trail: Trail): Promise<Placed[]> {
    const parts = outline(scope);
    const inside = descendantsOf(scope);
    const replaced = new Set(inside.map(({ standsFor }) => standsFor));
    this.#total += sizeOf(parts);
    this.hiddenControls += inside.filter(
      (item) => !item.visible && isWidget(item) && !isFileField(item) && !replaced.has(item),
    ).length;
    await this.#mapParts(reading, parts, trail, scope);
    return reading.placed;
  }

  async #mapParts(reading: Reading, parts: Part[], trail: Trail, scope?: Item): Promise<void> {
    const chooser = new Chooser(reading.document, chainOf(trail));
    const siblings = trail.at(-1)?.children ?? reading.home.roots;
    for (let start = 0; start < parts.length; start += AT_ONCE) {
      const batch = parts.slice(start, start + AT_ONCE);
      const choices = await Promise.all(
        batch.map(async (part) => (reading.known(part) ? undefined : chooser.choose(part, scope))),
      );
      for (const [index, part] of batch.entries()) {
        this.#options.onProgress(++this.#done, this.#total);
        const [choice, known] = [choices[index], reading.known(part)];
        if (known) await this.#mapBelow(reading, part, known);
        else if (choice) {
          const count = siblings.length;
          const anchor = choice.anchor && plant(siblings, { ...choice.anchor, children: [] });
          const branch = plant(anchor?.children ?? siblings, { part, definition: choice.definition, children: [] });
          await this.#mapBelow(reading, part, [...trail, ...(anchor ? [anchor] : []), branch]);
          // All that is inside it has a path elsewhere.
          const isIdle = part.children.length > 0 && branch.children.length === 0 && !isControl(part.item);
          if (isIdle && siblings.length > count) siblings.splice(count, 1);
        } else {
          this.unnamed.push(`${describe(part.item)}: no locator matched it`);
          await this.#mapParts(
            reading,
            part.children.map((child) => ({ ...child, portal: part.portal })),
            trail,
            scope,
          );
        }
      }
    }
  }

  async #mapBelow(reading: Reading, part: Part, trail: Trail): Promise<void> {
    reading.placed.push({ item: part.item, home: reading.home, trail });
    if (!part.optional) for (const branch of trail) branch.isThereAtFirst = true;
    if (part.type === "frame") await this.#mapFrame(reading, trail, part.item);
    else await this.#mapParts(reading, part.children, trail, part.item);
  }

  async #mapFrame({ document, home, placed }: Reading, trail: Trail, item: Item): Promise<Placed[]> {
    const { timeout } = this.#options;
    try {
      const element = await locate(document.frame, chainOf(trail)).elementHandle({ timeout });
      const frame = await element.contentFrame();
      if (frame && (await hasLoaded(frame, element, timeout))) {
        const inner = { frames: [...home.frames, ...trail], roots: trail.at(-1)?.children ?? [] };
        placed.push(...(await this.map(await survey(frame, this.#options), inner)));
      } else this.unnamed.push(`the content of ${describe(item)}: it did not load`);
    } catch (error) {
      this.unnamed.push(`the content of ${describe(item)}: ${reasonOf(error)}`);
    }
    return placed;
  }
}
