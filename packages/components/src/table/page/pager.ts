// Runs in the page: see in-page.ts.
import { childrenOf, descendantsOf, isShown, outwardFrom } from "../../page/dom";

export function stateOfPager(matches: Element[]): "enabled" | "disabled" | "gone" {
  const [control] = matches.filter(isShown);
  if (!control) return "gone";
  const isOff = (element: Element): boolean => element.matches(":disabled, [disabled], [aria-disabled=true], [inert]");
  // A list item that only wraps a button is as disabled as that button.
  const inner = childrenOf(control).length === 1 ? childrenOf(control) : [];
  const ignoresClicks = [control, ...inner.filter((child) => child.matches("a, button"))].some(
    (element) => getComputedStyle(element).pointerEvents === "none",
  );
  return ignoresClicks || [...inner, ...outwardFrom(control)].some(isOff) ? "disabled" : "enabled";
}

/** Whether something near a table looks like a way to other pages. */
export function hasPagerNearby([table]: Element[]): boolean {
  const around =
    table &&
    outwardFrom(table)
      .slice(0, 6)
      .findLast(({ localName }) => localName !== "html");
  return (around ? descendantsOf(around) : []).some((element) => {
    const name =
      element.ariaLabel ?? element.getAttribute("title") ?? (element.matches("a, button") ? element.textContent : "");
    return /\b(?:next|pagination)\b/i.test(name) && isShown(element);
  });
}
