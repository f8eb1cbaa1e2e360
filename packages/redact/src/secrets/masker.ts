import type { Find } from "../find/kind";
import { isOrdinary } from "../find/ordinary";
import { REDACTED, withMarks, withoutColours, type Span } from "../match/spans";
import { isCommonWord, outsideFragileParts, standsAlone } from "../match/words";
import type { KnownSecrets } from "./secrets";
import { findsIn, type Role, type Visitor } from "./visitor";

/** Hides the known secrets, and each credential where it stands. Masking twice is as masking once. */
export class Masker implements Visitor {
  constructor(readonly secrets: KnownSecrets) {}

  visit(text: string, role: Role = "text", finds?: Find[]): string {
    const masked = withMarks(text, this.spansIn(text, role, finds));
    if (!masked.includes("\x1b")) return masked;
    // A diff can colour half of a secret. The colours go only then.
    const plain = withoutColours(finds?.length ? masked : text);
    const plainMasked = withMarks(plain, this.spansIn(plain, role));
    return plainMasked === withoutColours(masked) ? masked : plainMasked;
  }

  /** What to hide in a text. */
  spansIn(text: string, role: Role = "text", given?: Find[]): Span[] {
    const placed: Span[] = [];
    for (const { start, end, kind, value = text.slice(start, end) } of findsIn(text, role, given, this.secrets))
      if (end > start && (kind !== "suspect" || !(isOrdinary(value, kind) || value.includes(REDACTED))))
        placed.push([start, end]);
    const known = this.secrets.spansIn(text);
    if (known.length === 0) return placed;
    const isRare = ([start, end]: Span): boolean => !isCommonWord(text.slice(start, end));
    if (role === "name") return placed.concat(known.filter(isRare));
    // A pattern says for itself where a word ends.
    const alone = known.filter((span) => isRare(span) || standsAlone(text, span));
    return placed.concat(outsideFragileParts(text, alone.concat(this.secrets.matchesIn(text))));
  }
}
