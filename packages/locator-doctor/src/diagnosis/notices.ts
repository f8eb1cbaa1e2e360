// A toast is gone by the time that a test fails on it. Playwright loads a selector engine into each document with no call
// of ours, so one can note what comes and goes, and a passing test still costs no browser call.
import type { Frame, Selectors } from "@playwright/test";
import type { Probe } from "../page/probe";

const ENGINE = "pomkit-notices";

/** A small element that came to a document and has left it. */
export interface Notice {
  text: string;
  /** It is, holds or lay in an alert or another live region. */
  isLive: boolean;
  role: string | null;
  testId: string | null;
  /** How many milliseconds ago it left. */
  age: number;
}

/** Runs in the page. Its one match is an element of no document, whose text is the notices as JSON. */
function createEngine(): object {
  const LIVE = "[role=alert], [role=status], [aria-live], output";
  const notices: Notice[] = [];
  const added = new WeakSet<Node>();
  const note = (element: Element, parent: Node): void => {
    const live = element.matches(LIVE) ? element : element.querySelector(LIVE);
    const marked = element.hasAttribute("data-testid") ? element : element.querySelector("[data-testid]");
    const isLive = live !== null || (parent instanceof Element && parent.closest(LIVE) !== null);
    const text = element.textContent.replace(/\s+/g, " ").trim().slice(0, 100);
    const notice = {
      text,
      isLive,
      role: live?.getAttribute("role") ?? null,
      testId: marked?.getAttribute("data-testid") ?? null,
    };
    if (text !== "" && notices.push({ ...notice, age: performance.now() }) > 20) notices.shift();
  };
  new MutationObserver((changes) => {
    // A page that is drawn afresh changes much at once, and a toast does not.
    for (const { addedNodes, removedNodes, target } of changes.length > 50 ? [] : changes) {
      if (addedNodes.length <= 3) for (const node of addedNodes) added.add(node);
      for (const node of removedNodes.length <= 3 ? removedNodes : [])
        if (
          added.has(node) &&
          node instanceof Element &&
          !node.isConnected &&
          node.getElementsByTagName("*").length < 30
        )
          note(node, target);
    }
  }).observe(document, { childList: true, subtree: true });
  const query = (): Element => {
    const textContent = JSON.stringify(notices.map((each) => ({ ...each, age: performance.now() - each.age })));
    return Object.assign(document.createElementNS("http://www.w3.org/1999/xhtml", "data"), { textContent });
  };
  return { query, queryAll: () => [query()] };
}

/** Call this before any context is made. A second copy of the doctor finds the engine there already. */
export const noteNotices = (selectors: Selectors): Promise<void> =>
  selectors
    .register(ENGINE, { content: `(${String(createEngine)})()` }, { contentScript: true })
    .catch(() => undefined);

/** The latest first. There are none outside the doctor's `test`. */
export async function noticesIn(probe: Probe, frame: Frame): Promise<Notice[]> {
  try {
    const json = await probe.ask(frame.locator(`${ENGINE}=all`), (it) => it.textContent({ timeout: 500 }));
    return (JSON.parse(json ?? "[]") as Notice[]).reverse();
  } catch {
    return [];
  }
}
