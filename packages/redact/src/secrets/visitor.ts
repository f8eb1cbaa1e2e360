// Cleaning is two visits to the same data, since a credential may be used before the place that names it. The learner
// changes no text, and the masker learns nothing. The formats say where the texts are, for both.
import type { Find, Kind } from "../find/kind";
import { findInText, findTyped } from "../find/text";
import { findWebTokens } from "../find/web-tokens";
import type { KnownSecrets } from "./secrets";

/**
 * What a text is, which says how much of it may change.
 *
 * - `text`: a value or a message.
 * - `source`: code, where a name alone does not make a credential.
 * - `name`: something that other things refer to, where a common word stays.
 */
export type Role = "text" | "source" | "name";

export interface Visitor {
  readonly secrets: KnownSecrets;
  /**
   * Returns what takes the text's place.
   * @param finds What the text's place says of it, such as the name of its header.
   */
  visit(text: string, role?: Role, finds?: Find[]): string;
  /** Hears of a credential that only its surroundings show to be one. */
  learn?(value: string, kind: Kind): void;
}

/** The credentials that a text and its place show, whatever is known. */
export function findsIn(text: string, role: Role, given: Find[] | undefined, secrets: KnownSecrets): Find[] {
  if (!secrets.findsCredentials) return [];
  if (role === "name") return findWebTokens(text);
  let finds = findInText(text, role === "source");
  if (given?.length) finds = given.concat(finds);
  return secrets.typed.size > 0 ? finds.concat(findTyped(text, secrets.typed)) : finds;
}
