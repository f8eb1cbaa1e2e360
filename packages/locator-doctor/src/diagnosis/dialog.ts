import type { Locator, Page } from "@playwright/test";
import { show } from "@pomkit/runtime";
import type { Cause } from "../results/finding";
import type { Probe } from "../page/probe";

const DIALOG = "dialog[open], [role=dialog], [role=alertdialog]";

/** The modal dialog that is on top. */
export interface OpenDialog {
  locator: Locator;
  cause: Cause & { kind: "dialog" };
}

/** Runs in the page. Not every library says `aria-modal`, but each keeps the pointer from the page behind. */
function readModal(dialogs: Element[]): { index: number; name: string; text: string } | undefined {
  const isModal = (dialog: Element): boolean => {
    if (dialog.matches(":modal, [aria-modal=true], [role=alertdialog]")) return true;
    const corner = document.elementFromPoint(2, 2);
    const { width = 0, height = 0 } = corner?.getBoundingClientRect() ?? {};
    const isBackdrop =
      !!corner &&
      getComputedStyle(corner).position === "fixed" &&
      width >= innerWidth - 20 &&
      height >= innerHeight - 20;
    return isBackdrop || getComputedStyle(document.body).pointerEvents === "none";
  };
  const index = dialogs.findLastIndex((each) => !each.closest("[aria-hidden=true], [inert]") && isModal(each));
  const dialog = dialogs[index];
  if (!dialog) return undefined;
  const root = dialog.getRootNode() as Document | ShadowRoot;
  // A web component's dialog shows its host's children.
  const content = root instanceof ShadowRoot && dialog.querySelector("slot") ? root.host : dialog;
  const label =
    root.getElementById(dialog.getAttribute("aria-labelledby") ?? "") ?? content.querySelector("h1, h2, h3, h4, h5");
  const tidy = (text: string, longest: number): string => text.replace(/\s+/g, " ").trim().slice(0, longest);
  const name = tidy(dialog.getAttribute("aria-label") ?? label?.textContent ?? "", 60);
  // Its name and its buttons are said elsewhere.
  const known = [name, ...Array.from(content.querySelectorAll("button"), ({ innerText }) => tidy(innerText, 60))];
  const text = known.reduce(
    (rest, words) => {
      const at = words === name ? rest.indexOf(words) : rest.lastIndexOf(words);
      return at < 0 ? rest : rest.slice(0, at) + rest.slice(at + words.length);
    },
    tidy((content as HTMLElement).innerText, 400),
  );
  return { index, name, text: tidy(text, 100) };
}

export async function openDialogIn(probe: Probe, page: Page): Promise<OpenDialog | undefined> {
  const all = page.locator(DIALOG).filter({ visible: true });
  const modal = await probe.ask(all, (dialogs) => dialogs.evaluateAll(readModal));
  if (!modal) return undefined;
  const { index, name, text } = modal;
  const message = `${name ? `The dialog ${show(name)}` : "A dialog"} is open${text && `, and reads ${show(text)}`}`;
  return { locator: all.nth(index), cause: { kind: "dialog", name, message } };
}

/** Whether one of a locator's matches is the dialog or lies in it. */
export async function touches(probe: Probe, { locator: dialog }: OpenDialog, locator: Locator): Promise<boolean> {
  const handle = await probe.ask(dialog, (it) => it.elementHandle({ timeout: 1000 }));
  const test = (elements: Element[], modal: Element | null): boolean => {
    const lineOf = (node: Node | null | undefined): Node[] =>
      node ? [node, ...lineOf((node as Element).assignedSlot ?? node.parentNode ?? (node as ShadowRoot).host)] : [];
    const host = (modal?.getRootNode() as Partial<ShadowRoot>).host;
    return elements.some((each) => each === host || lineOf(each).includes(modal as Node));
  };
  // A locator in another frame cannot be in it.
  return probe.ask(locator, (all) => all.evaluateAll(test, handle)).catch(() => false);
}
