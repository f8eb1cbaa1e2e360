import { locate, pageOf } from "@pomkit/locator-registry/core";
import { show, withoutQuery } from "@pomkit/runtime";
import { includingHidden } from "../locators/chains";
import type { Examination, Finding, Lookup } from "./types";

/** Runs in the page. The modal that keeps a user from every one of these elements, if one does. */
function modalOver(elements: Element[]): { role: string; name: string } | undefined {
  const up = (element: Element): Element | null =>
    element.assignedSlot ?? element.parentElement ?? (element.getRootNode() as Partial<ShadowRoot>).host ?? null;
  const lineOf = (element: Element | null): Element[] => (element ? [element, ...lineOf(up(element))] : []);
  const within = (root: Document | ShadowRoot): Element[] =>
    Array.from(root.querySelectorAll("*")).flatMap((each) => [
      each,
      ...(each.shadowRoot ? within(each.shadowRoot) : []),
    ]);
  const isShown = (element: Element): boolean =>
    getComputedStyle(element).display === "contents" || element.checkVisibility({ visibilityProperty: true });
  const isMuted = (element: Element): boolean =>
    lineOf(element).some((each) => each.matches("[aria-hidden=true], [inert]"));
  const isCoveredBy = (modal: Element, element: Element): boolean => {
    const { x, y, width, height } = element.getBoundingClientRect();
    const top = (element.getRootNode() as Document).elementFromPoint(x + width / 2, y + height / 2);
    // Off screen there is nothing to hit, and the modal's word is taken for it.
    return top ? !lineOf(top).includes(element) : modal.matches("[aria-modal=true]");
  };
  if (elements.length === 0 || !elements.every(isShown)) return undefined;

  const DIALOG = "dialog[open], [role=dialog], [role=alertdialog], [aria-modal=true]";
  const blocks = (modal: Element, element: Element): boolean => {
    if (lineOf(element).includes(modal)) return false;
    if (modal.matches(":modal")) return true;
    // A library's menu or list of options is a modal too, if it has hidden the rest of the app to open.
    const hides = lineOf(element).some(
      (each) => each.matches("[aria-hidden=true], [inert]") && lineOf(modal).includes(up(each) ?? each),
    );
    return hides || (modal.matches(DIALOG) && !lineOf(modal).includes(element) && isCoveredBy(modal, element));
  };
  const floats = (element: Element): boolean =>
    lineOf(element).some((each) => getComputedStyle(each).position === "fixed");
  const modal = within(document)
    .filter((each) => each.matches(DIALOG) || (each.matches("[role=menu], [role=listbox]") && floats(each)))
    .findLast((each) => isShown(each) && !isMuted(each) && elements.every((element) => blocks(each, element)));
  if (!modal) return undefined;
  const label = (modal.getRootNode() as Document).getElementById(modal.getAttribute("aria-labelledby") ?? "");
  const name = modal.getAttribute("aria-label") ?? (label ?? modal.querySelector("h1, h2, h3, h4, h5"))?.textContent;
  return { role: modal.getAttribute("role") ?? "dialog", name: (name ?? "").replace(/\s+/g, " ").trim().slice(0, 60) };
}

/** Runs in the page. Whether Playwright's "visible" element is in a drawer that has slid off screen, or a panel that is folded flat. */
function isPutAway([element]: Element[]): boolean {
  const box = element?.getBoundingClientRect();
  if (!box) return false;
  const isBeside = box.right <= 0 || box.left >= innerWidth;
  const isOffScreen = isBeside || box.bottom <= 0 || box.top >= innerHeight;
  let [scrolls, isInFlow] = [false, true];
  for (let above = element ?? null; above; above = above.parentElement) {
    const { position, overflow, display } = getComputedStyle(above);
    const clips =
      above !== element &&
      overflow !== "visible" &&
      !/^(contents|inline)$/.test(display) &&
      !above.matches("html, body");
    if (clips && isInFlow && (above.clientWidth === 0 || above.clientHeight === 0)) return true;
    scrolls ||= clips && (isBeside ? above.scrollWidth > above.clientWidth : above.scrollHeight > above.clientHeight);
    if (position === "fixed") return isOffScreen && !scrolls;
    isInFlow = position !== "absolute" && (isInFlow || position !== "static");
  }
  // Nothing scrolls to the left of a page that is written from the left.
  return box.right + scrollX <= 0 && !scrolls && getComputedStyle(document.body).direction === "ltr";
}

async function inClosedDrawer({ probe, root, chain }: Lookup): Promise<Finding | undefined> {
  const isAway = await probe.ask(locate(root, chain), (all) => all.evaluateAll(isPutAway));
  return isAway ? { index: chain.length - 1, fault: "hidden" } : undefined;
}

/** The link is right, but a modal hides or covers its element. */
async function behindModal({ probe, root, chain }: Lookup, index: number): Promise<Finding | undefined> {
  const locator = locate(root, includingHidden(chain.slice(0, index + 1)));
  const modal = await probe.ask(locator, (all) => all.evaluateAll(modalOver));
  return modal && { index, fault: "covered", detail: `the ${modal.role}${modal.name && ` ${show(modal.name)}`}` };
}

/** The browser is not on the page object's URL. A header's is used on many, so a link whose parent is found is not excused. */
function onAnotherPage({ tree, root, chain }: Lookup, { index }: Finding): Finding | undefined {
  const url = pageOf(root).url();
  const hasParent = index > 0 && !chain[index]?.definition.portal;
  if (hasParent || url === "about:blank") return undefined;
  try {
    const expected = tree.expectedUrl?.();
    if (expected === undefined) return undefined;
    return { index, fault: "otherPage", detail: `${withoutQuery(url)}, and ${tree.label} is ${expected}` };
  } catch {
    return undefined;
  }
}

/** Names what is in the way in place of the link, where the locator is not at fault. */
export async function withObstacle(lookup: Lookup, examination: Examination): Promise<Examination> {
  const { finding } = examination;
  let cause: Finding | undefined;
  if (!finding || finding.fault === "hidden") {
    cause = await behindModal(lookup, finding?.index ?? lookup.chain.length - 1).catch(() => undefined);
    if (!finding) cause ??= await inClosedDrawer(lookup).catch(() => undefined);
  } else if (finding.index >= 0 && (finding.fault === "missing" || finding.fault === "filtered")) {
    cause = onAnotherPage(lookup, finding);
  }
  return cause ? { ...examination, finding: cause } : examination;
}
