// What the review page and its server send one another, as JSON.
import type { Box } from "@pomkit/fix-protocol";
import type { FixEdit, LeftAlone, Question } from "../result";

export type Status = "open" | "checking" | "accepted" | "takenBack" | "bug";

/** A question in the list. */
export interface Row extends Pick<Question, "id" | "file" | "line" | "locator"> {
  status: Status;
  /** The doctor found its element removed. */
  isProbableBug: boolean;
  /** The locator that it was answered with. */
  answer?: string;
  /** Why that was taken back. */
  message?: string;
}

export interface State {
  /** Grows with each change. */
  version: number;
  /** What is being checked. */
  progress?: string;
  failing: number;
  questions: Row[];
  /** The automatic ones. */
  edits: FixEdit[];
  /** The failures that are no question. */
  others: LeftAlone[];
  notes: string[];
  /** What would give a better result. They stand below the question. */
  hints: string[];
}

export interface Details extends Question {
  /** Why each choice is not automatic. */
  reasons: string[];
  picture?: {
    width: number;
    height: number;
    choices: (Box | null)[];
    elements: { box: Box; now: string }[];
  };
}

/** A choice or an element of the picture by its position, or a locator that was typed. */
export type Selection = { choice: number } | { element: number } | { code: string };

export type Request =
  | { method: "details" | "bug" | "undo"; id: string }
  | { method: "preview" | "accept"; id: string; selection: Selection }
  | { method: "finish" };
