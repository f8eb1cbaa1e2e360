import type { BrokenLink, Choice, Step } from "@pomkit/fix-protocol";
import { keyOfRename, printLink, printLocator, renamed, type LocatorData } from "@pomkit/locator-data";

/** What a broken link is to become, and the step of a changed flow that goes with that. */
export interface Solution {
  to: LocatorData;
  step?: Step;
}

export const solutionOf = ({ locator, step }: Pick<Choice, "locator" | "step">): Solution => ({ to: locator, step });

export const firstSolutionOf = ({ choices: [first] }: BrokenLink): Solution | undefined => first && solutionOf(first);

/** The same for one change, whichever row or option each test has. */
export function keyOfSolution({ locator }: Pick<BrokenLink, "locator">, { to, step }: Solution): string {
  const clicked = step?.kind === "select" ? undefined : (step?.inParent ?? step?.locator);
  return keyOfRename({ from: locator, to }) + (step ? JSON.stringify([step.kind, clicked]) : "");
}

/** What the answer for one link of a question means for another. */
export function solutionFor(link: BrokenLink, shown: BrokenLink, solution: Solution): Solution | undefined {
  const own = link.choices
    .map(solutionOf)
    .find((each) => each.step && keyOfSolution(link, each) === keyOfSolution(shown, solution));
  const isChoice = shown.choices.some(({ step }) => step === solution.step);
  const to = renamed(link.locator, { from: shown.locator, to: solution.to });
  return (isChoice ? own : undefined) ?? (to && { to, step: solution.step });
}

/** A locator of the user's own stands for what the question is about: the dialog's button, the option or the element. */
export function ownSolution({ choices: [first] }: BrokenLink, locator: LocatorData): Solution {
  const { step } = first ?? {};
  if (!first || !step || step.kind === "drop") return { to: locator };
  return step.kind === "open"
    ? { to: locator, step }
    : { to: first.locator, step: { ...step, locator, given: undefined } };
}

/** The locator that a person would call the answer. Dropping a step has none. */
export function printSolution({ owner }: BrokenLink, { to, step }: Solution): string {
  if (step?.kind === "drop") return "";
  return step?.locator && step.kind !== "open" ? printLocator(step.locator) : printLink(to, owner === undefined);
}
