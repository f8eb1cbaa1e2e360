import type { Locator } from "@playwright/test";
import {
  createDefinition,
  createStrategy,
  entersFrame,
  changeDefinition,
  type Chain,
} from "@pomkit/locator-registry/core";
import { lastOf } from "../locators/chains";
import type { Probe } from "../page/probe";

/** With fewer children, finding and confirming the position costs more than it saves. */
const MIN_CHILDREN = 5;
/** Playwright's `*css=…` makes every longer chain stand for this link's element. */
const CAPTURE = /(^|>>)\s*\*[\w:-]+=/;

/** Runs in the page. XPath cannot reach into a shadow root, so an element there has no position. */
function positionInPage(elements: Element[]): { count: number; xpath?: string } {
  const [only, another] = elements;
  if (!only || another || only.getRootNode() !== document) return { count: elements.length };
  let steps = "";
  for (let element = only; element.parentElement; element = element.parentElement) {
    steps = `/*[${Array.prototype.indexOf.call(element.parentElement.children, element) + 1}]${steps}`;
  }
  return { count: 1, xpath: `xpath=(/*)${steps}` };
}

export function positionOf(probe: Probe, locator: Locator): Promise<ReturnType<typeof positionInPage>> {
  return probe.ask(locator, (all) => all.evaluateAll(positionInPage));
}

/** Each child's query would search the page for the parent again, which for a role is most of its time. */
export function deservesShortcut(chain: Chain, children: number): boolean {
  const captures = chain.some(
    ({ definition: { strategy } }) => typeof strategy.value === "string" && CAPTURE.test(strategy.value),
  );
  const isSlow = chain.some(
    ({ definition: { strategy, steps } }) => steps.length > 0 || !/^(locator|getById)$/.test(strategy.kind),
  );
  return children >= MIN_CHILDREN && isSlow && !captures && !entersFrame(lastOf(chain).definition);
}

/** Turns a chain through the parent into one that goes straight to the parent's position in its document. */
export function shortcutTo(parent: Chain, xpath: string): (chain: Chain) => Chain {
  const { name } = lastOf(parent);
  const frames = parent.slice(0, parent.findLastIndex(({ definition }) => entersFrame(definition)) + 1);
  const definition = changeDefinition(createDefinition(createStrategy("locator", xpath)), { portal: true });
  return (chain) => [
    ...frames,
    { name, definition },
    ...chain.slice(chain.findIndex((link) => link.name === name) + 1),
  ];
}
