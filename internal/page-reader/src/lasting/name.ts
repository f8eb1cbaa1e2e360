import type { Naming } from "../item";

const MAX_LENGTH = 60;
/** This much of a long secret gives it away, even where the rest was cut off. */
const TELLING_LENGTH = 16;
/** Marks where something was taken out. */
const GAP = "\0";

const MONTH =
  "(?:Jan(?:uary)?|Feb(?:ruary)?|Mar(?:ch)?|Apr(?:il)?|May|June?|July?|Aug(?:ust)?|Sep(?:t|tember)?|Oct(?:ober)?|Nov(?:ember)?|Dec(?:ember)?)\\.?";
const WEEKDAY = "(?:Mon|Tues?|Wed(?:nes)?|Thu(?:rs)?|Fri|Sat(?:ur)?|Sun)(?:day)?\\.?";
const DAY = "\\d{1,2}(?:st|nd|rd|th|\\.)?";
const anyOf = (flags: string, ...patterns: string[]): RegExp => new RegExp(patterns.join("|"), flags);

/** What is another thing on another day, or for another user. */
const PASSING = anyOf(
  "gu",
  `\\b(?:${WEEKDAY},? )?(?:${MONTH} ${DAY}(?!\\d)(?:,? \\d{4})?|${DAY} (?:of )?${MONTH}(?!\\p{L})(?:,? \\d{4})?|${MONTH},? \\d{4})`,
  `\\b${DAY} (?:de )?\\p{L}{3,10}\\.? (?:de )?(?:19|20)\\d\\d\\b`,
  "\\d{4}年\\d{1,2}月(?:\\d{1,2}日)?",
  "\\b\\d{1,4}[/.-]\\d{1,2}[/.-]\\d{1,4}(?:T[\\d:.]+Z?)?(?:-(?:alpha|beta|rc|next|dev)[\\w.]*)?",
  "\\b\\d{1,2}:\\d\\d(?::\\d\\d)?(?: ?[AaPp]\\.?[Mm]\\b\\.?)?",
  "\\b(?:\\d+|an?|a few) ?(?:s|m|h|d|sec|second|min|minute|hour|day|week|month|year)s? ago\\b|\\bjust now\\b",
  "\\bv\\d+(?:\\.\\d+)+(?:-[\\w.]+)?",
  "[\\w.+-]{1,64}@[\\w-]+\\.[\\w.-]+",
  "\\b[A-Z]{1,5}-\\d{2,}[\\w-]*|\\b(?=[a-f]*\\d)(?=\\d*[a-f])[\\da-f]{7,}(?:-[\\da-f]{4,})*\\b",
  "^Good (?:morning|afternoon|evening)\\b",
);
/** A count, an amount or a key that stands as a word. The digit in "2FA" or "H1" does not. */
const NUMBER =
  /\(\d[\d.,]*[+kK]?\)|(?<=^|[\s[(:/–\0])[#+−-]?\p{Sc}?\d+(?:[.,–-]\d+)*(?:[+%kKM]| ?\p{Sc})?(?=$|[\s\])/,.:;!?\0])|\d+(?=[件个個条项개])/gu;
/** The glyphs of icon fonts. */
const GLYPH = /\p{Co}+/gu;
const PICTURE = "[\\p{Extended_Pictographic}\\u2190-\\u21ff\\u25a0-\\u25ff]|\\u200d|\\ufe0f";
/** Emoji and arrows at either end of some words. */
const ORNAMENT = new RegExp(`^(?:${PICTURE}|\\s)+(?=\\p{L})|(?<=\\p{L}) ?(?:${PICTURE})+$`, "gu");
const LOOSE_ENDS = /^(?:['’]s\b)?[\s,;:.·•|/()[\]"“”'‘’–—!*-]*|[\s,;:·•|/([#"“”'‘–—*-]+$/gu;
const DANGLING = /^(?:of|for|to|in|on|at|by|from) | (?:of|for|to|in|on|at|by|from|as|is|with|since|until)$/gi;

export interface Surroundings {
  /** Texts that must not be written. */
  secrets?: readonly string[];
  /** Matches the name of whoever is signed in. */
  people?: RegExp;
  /** The stretches of the name between its icons, badges and values, if it has any. */
  phrases?: readonly string[];
  showsValue?: boolean;
}

function shorten(text: string): string {
  if (text.length <= MAX_LENGTH) return text;
  const start = text.slice(0, MAX_LENGTH + 1);
  return start.includes(" ") ? start.replace(/[\s,;:]+\S*$/, "") : start.replace(/\p{Cs}$/u, "");
}

function withhold(text: string, secret: string): string {
  const [before = "", ...after] = text.replaceAll(secret, GAP).split(secret.slice(0, TELLING_LENGTH));
  return after.length > 0 ? before + GAP : before;
}

/** The best stretch of a text with gaps. */
function stretchOf(text: string): string {
  // The words around a date come and go with it, as in "Choose date, selected date is Mar 14".
  const [, opening] = /^([^\0]*?\p{L}{2})(?:[,:;] | [(–—·|-])/u.exec(text) ?? [];
  const stretches = (opening ?? text)
    .split(GAP)
    .map((stretch) => stretch.replace(LOOSE_ENDS, "").replace(DANGLING, "").replace(LOOSE_ENDS, ""))
    .filter((stretch) => /\p{L}/u.test(stretch) && !/^(of|for|to|in|on|at|by|from)$/i.test(stretch));
  return stretches.reduce((best, stretch) => (stretch.length > best.length ? stretch : best), "");
}

/** The part of a name that is fit to be written, which Playwright then matches as a substring. */
export function lastingName(
  fullName: string,
  { secrets = [], people, phrases, showsValue }: Surroundings = {},
): Naming {
  const worded = phrases?.join(GAP).concat(GAP) ?? fullName;
  const open = secrets.toSorted((a, b) => b.length - a.length).reduce(withhold, worded);
  const impersonal = (people ? open.replace(people, GAP) : open).replace(PASSING, GAP);
  const plain = impersonal.replace(GLYPH, GAP).replace(ORNAMENT, GAP);
  const lasting = plain.replace(NUMBER, GAP);
  const isShort = fullName !== "" && fullName.length <= 2 * MAX_LENGTH;
  if (lasting === fullName) {
    // The star of a required field comes and goes with other fields.
    const name = shorten(fullName.replace(/^\* ?(?=\p{L})|(?<=[\p{L})]) ?\*$/u, ""));
    return { name, exactName: isShort ? fullName : undefined };
  }

  const name = shorten(stretchOf(lasting));
  const lettersOf = (text: string): string => text.replace(/\P{L}/gu, "");
  const onlyNumbersGo = isShort && !showsValue && plain === worded && lettersOf(worded) === lettersOf(fullName);
  const followsCount = new RegExp(`\\d\\+? ${name.split(/\W/, 1).join("")}`).test(fullName);
  const singular = followsCount ? /^(.*?\p{L}{3})(?:(?<=ch|sh|x|ss)es|(?<!s|ie)s)$/u.exec(name)?.[1] : undefined;
  return { name, singular, numberedName: onlyNumbersGo && /\d/.test(fullName) ? fullName : undefined };
}

/** Whether a text is only a number, as on a badge or in a pager. */
export const isCount = (text: string): boolean => /^\d+[+%]?$/.test(text);

export const isMonth = (text: string): boolean => new RegExp(`^${MONTH}$`).test(text);
