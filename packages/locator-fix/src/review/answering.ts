import { printLink } from "@pomkit/locator-data";
import type { Change } from "../plan/change";
import { printSolution, type Solution } from "../plan/solution";
import type { Answer } from "../questions/answers";
import type { Work } from "../start";
import { leftIn } from "../summary/left";
import { openQuestions, placeOfQuestion, type OpenQuestion } from "../summary/questions";
import { editsIn } from "../summary/summarise";
import type { Row, State } from "./messages";

/** What the person has said of a question. */
type Reply = Solution | "bug";

/**
 * Takes a person's replies, and checks them in the background. A reply shows at once, and reaches the files when the check
 * in hand is over, so that no test runs on a file that changes under it.
 */
export class Answering {
  /** The changes that the last finished check has kept. */
  checked: readonly Change[] = [];
  /** Settles only with an error, which ends the review. */
  readonly failure: Promise<never>;
  readonly #work: Work;
  readonly #onChange: () => void;
  readonly #replies = new Map<string, Reply>();
  /** The replies that the list of edits has, and those of them that have been checked. */
  readonly #given = new Map<string, Solution>();
  #settled = new Map<string, Solution>();
  /** Every question that is listed, in the order in which they came. */
  readonly #questions = new Map<
    string,
    { question: OpenQuestion; place: { file: string; line: number }; refusal?: string }
  >();
  #rest: Pick<State, "failing" | "edits" | "others"> = { failing: 0, edits: [], others: [] };
  #checking: Promise<void> | undefined;
  #fail: (error: unknown) => void = () => undefined;

  constructor(work: Work, onChange: () => void) {
    this.#work = work;
    this.#onChange = onChange;
    this.failure = new Promise((_, reject) => (this.#fail = reject));
    this.#list();
    if (work.allEdits.kept.length > 0) this.#wake();
  }

  get isChecking(): boolean {
    return this.#checking !== undefined;
  }

  get state(): Pick<State, "questions" | "failing" | "edits" | "others"> {
    const questions = [...this.#questions].map(([id, { question, place, refusal }]): Row => {
      const { link } = question;
      const reply = this.#replies.get(id);
      const row = {
        id,
        ...place,
        locator: printLink(link.locator, link.owner === undefined),
        isProbableBug: link.isRemoved === true,
      };
      if (reply === undefined || reply === "bug") return { ...row, status: reply ?? "open" };
      const status = this.#settled.get(id) !== reply ? "checking" : refusal === undefined ? "accepted" : "takenBack";
      return {
        ...row,
        status,
        answer: printSolution(link, reply) || "no such step",
        message: status === "takenBack" ? refusal : undefined,
      };
    });
    return { questions, ...this.#rest };
  }

  questionOf(id: string): OpenQuestion | undefined {
    return this.#questions.get(id)?.question;
  }

  /** Without a reply, the question is open again. */
  reply(id: string, reply?: Reply): void {
    if (reply) this.#replies.set(id, reply);
    else this.#replies.delete(id);
    if (this.#pending().length > 0) this.#wake();
    this.#onChange();
  }

  /** Resolves once every reply has been checked. */
  async settle(): Promise<void> {
    while (this.#checking) await this.#checking;
  }

  /** The questions whose answer the list of edits does not have as the person now wants it. */
  #pending(): string[] {
    const wanted = (id: string): Reply | undefined =>
      this.#replies.get(id) === "bug" ? undefined : this.#replies.get(id);
    return [...new Set([...this.#replies.keys(), ...this.#given.keys()])].filter(
      (id) => wanted(id) !== this.#given.get(id),
    );
  }

  #wake(): void {
    this.#checking ??= this.#checkAll()
      .catch(this.#fail)
      .finally(() => {
        this.#checking = undefined;
        this.#onChange();
      });
  }

  async #checkAll(): Promise<void> {
    const { allEdits, checker } = this.#work;
    const answerer = ({ id }: { id: string }): Answer | undefined => {
      const reply = this.#given.get(id);
      return reply && { ...reply, by: "accept" };
    };
    do {
      // The page gets its response first.
      await new Promise((resolve) => setTimeout(resolve, 20));
      for (const id of this.#pending()) {
        if (this.#given.delete(id)) checker.undo(id);
        this.checked = this.checked.filter(({ answer }) => answer?.question !== id);
        const reply = this.#replies.get(id);
        if (reply && reply !== "bug") this.#given.set(id, reply);
      }
      allEdits.answerWith(answerer);
      await checker.check();
      this.checked = allEdits.kept;
      this.#settled = new Map(this.#given);
      this.#list();
      this.#onChange();
    } while (this.#pending().length > 0);
  }

  #list(): void {
    const { allEdits, checker } = this.#work;
    const open = new Map(openQuestions(allEdits, checker.tests).map((question) => [question.id, question]));
    const isKept = (id: string): boolean => allEdits.changesFor(id).some(({ refusal }) => !refusal);
    // A question goes when no test comes to it any more, as after an answer before it is undone.
    for (const id of [...this.#questions.keys()].filter((each) => !open.has(each) && !isKept(each)))
      this.#questions.delete(id);
    const placed = [...open.values()].map((question) => ({ question, place: placeOfQuestion(allEdits, question) }));
    const rankOf = ({ question }: (typeof placed)[number]): number => Number(question.choices.length === 0);
    placed.sort(
      (a, b) => rankOf(a) - rankOf(b) || a.place.file.localeCompare(b.place.file, "en") || a.place.line - b.place.line,
    );
    for (const entry of placed) this.#questions.set(entry.question.id, entry);
    for (const [id, entry] of this.#questions) {
      const refusals = entry.question.members.map((link) => allEdits.plan.refusalOf(link)?.message);
      entry.refusal = isKept(id) ? undefined : (refusals.find(Boolean) ?? "It could not be made.");
    }
    const asked = new Set([...open.values()].flatMap(({ members }) => members.map(({ path }) => path)));
    const others = leftIn(allEdits, checker.tests, true).filter(
      ({ path, tests }) => tests.length > 0 && !asked.has(path ?? ""),
    );
    this.#rest = {
      failing: checker.tests.filter(({ status }) => status === "failed").length,
      edits: editsIn(allEdits, checker.tests, true).filter(({ answer }) => !answer),
      // Before the first check, the tests of the automatic edits are still red.
      others: others.filter(
        ({ path }) => !allEdits.kept.some(({ breaks }) => breaks.some((link) => link.path === path)),
      ),
    };
  }
}
