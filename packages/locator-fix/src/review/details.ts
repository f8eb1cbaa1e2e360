import { existsSync, readFileSync } from "node:fs";
import type { Choice } from "@pomkit/fix-protocol";
import { PomkitError } from "@pomkit/runtime";
import { keyOfSolution, ownSolution, printSolution, solutionOf, type Solution } from "../plan/solution";
import { locatorIn } from "../questions/answers";
import { whyOf, type Asked } from "../questions/asked";
import type { Question } from "../result";
import { describeQuestion, diffOfAnswer, type OpenQuestion } from "../summary/questions";
import type { Edits } from "../verify/edits";
import { pictureFilesOf, type PictureFacts } from "../worker/picture-files";
import type { Details, Selection } from "./messages";

/** All that the page shows of one question. It is worked out when the page asks, so that a long list shows at once. */
export class QuestionDetails {
  readonly #allEdits: Edits;
  readonly #pictures: string;

  constructor(allEdits: Edits, pictures: string) {
    this.#allEdits = allEdits;
    this.#pictures = pictures;
  }

  of(question: OpenQuestion): Details {
    const { link, choices } = question;
    const picture = this.#pictureOf(question);
    const outlined = picture?.link.choices.filter(({ step }) => step?.kind !== "drop") ?? [];
    const keyOf = (choice: Choice): string => keyOfSolution(link, solutionOf(choice));
    const boxOf = (choice: Choice): PictureFacts["choices"][number] =>
      picture?.facts.choices[outlined.findIndex((each) => keyOf(each) === keyOf(choice))] ?? null;
    return {
      ...describeQuestion(this.#allEdits, question),
      reasons: choices.map((choice) => whyOf({ ...link, choices: [choice] })),
      picture: picture && {
        width: picture.facts.width,
        height: picture.facts.height,
        choices: choices.map(boxOf),
        elements: picture.facts.others.map(({ box, now }) => ({ box, now })),
      },
    };
  }

  imageOf(question: Asked): Buffer | undefined {
    const picture = this.#pictureOf(question);
    return picture && readFileSync(picture.image);
  }

  /** Throws if there is no such choice or element, or the code is no locator. */
  resolve(question: Asked, selection: Selection): { solution: Solution; now: string } {
    if ("code" in selection)
      return {
        solution: ownSolution(question.link, locatorIn(selection.code, question.id)),
        now: "A locator of your own",
      };
    const found =
      "choice" in selection
        ? question.choices[selection.choice]
        : this.#pictureOf(question)?.facts.others[selection.element];
    if (found) return { solution: solutionOf(found), now: found.now };
    throw new PomkitError("POMKIT_INVALID_ARGUMENT", "The question has no such choice.");
  }

  preview(question: Asked, selection: Selection): Question["choices"][number] {
    const { solution, now } = this.resolve(question, selection);
    return {
      locator: printSolution(question.link, solution),
      now,
      diff: diffOfAnswer(this.#allEdits, question, solution),
    };
  }

  #pictureOf({ link: shown, members }: Asked): { link: Asked["link"]; image: string; facts: PictureFacts } | undefined {
    const link = [shown, ...members].find((each) => existsSync(pictureFilesOf(this.#pictures, each).facts));
    const files = link && pictureFilesOf(this.#pictures, link);
    return (
      link &&
      files && { link, image: files.image, facts: JSON.parse(readFileSync(files.facts, "utf8")) as PictureFacts }
    );
  }
}
