import type { Doubt } from "@pomkit/fix-protocol";
import type { LocatorData } from "@pomkit/locator-data";

/** What a user can notice of an element. A field is left out where it does not apply, or is not known. */
export interface Appearance {
  /** `""` for none, and for one that only groups things or sets text. */
  role: string;
  name?: string;
  /** A container has none: its words are only its name or its heading. */
  text?: string;
  heading?: string;
  placeholder?: string;
  title?: string;
  /** The other words of the row or the card that tells it from its look-alikes. */
  row?: string;
  type?: string;
  href?: string;
  states?: string[];
}

/** One edit of a locator, with all that the rule goes by. */
export interface Edit {
  from: LocatorData;
  to: LocatorData;
  /** The recorded element. */
  was?: Appearance;
  now: Appearance;
  /** The matcher is confident that this is the recorded element. */
  isConfident: boolean;
  /** What the element has now that no recording keeps, such as a date in its text. */
  unrecorded?: "text" | "href";
  /** No recorded words tell it from a look-alike. */
  hasLookAlike?: boolean;
  /** It has the recorded markup, so that no redesign explains why the words around it are others. */
  isElsewhere?: boolean;
  /** It has another tag than the recorded one, and its words are those of a control inside it. Either may be meant. */
  isNewWrapper?: boolean;
  /** The old locator also matches another visible element that reads the same. */
  isShownTwice?: boolean;
  /** The element's classes, as recorded and now. */
  classes?: { was: string[]; now: string[] };
  /** The ids, test ids and classes on the whole page, as recorded and now. */
  identifiers?: () => { was: string[]; now: string[] };
}

/** A doubt about something that a user could notice. */
export const change = (why: string, more?: Partial<Doubt>): Doubt => ({ kind: "change", why, ...more });
