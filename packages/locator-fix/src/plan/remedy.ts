import type { BrokenLink, Choice, Step } from "@pomkit/fix-protocol";
import { keyOfRename, printLink, printLocator, renamed, type LocatorData } from "@pomkit/locator-data";

/** What a broken link is to become, and the step of a changed flow that goes with that. */
export interface Remedy {
  to: LocatorData;
  step?: Step;
}

export const remedyOf = ({ locator, step }: Pick<Choice, "locator" | "step">): Remedy => ({ to: locator, step });

export const firstRemedyOf = ({ choices: [first] }: BrokenLink): Remedy | undefined => first && remedyOf(first);

/** The same for one change, whichever row or option each test has. */
export function keyOfRemedy({ locator }: Pick<BrokenLink, "locator">, { to, step }: Remedy): string {
  const clicked = step?.kind === "select" ? undefined : (step?.inParent ?? step?.locator);
  return keyOfRename({ from: locator, to }) + (step ? JSON.stringify([step.kind, clicked]) : "");
}

/** What the answer for one link of a question means for another. */
export function remedyFor(link: BrokenLink, shown: BrokenLink, remedy: Remedy): Remedy | undefined {
  const own = link.choices.map(remedyOf).find((each) => each.step && keyOfRemedy(link, each) === keyOfRemedy(shown, remedy));
  const isChoice = shown.choices.some(({ step }) => step === remedy.step);
  const to = renamed(link.locator, { from: shown.locator, to: remedy.to });
  return (isChoice ? own : undefined) ?? (to && { to, step: remedy.step });
}

/** A locator of the user's own stands for what the question is about: the dialog's button, the option or the element. */
export function ownRemedy({ choices: [first] }: BrokenLink, locator: LocatorData): Remedy {
  const { step } = first ?? {};
  if (!first || !step || step.kind === "drop") return { to: locator };
  return step.kind === "open" ? { to: locator, step } : { to: first.locator, step: { ...step, locator, given: undefined } };
}

/** The locator that a person would call the answer. Dropping a step has none. */
export function printRemedy({ owner }: BrokenLink, { to, step }: Remedy): string {
  if (step?.kind === "drop") return "";
  return step?.locator && step.kind !== "open" ? printLocator(step.locator) : printLink(to, owner === undefined);
}
