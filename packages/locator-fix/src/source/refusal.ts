import type { LeftReason } from "../result";

/** The reason why a link is left alone. Whoever finds one throws it. */
export class Refusal extends Error {
  readonly reason: LeftReason;
  /** Where the link is written, if the refusal knows better than the doctor did. */
  readonly place: { file: string; line: number } | undefined;

  constructor(reason: LeftReason, message: string, place?: { file: string; line: number }) {
    super(message);
    this.reason = reason;
    this.place = place;
  }
}
