// What codegen and `pomkit-fix` may press to look inside a page's menus, tabs and disclosures.
import { numberElements } from "./in-page/tree";
import { ancestorsOf, type Item } from "./item";

export const isDisabled = ({ attributes }: Item): boolean =>
  attributes.disabled !== undefined || attributes["aria-disabled"] === "true";

/** Whether it says that it opens something, and a click on it would do no more. */
export function isOpener(item: Item): boolean {
  const { role, tag, parent, attributes } = item.standsFor ?? item;
  const { "aria-haspopup": popup = "false", "aria-expanded": expanded, href = "#" } = attributes;
  if (isDisabled(item.standsFor ?? item) || tag === "select") return false;
  if (!/^(#(?![/!])|javascript:)/.test(href)) return false;
  if (role === "tab") return attributes["aria-selected"] !== "true";
  if (tag === "summary") return parent?.attributes.open === undefined;
  if (expanded !== undefined) return expanded === "false";
  // A web component does not always pass the attribute on to its own button.
  const host = ancestorsOf(item).find(({ key }) => key === item.hostKey);
  const { "aria-haspopup": hostPopup = "false", slot } = host?.attributes ?? {};
  const isDeclared = role === "button" && (hostPopup !== "false" || slot === "trigger");
  return popup !== "false" || isDeclared || attributes.popovertarget !== undefined;
}

/** Runs in the page. */
function holdForms(roots: (Document | ShadowRoot)[]): void {
  const stop = (event: Event): void => {
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  const state = window as { pomkitStop?: typeof stop };
  state.pomkitStop ??= stop;
  // A submit event does not leave its shadow root.
  for (const root of [window, ...roots]) root.addEventListener("submit", state.pomkitStop, true);
  HTMLFormElement.prototype.submit = () => undefined;
  window.open = () => null;
}

/** A script that keeps a document's forms from being submitted, by the browser or by their own handlers. */
export const holdFormsScript = (): string =>
  `(${String(holdForms)})([...(${String(numberElements)})().keys()].flatMap((element) => element.shadowRoot instanceof ShadowRoot ? element.shadowRoot : []))`;
