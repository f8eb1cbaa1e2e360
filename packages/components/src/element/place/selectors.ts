import { entersFrame, formatStep, formatStrategy, type Step } from "@pomkit/locator-registry/core";
import { isPage, PomkitError, show } from "@pomkit/runtime";
import { nameOf } from "./chain";
import { placesTo, type Place } from "./place";

type Part = "selector" | "narrowSelector" | "parentsSelector";

function selectorOfStep(step: Step): string | undefined {
  if (step.kind === "nth") return `nth=${step.index}`;
  const isVisibility = step.kind === "filter" && Object.keys(step.options).join() === "visible";
  return isVisibility ? `visible=${String(step.options.visible)}` : undefined;
}

function selectorOfLink({ definition: { strategy, steps } }: Place, refuse: (what: string) => never): string {
  const { kind, value, options = {} } = strategy;
  const isPlain = kind === "locator" && Object.values(options).every((option) => option === undefined);
  if (!isPlain || typeof value !== "string") return refuse(formatStrategy(strategy));
  const parts = steps.map((step) => selectorOfStep(step) ?? refuse(formatStep(step)));
  // After `:scope`, CSS can be appended to the result as it can to a plain selector.
  return [value, ...parts, ...(parts.length > 0 ? [":scope"] : [])].join(" >> ");
}

/** An element's whole chain, its own link or its ancestors, as a Playwright selector. */
export function selectorOf(place: Place, part: Part): string {
  const refuse = (what: string): never => {
    const message = `${show(nameOf(place))} has no ${part}, because a selector cannot say ${what}. For a descendant write element.$("li"), and for the Locator element.locator.`;
    throw new PomkitError("POMKIT_NO_SELECTOR", message);
  };
  if (part === "narrowSelector") return selectorOfLink(place, refuse);
  const all = placesTo(place);
  if (all[0].root && !isPage(all[0].root)) refuse("the root that on() gave it");
  if (all.slice(0, -1).some(({ definition }) => entersFrame(definition))) refuse("that it is inside a frame");
  const start = Math.max(
    0,
    all.findLastIndex(({ definition }) => definition.portal),
  );
  const links = all.slice(start, part === "selector" ? undefined : -1);
  return links.map((link) => selectorOfLink(link, refuse)).join(" >> ");
}
