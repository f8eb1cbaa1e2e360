import { isLocatorData, readLocator, type LocatorData } from "@pomkit/locator-data";
import { counted, PomkitError, show } from "@pomkit/runtime";
import { ownSolution, solutionOf, type Solution } from "../plan/solution";
import type { Asked } from "./asked";

export interface Answer extends Solution {
  by: "accept" | "since" | "likely";
  /** It is a locator of the user's own, and none of the choices. */
  isOwn?: boolean;
  /** The line of the application that shows the change, as `file:line`. */
  evidence?: string;
}

export type Answerer = (question: Asked) => Answer | undefined;

/** One `--accept`: the number of a choice, or a locator. */
export interface Acceptance {
  id: string;
  choice: number | LocatorData;
}

const refuse = (message: string): Error => new PomkitError("POMKIT_INVALID_ARGUMENT", message);

export function locatorIn(code: string, id: string): LocatorData {
  try {
    const locator = readLocator(code);
    if (isLocatorData(locator)) return locator;
  } catch {
    // It gets the sentence below.
  }
  throw refuse(
    `The answer to ${show(id)} is neither the number of a choice nor a locator with literal arguments, such as getByRole("button", { name: "Send" }). It is ${show(code)}.`,
  );
}

/** Reads the values of `--accept`. A locator is parsed, and never evaluated. */
export function readAcceptances(values: readonly string[]): Acceptance[] {
  const all = [...new Set(values)].map((value): Acceptance => {
    const [id = "", answer = "1"] = value.split(/=(.*)/s);
    return { id, choice: /^\d+$/.test(answer) ? Number(answer) : locatorIn(answer, id) };
  });
  const twice = all.find(({ id }, index) => all.findIndex((other) => other.id === id) < index);
  if (twice) throw refuse(`The question ${show(twice.id)} has two answers. Give it one.`);
  return all;
}

export const outdated = (id: string): Error =>
  refuse(
    `There is no open question ${show(id)}: the id is unknown or outdated. Run pomkit-fix again to see the open ones.`,
  );

/** Answers by id. Throws unless each of them fits one of the open questions. */
export function byAcceptance(acceptances: readonly Acceptance[], open: readonly Asked[]): Answerer {
  const answers = new Map<string, Answer>();
  for (const { id, choice } of acceptances) {
    const question = open.find((each) => each.id === id);
    if (!question) throw outdated(id);
    const solution =
      typeof choice === "number" ? question.choices.map(solutionOf)[choice - 1] : ownSolution(question.link, choice);
    if (!solution)
      throw refuse(
        `The question ${id} has ${counted(question.choices.length, "choice")}. To answer with a locator of your own, write --accept '${id}=getByRole(…)'.`,
      );
    answers.set(id, { ...solution, by: "accept", isOwn: typeof choice !== "number" });
  }
  return ({ id }) => answers.get(id);
}

/** A changed flow is never taken on a guess. */
export const byFirstChoice: Answerer = ({ choices: [first] }) =>
  first && !first.step ? { to: first.locator, by: "likely" } : undefined;
