const MAX_LENGTH = 60;
/** Glyphs of icon fonts, and counts such as the one in "Cart (3)". */
const PASSING = /\p{Co}+|\(\d+\+?\)/u;
const BREAK = "\0";
/** This much of a long secret gives it away, even where the rest was cut off. */
const TELLING_LENGTH = 16;

function shorten(text: string): string {
  if (text.length <= MAX_LENGTH) return text;
  const start = text.slice(0, MAX_LENGTH + 1);
  return start.includes(" ") ? start.replace(/[\s,;:]+\S*$/, "") : start.replace(/\p{Cs}$/u, "");
}

function withhold(text: string, secret: string): string {
  const [before = "", ...after] = text.replaceAll(secret, BREAK).split(secret.slice(0, TELLING_LENGTH));
  return after.length > 0 ? before + BREAK : before;
}

/**
 * The longest stretch of a name that is fit to be written, which Playwright then matches as a substring.
 *
 * @param withheld Texts that must not be written, such as the values of fields.
 */
export function lastingName(fullName: string, withheld: readonly string[]): { name: string; exactName?: string } {
  const open = withheld.toSorted((a, b) => b.length - a.length).reduce(withhold, fullName);
  const stretches = open.split(BREAK).flatMap((stretch) => stretch.split(PASSING).map((text) => text.trim()));
  const name = shorten(stretches.reduce((best, text) => (text.length > best.length ? text : best)));
  const canBeExact = open === fullName && name !== "" && fullName.length <= 2 * MAX_LENGTH;
  return { name, exactName: canBeExact ? fullName : undefined };
}

/** Whether a text is only a number, as on a badge or in a pager. */
export const isCount = (text: string): boolean => /^\d+[+%]?$/.test(text);
