import { Learner } from "./learner";
import { Masker } from "./masker";
import type { Secrets } from "./secrets";
import type { Visitor } from "./visitor";

/** Learns from all that `visit` reaches, and then masks it. */
export function clean<Result>(secrets: Secrets, visit: (visitor: Visitor) => Result): Result {
  visit(new Learner(secrets));
  return visit(new Masker(secrets));
}
