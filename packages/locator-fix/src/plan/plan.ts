import { doubtsFor, type BrokenLink, type LinkFacts } from "@pomkit/fix-protocol";
import { isSameLocator, type LocatorData } from "@pomkit/locator-data";
import { groupBy } from "@pomkit/runtime";
import type { Answer, Answerer } from "../questions/answers";
import { questionsAbout, topicOf, whyOf, type Asked } from "../questions/asked";
import { placeOf } from "../source/project";
import { Refusal } from "../source/refusal";
import { changeOf, conflictOf, joined, mendsOf, type Change, type Target } from "./change";
import { breakKey, originKey, type Break, type Evidence } from "./evidence";
import { propose, whyNotTheLocator, type Proposal, type Terms } from "./propose";
import { firstSolutionOf, keyOfSolution, solutionFor, type Solution } from "./solution";

export interface Plan {
  changes: Change[];
  /** Why a broken link gets no edit, if it gets none. */
  refusalOf(link: BrokenLink): Refusal | undefined;
  /** What a broken link is to become, or would have but for its refusal. */
  targetOf(link: BrokenLink): LocatorData | undefined;
  /** The question that a broken link is a part of, whether or not that has an answer. */
  questionOf(link: BrokenLink): Asked | undefined;
  /** What an answer would change. */
  preview(question: Asked, solution: Solution): Change | undefined;
}

/** What is to happen to one broken link. With neither a target nor a refusal, nothing is known of it. */
interface Decision {
  solution?: Solution;
  refusal?: Refusal;
  question?: Asked;
  answer?: Change["answer"];
}

const isAutomatic = ({ choices: [first], purpose }: BrokenLink): boolean =>
  first !== undefined && doubtsFor(first, purpose).length === 0;

function isConfidentOf({ choices: [first], to }: Target): boolean {
  return first !== undefined && isSameLocator(first.locator, to) && first.doubts.every(({ kind }) => kind !== "match");
}

function refusalOfOpen(link: BrokenLink): Refusal {
  // That a step can be dropped does not show that it was meant to go.
  const isStillRemoved = link.isRemoved && link.choices.every(({ step }) => step?.kind === "drop");
  if (link.choices.length > 0 && !isStillRemoved) return new Refusal("notSure", whyOf(link));
  return new Refusal(link.isRemoved ? "removed" : "noSuggestion", `${link.explanation}.`);
}

/** Turns evidence into changes and questions. It keeps only the answers and what is costly to work out. */
export class Planner {
  readonly #terms: Terms;
  readonly #proposals = new Map<string, Proposal>();
  /** By the topics of their questions, which hold as more tests come to a question. */
  readonly #answers = new Map<string, { answer: Answer; question: Asked }>();
  answerer: Answerer = () => undefined;

  constructor(terms: Terms) {
    this.#terms = terms;
  }

  /** @param takenBack The edits that were tried or could not be written, by their key. */
  plan(evidence: Evidence, takenBack: ReadonlyMap<string, Refusal>): Plan {
    const decisions = this.#decide(evidence.breaks);
    const decisionOf = (link: BrokenLink): Decision => decisions.get(breakKey(link)) ?? {};
    const context = { project: this.#terms.project, evidence, propose: this.#propose };
    const targets = evidence.breaks.flatMap((link): Target[] => {
      const { solution, refusal } = decisionOf(link);
      return solution && !refusal ? [{ ...link, ...solution }] : [];
    });
    const groups = groupBy(targets, (link) => [keyOfSolution(link, link), decisionOf(link).answer?.question].join());
    const changes = joined(
      groups.map((group) =>
        changeOf(group, context, { answer: decisionOf(group[0]).answer, isConfident: group.some(isConfidentOf) }),
      ),
    );

    const proposalOf = (link: BrokenLink): Proposal | undefined => {
      const { solution } = decisionOf(link);
      return solution && this.#propose(link, solution);
    };
    const vetoes = [...new Set(evidence.breaks.map(proposalOf))].flatMap((each) =>
      each?.mend && each.refusal ? each : [],
    );
    const all = mendsOf(changes);
    for (const change of changes)
      for (const mend of change.mends.values())
        change.refusal ??= conflictOf(mend, all, vetoes) ?? takenBack.get(mend.key);

    const changeByBreak = new Map(
      changes.flatMap((change) => change.breaks.map((link) => [breakKey(link), change] as const)),
    );
    const refusalOf = (link: BrokenLink): Refusal | undefined => {
      const [own, mend] = [changeByBreak.get(breakKey(link))?.refusal, proposalOf(link)?.mend];
      return decisionOf(link).refusal ?? (own && new Refusal(own.reason, own.message, mend && placeOf(mend)));
    };
    // A child's choice holds only below its parent's first. A test reports a parent before its child.
    const byTest = new Map(groupBy(evidence.breaks, ({ test }) => test).map((links) => [links[0].test, links]));
    for (const link of targets) {
      const change = changeByBreak.get(breakKey(link));
      for (const parent of byTest.get(link.test) ?? []) {
        const [assumed, { solution, question, answer }] = [firstSolutionOf(parent)?.to, decisionOf(parent)];
        if (
          !change ||
          !assumed ||
          parent.choices[0]?.step ||
          !link.above.some((above) => isSameLocator(above, assumed))
        )
          continue;
        const isOpen = question && (!answer || (solution && !isSameLocator(solution.to, assumed)));
        change.refusal ??= isOpen
          ? new Refusal(
              "notSure",
              `It was found inside the first choice of the question ${question.id}, and waits for that.`,
            )
          : refusalOf(parent);
      }
    }

    const preview = (question: Asked, solution: Solution): Change | undefined => {
      const [first, ...others] = question.members.flatMap((link): Target[] => {
        const own = solutionFor(link, question.link, solution);
        return own && !this.#propose(link, own).refusal ? [{ ...link, ...own }] : [];
      });
      const answer = { by: "accept", ...solution, question: question.id } as const;
      return first && changeOf([first, ...others], context, { answer, isConfident: false });
    };
    return {
      changes,
      refusalOf,
      targetOf: (link) => decisionOf(link).solution?.to,
      questionOf: (link) => decisionOf(link).question,
      preview,
    };
  }

  /** Opens a question again. */
  forgetAnswer(id: string): void {
    for (const [topic, { question }] of this.#answers) if (question.id === id) this.#answers.delete(topic);
  }

  readonly #propose = (link: LinkFacts & Partial<BrokenLink>, { to, step }: Solution): Proposal => {
    const key =
      originKey(link) + JSON.stringify([to, step, link.above.length, link.stack?.slice(0, step ? undefined : 1)]);
    const proposal = this.#proposals.get(key) ?? propose(link, to, this.#terms, step);
    this.#proposals.set(key, proposal);
    return proposal;
  };

  /** By `breakKey`. */
  #decide(breaks: readonly Break[]): Map<string, Decision> {
    const decisions = new Map<string, Decision>();
    const candidates = breaks.filter((link) => !whyNotTheLocator(link));
    // One test in which the element reads the same is enough, for that page and for that line. A wait that was cut short shows nothing.
    const scopesOf = (link: Break): string[] => {
      const first = firstSolutionOf(link);
      return [
        keyOfSolution(link, first ?? { to: [] }) + link.page,
        (first && this.#propose(link, first).mend?.key) ?? [],
      ].flat();
    };
    const automatic = new Set(
      candidates.filter((link) => link.progress !== "cutShort" && isAutomatic(link)).flatMap(scopesOf),
    );

    const unsettled: Break[] = [];
    for (const link of breaks) {
      const [refusal, first] = [whyNotTheLocator(link), firstSolutionOf(link)];
      const proposal = refusal ? undefined : first && this.#propose(link, first);
      if (refusal) decisions.set(breakKey(link), { refusal });
      // Where a step has no place, its question says in words what to add.
      else if (first?.step && proposal?.refusal?.reason !== "ignored") unsettled.push(link);
      else if (proposal?.refusal) decisions.set(breakKey(link), { solution: first, refusal: proposal.refusal });
      else if (isAutomatic(link) && link.progress === "cutShort") continue;
      else if (first && scopesOf(link).some((scope) => automatic.has(scope)))
        decisions.set(breakKey(link), { solution: first });
      else unsettled.push(link);
    }

    for (const found of questionsAbout(unsettled, this.#propose)) {
      const { question, answer } = this.#answerTo(found);
      for (const link of question.members) {
        const solution = answer && solutionFor(link, question.link, answer);
        const first = firstSolutionOf(link);
        const { mend, refusal } = (first && this.#propose(link, first)) ?? {};
        const open = refusal ? new Refusal(refusal.reason, `${whyOf(link)} ${refusal.message}`) : refusalOfOpen(link);
        const decision: Decision = solution
          ? { solution, refusal: this.#propose(link, solution).refusal, answer: { ...answer, question: question.id } }
          : { refusal: new Refusal(open.reason, open.message, mend && placeOf(mend)) };
        decisions.set(breakKey(link), { ...decision, question });
      }
    }
    return decisions;
  }

  /** A question that has been answered keeps the id and the choices that it had then. */
  #answerTo(found: Asked): { question: Asked; answer?: Answer } {
    const topics = found.members.map(topicOf);
    const known = topics.map((topic) => this.#answers.get(topic)).find(Boolean);
    const question = { ...(known?.question ?? found), members: found.members };
    const answer = known?.answer ?? this.answerer(question);
    if (answer) for (const topic of topics) this.#answers.set(topic, { answer, question });
    return { question, answer };
  }
}
