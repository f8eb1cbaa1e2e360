// What a test's earlier calls say about one that failed.
import type { Locator } from "@playwright/test";
import { withoutQuery } from "@pomkit/runtime";
import type { Circumstances } from "../diagnosis/causes";
import type { Observer, PageHistory } from "../observer/observer";
import { subjectOf } from "../observer/subject";
import type { Use } from "../observer/use";

/** In a document with no doctype, `:hover` alone matches only links. */
const HOVERED = ":hover:nth-child(n)";

/** The URL that the test asked for, if the page is at another. */
function sentOnFrom({ requested, url }: PageHistory): string | undefined {
  if (requested === undefined || !URL.canParse(requested, url)) return undefined;
  const pathOf = (address: string): string => new URL(address, url).pathname.replace(/\/$/, "");
  // A relative address is resolved against `baseURL`, and then only its end is known.
  const isThere = pathOf(requested) === pathOf(url) || pathOf(url).endsWith(withoutQuery(requested).replace(/^\./, ""));
  return isThere ? undefined : withoutQuery(requested);
}

/** The calls on a use's page before it that found their element, the latest first. */
export function foundBefore(use: Pick<Use, "making" | "call">, { uses }: Observer): Use[] {
  const page = use.making.frame.page();
  return uses
    .slice(0, use.call)
    .filter(({ outcome, making }) => outcome === "found" && making.frame.page() === page)
    .reverse();
}

/** The step that should have led to a missing element. It names no typed value. */
export function lastActionBefore(use: Use, observer: Observer): string | undefined {
  const last = foundBefore(use, observer).find(({ want }) => want === "act");
  const link = last && subjectOf(last.making)?.chain.at(-1);
  return link && `${last.action} on ${link.name}`;
}

export function circumstancesOf(use: Pick<Use, "making" | "call"> & Partial<Use>, observer: Observer): Circumstances {
  const page = use.making.frame.page();
  const [history, before] = [observer.historyOf(page), foundBefore(use, observer)];
  const actions = before.filter(({ want }) => want === "act");
  const locatorOf = ({ making }: Use): Locator => making.frame.locator(making.selector);
  // What the test used before its last action may have been in an earlier dialog.
  const lately = before.slice(0, actions[0] ? before.indexOf(actions[0]) : undefined).slice(0, 3);
  // The button that confirms often has the name of the one that was clicked. Only that one is under the pointer.
  const actedOn = (action: Use): Locator =>
    /click/.test(action.action) ? locatorOf(action).and(action.making.frame.locator(HOVERED)) : locatorOf(action);
  return {
    requested: history && sentOnFrom(history),
    used: [...lately.map(locatorOf), ...actions.slice(0, 1).map(actedOn)],
    lenient: actions
      .slice(0, 3)
      .filter(({ isStrict, url }) => !isStrict && url === page.url())
      .map((each) => ({ call: `page.${each.action}`, selector: each.making.selector, locator: locatorOf(each) })),
    awaited:
      use.want === "act"
        ? undefined
        : { since: performance.now() - (actions[0]?.startedAt ?? use.startedAt ?? 0), texts: use.expected ?? [] },
  };
}
