import type { ElementHandle, Frame } from "@playwright/test";
import { formatDefinition, locate, type Chain, type Definition } from "@pomkit/locator-registry/core";
import { by, descendantsOf } from "@pomkit/page-reader";
import { PomkitError, show } from "@pomkit/runtime";
import { reasonOf } from "../../reason";
import { inTime } from "../browser/deadline";
import { outline } from "../outline/outline";
import { groupBy, partOf, type Part } from "../outline/part";
import { isFrame, isWidget, kindOf } from "../survey/kinds";
import { survey, type Survey, type SurveyOptions } from "../survey/survey";
import { Chooser } from "./choose";

/** A part with the locator that was seen to match it. */
export interface Branch {
  part: Part;
  definition: Definition;
  children: Branch[];
}

export interface MapperOptions extends SurveyOptions {
  onProgress: (done: number, total: number) => void;
}

/** Enough to keep the browser busy, and few enough that no call spends its timeout in the queue. */
const AT_ONCE = 8;

const sizeOf = (parts: Part[]): number => parts.reduce((size, { children }) => size + 1 + sizeOf(children), 0);

function describe({ item }: Part): string {
  const name = item.name || item.attributes.title;
  return `${kindOf(item) ?? "element"}${name ? ` ${show(name)}` : ""}`;
}

async function hasLoaded(frame: Frame, element: ElementHandle, timeout: number): Promise<boolean> {
  if (frame.url() !== "") return !frame.url().startsWith("chrome-error:");
  // A frame has no URL until it loads, but in Playwright 1.63 a sandboxed `srcdoc` never gets one.
  return (await inTime(timeout, element.getAttribute("srcdoc"))) !== null;
}

/** Finds a checked locator for everything on a page, frames included. */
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
  async map(frame: Frame, root?: string): Promise<Branch[]> {
    const document = await survey(frame, this.#options);
    if (root === undefined) return this.#mapInside(document, document.top, []);

    const fail = (why: string, cause?: unknown): Error =>
      new PomkitError("POMKIT_INVALID_ROOT", `--root ${show(root)} ${why}`, { cause });
    const matches = await document.matches(frame.locator(root)).catch((cause: unknown) => {
      throw fail(`cannot be used: ${reasonOf(cause)}`, cause);
    });
    const [item] = matches;
    if (matches.length > 1) throw fail(`matches ${matches.length} elements, and must match one.`);
    if (!item) throw fail("matches nothing on the page. If it comes late, give it to --wait-for too.");
    const definition = by(isFrame(item) ? "frameLocator" : "locator", root);
    const chain = [{ name: root, definition }];
    const part = partOf(isFrame(item) ? "frame" : "parent", item);
    const children = await (isFrame(item)
      ? this.#mapFrame(document, chain, part)
      : this.#mapInside(document, item, chain));
    return [{ part, definition, children }];
  }

  #mapInside(document: Survey, scope: Part["item"], parents: Chain): Promise<Branch[]> {
    const parts = outline(scope);
    this.#total += sizeOf(parts);
    this.hiddenControls += descendantsOf(scope).filter((item) => !item.visible && isWidget(item)).length;
    return this.#mapParts(document, parts, parents);
  }

  async #mapParts(document: Survey, parts: Part[], parents: Chain): Promise<Branch[]> {
    const chooser = new Chooser(document, parents);
    const branches: Branch[] = [];
    for (let start = 0; start < parts.length; start += AT_ONCE) {
      const batch = parts.slice(start, start + AT_ONCE);
      const definitions = await Promise.all(batch.map((part) => chooser.choose(part)));
      for (const [index, part] of batch.entries()) {
        const definition = definitions[index];
        this.#options.onProgress(++this.#done, this.#total);
        if (!definition) {
          this.unnamed.push(`${describe(part)}: no locator matched it`);
          branches.push(...(await this.#mapParts(document, part.children, parents)));
          continue;
        }
        const chain = [...parents, { name: describe(part), definition }];
        const children = await (part.type === "frame"
          ? this.#mapFrame(document, chain, part)
          : this.#mapParts(document, part.children, chain));
        branches.push({ part, definition, children });
      }
    }
    // Slots that no locator tells apart end up with the same one, and then share a path.
    return groupBy(branches, ({ definition }) => formatDefinition(definition)).map(([first, ...others]) => {
      if (others.length === 0) return first;
      const items = [first, ...others].flatMap(({ part }) => part.items);
      const children = [first, ...others].flatMap((branch) => branch.children);
      return { ...first, children, part: { ...first.part, items, sharedName: undefined, column: undefined } };
    });
  }

  async #mapFrame(document: Survey, chain: Chain, part: Part): Promise<Branch[]> {
    try {
      const element = await locate(document.frame, chain).elementHandle({ timeout: this.#options.timeout });
      const frame = await element.contentFrame();
      if (frame && (await hasLoaded(frame, element, this.#options.timeout))) return await this.map(frame);
      this.unnamed.push(`the content of ${describe(part)}: it did not load`);
    } catch (error) {
      this.unnamed.push(`the content of ${describe(part)}: ${reasonOf(error)}`);
    }
    return [];
  }
}
