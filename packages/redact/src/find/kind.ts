/**
 * How sure it is that a value is a credential. All but a `suspect` are hidden where they stand, whatever they look like.
 *
 * - `password`: it was typed or configured as one.
 * - `named`: its field or header says so. It could still be a label or a message.
 * - `stored`: it is in a cookie or in storage, beside the language and the theme.
 * - `identifier`: it is stored too, but it is the id of a record, which the page and its API show anyway.
 * - `suspect`: its name only hints at it, as `token_endpoint` and `code` do.
 */
export type Kind = "password" | "named" | "stored" | "identifier" | "suspect";

/** A credential in a text. */
export interface Find {
  readonly start: number;
  readonly end: number;
  readonly kind: Kind;
  /** What the span means, if that is not its text. */
  readonly value?: string;
}

export const shifted = (finds: Find[], by: number): Find[] =>
  finds.map((find) => ({ ...find, start: find.start + by, end: find.end + by }));

export const weakened = (finds: Find[], kind: Kind): Find[] =>
  finds.map((find) => (find.kind === "suspect" ? find : { ...find, kind }));
