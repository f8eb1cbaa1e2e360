import { ancestorsOf, type Item } from "@pomkit/page-reader";
import { isControl, isEntry } from "../../meaning/kinds";
import { renaming } from "../../meaning/renaming";
import { isState, isStateAttribute } from "../../meaning/state";
import type { Wanted } from "../../meaning/wanted";
import { ALIKE, LEAD } from "../../meaning/weights";
import { areOpposed, kinship, likeness, lostItsLead, wordsOf } from "../../meaning/words";
import { groupOf, portraitOf, sectionOf, shapeOf, signatureOf, type ElementRecord } from "../../memory/portrait";
import { isReversed, wasNeighbour, type Resemblance } from "./resemblance";
import { isInScope, isShown, kindOfItem, type Scene } from "./scene";

/** What is known of the element that would be suggested. */
export interface Claim {
  scene: Scene;
  wanted: Wanted;
  record: ElementRecord;
  item: Item;
  like: Resemblance;
  /** The share of the links below that lie beneath it. */
  holds: number;
  /** How far its score is ahead of its nearest rival's. */
  lead: number;
  /** It has the link's ids and classes, or their new names, and its rivals do not. */
  hasTheMark: boolean;
  /** The link takes a list, or an index of one, and the element is at that place in it. */
  isInItsList: boolean;
}

export type Rule = (claim: Claim) => boolean;

const isAssertion = (action: string): boolean => /^(to\.|waitFor)/.test(action);
const numbersIn = (text: string): string[] => text.match(/\d+/g) ?? [];

/** All the words on an element. */
function shownOn({ fullName, label, text, attributes: { title, alt, placeholder } }: Item): string {
  return [fullName, label, text, title, alt, placeholder].join(" ");
}

/** The words that a link of this kind would now go by. */
function nameFor({ kind }: Wanted, { fullName, label, text, attributes: { title, alt, placeholder } }: Item): string[] {
  const name = /[\p{L}\d]/u.test(fullName) ? fullName : text;
  const goesByHints = kind.role === undefined || kind.role === "textbox" || !/[\p{L}\d]/u.test(name);
  return [name, label, alt, ...(goesByHints ? [title, placeholder] : [])].flatMap((each) => each || []);
}

/** Whether the element has the remembered markup, so that no redesign explains a difference in the text around it. */
const isUntouched = (record: ElementRecord, item: Item): boolean =>
  shapeOf(record) === shapeOf(item) && record.attributes?.class === portraitOf(item).attributes?.class;

/** Whether the ancestors that the selector describes are still above the element, if under new names. */
function keepsItsContext({ scene, wanted, item }: Claim): boolean {
  const marks = ancestorsOf(item).flatMap((above) => scene.lexicon.traitsOf(above).marks);
  const isKept = ({ value }: { value: string }): boolean =>
    marks.some((mark) => renaming(value, mark) >= ALIKE.strongly);
  return wanted.context.every(
    ({ attributes, text, isPositional }) => !isPositional && text === "" && attributes.every(isKept),
  );
}

/** Whether some elements lack a state that a selector's ids, classes or attributes ask for. */
function lacksState({ scene }: Claim, items: Item[], asked: Wanted["attributes"]): boolean {
  const words = items.flatMap((item) => scene.lexicon.traitsOf(item).marks).flatMap(wordsOf);
  const isKept = (state: string): boolean => words.some((word) => kinship(state, word) >= ALIKE.strongly);
  return asked.some(({ name, value }) => {
    if (isStateAttribute(name))
      return !items.some(({ attributes: { [name]: now } }) => now !== undefined && [now, ""].includes(value));
    // On a button, `btn-success` is a colour.
    if (!isState(value) || /^(btn|button)-(success|danger|warning)$/.test(value)) return false;
    const states = wordsOf(value).filter(isState);
    return !(states.length > 0 ? states : wordsOf(value).slice(-1)).every(isKept);
  });
}

/** Each is a reason not to be sure, however well the element fits. */
export const DOUBTS = {
  isHidden: ({ item }) => !isShown(item),

  doesAnotherJob: ({ like: { kind = 0 } }) => kind < ALIKE.faintly,

  hasACloseRival: ({ lead, hasTheMark }) => lead < (hasTheMark ? 0 : LEAD.clear),

  /** "Save" has become "Delete account", or German. */
  sharesNoWord: ({ wanted, item }) => {
    const [was, now] = [wordsOf(wanted.text), nameFor(wanted, item).flatMap(wordsOf)];
    return was.length === 0 ? !shownOn(item).includes(wanted.text) : !was.some((word) => now.includes(word));
  },

  /** "Save draft" has become "Delete draft". A name that only gains or loses words keeps its verb. */
  hasAnotherVerb: ({ wanted, record, item }) => {
    const was = wordsOf(wanted.text || (record.name ?? ""));
    const startsIn = (words: string[], others: string[]): boolean =>
      others.some((other) => kinship(words[0] ?? "", other) > 0);
    const names = [...nameFor(wanted, item), item.text].map(wordsOf).filter(({ length }) => length > 0);
    const isAnother = (now: string[]): boolean => !startsIn(was, now) && !startsIn(now, was);
    const sharesAWord = names.some((now) => now.some((word) => was.includes(word)));
    return item.ariaRole === "button" && sharesAWord && names.every(isAnother);
  },

  /** "Log in" for "Log out", or "Not saved" for "Saved". */
  saysTheReverse: ({ scene, wanted, record, item }) =>
    isReversed(scene.lexicon, record, item) ||
    (wanted.text !== "" && areOpposed(wordsOf(wanted.text), wordsOf(shownOn(item)))),

  /** The link's words are gone, where they may be what the test checks: a total, a message, a row's data. */
  lostTheCheckedWords: ({ wanted: { text, content, context, kind, action = "" }, item, holds }) => {
    const row = ancestorsOf(item)
      .slice(0, 4)
      .map((above) => above.text.toLowerCase());
    if (context.some((above) => !row.some((said) => said.includes(above.text.toLowerCase())))) return true;
    const shown = shownOn(item);
    const words = new Set(wordsOf(shown));
    const isGone = (said: string): boolean =>
      !shown.toLowerCase().includes(said.toLowerCase()) && wordsOf(said).some((word) => !words.has(word));
    if (isGone(content) || numbersIn(text).some((number) => !numbersIn(shown).includes(number))) return true;
    const isCaption =
      isControl(kindOfItem(item)) || (holds > 0 && !isEntry(kind) && !/alert|status/.test(item.ariaRole));
    if (isCaption || text === "") return false;
    // "Payment" has become "Payment failed".
    if ([...words].some((word) => isState(word) && !wordsOf(text).includes(word))) return true;
    // "Request headers" is still "Headers", unless it is an assertion that reads it.
    const now = wordsOf(item.fullName).join(" ");
    const isShortened =
      /heading|header/.test(item.ariaRole) && now !== "" && wordsOf(text).join(" ").endsWith(` ${now}`);
    return isGone(text) && !(isShortened && !isAssertion(action));
  },

  /** The link asked for `.success` or `[aria-expanded=true]`, and the element is not so. */
  lostTheCheckedState: (claim) => {
    const { wanted, item } = claim;
    const above = wanted.context.flatMap(({ attributes }) => attributes);
    return lacksState(claim, [item], wanted.attributes) || lacksState(claim, ancestorsOf(item), above);
  },

  /** An assertion looked for `.task.overdue`, and the element is now a mere `.task`. */
  lostAnAssertedClass: ({ scene, wanted: { attributes, action = "" }, item }) => {
    const { marks } = scene.lexicon.traitsOf(item);
    const classes = attributes.filter(({ name }) => name === "class").map(({ value }) => value);
    const isDropped = (name: string): boolean =>
      !marks.some((mark) => !classes.includes(mark) && likeness(name, mark) >= ALIKE.partly) && !marks.includes(name);
    return isAssertion(action) && attributes.some(({ value }) => marks.includes(value)) && classes.some(isDropped);
  },

  /** Its strategy still matches, and what fails is a filter or an index, which the test may be there to check. */
  failsItsFilter: ({ scene, wanted, item }) =>
    scene.unfiltered?.has(item) === true &&
    wanted.content === "" &&
    wanted.identifiers.length <= wanted.attributes.length,
} satisfies Record<string, Rule>;

/** Each is a reason to think that it is another element, which only its id can answer. */
export const SUSPICIONS = {
  isOutsideItsParent: ({ scene, item }) => !isInScope(scene, item),

  stoodBesideIt: ({ scene, record, item, holds }) => holds === 0 && wasNeighbour(scene.lexicon, record, item),

  /** The next row's Delete button has outlived it. No redesign has touched its markup, and only its row's text differs. */
  mayBeItsTwin: (claim) => {
    const { scene, record, item, like, isInItsList, hasTheMark } = claim;
    if (isInItsList || (hasTheMark && keepsItsContext(claim))) return false;
    const now = portraitOf(item);
    // Nothing on it told it from its neighbour even then.
    if (like.said === undefined && record.beside?.includes(signatureOf(record))) return true;
    if (!isUntouched(record, item) && !/\/(tr|li)\b/.test(record.path)) return false;
    const isContainer = item.children.length > 1 && !isControl(kindOfItem(item));
    const isRenamed = record.name !== undefined && likeness(record.name, now.name ?? "") < ALIKE.fairly;
    if (isContainer) return lostItsLead(record.text, now.text) || (isRenamed && (like.near ?? 1) < ALIKE.strongly);
    // Where the parent link picks the row, the row is not in question.
    if (!isInScope(scene, groupOf(item) ?? item)) return false;
    // In a menu it is its own name that tells it from its like, and not the text around it.
    const said = record.name ?? record.text;
    const isToldByName = said !== undefined && record.beside?.every((other) => !other.startsWith(said)) === true;
    return !(isToldByName && (like.said ?? 0) >= ALIKE.fairly) && lostItsLead(record.around, now.around);
  },

  /** The Billing form is gone, and this is the Shipping form's field of the same name. */
  liesInAnotherSection: ({ scene, record, item, isInItsList }) => {
    const section = sectionOf(item);
    if (!section || isInItsList || !isInScope(scene, section) || !isUntouched(record, item)) return false;
    // A section's first words may be the element's own, which have other rules.
    return (
      lostItsLead(record.section, portraitOf(item).section) &&
      !record.section?.startsWith(record.name ?? record.text ?? "\0")
    );
  },

  /** A page often repeats a heading's words in a breadcrumb or on a button. */
  mayBeItsEcho: ({ record, item, like: { kind = 0, near = 1, place = 0 }, holds, hasTheMark }) => {
    if (kind > ALIKE.half || holds > 0 || hasTheMark || (record.name ?? record.text) === undefined) return false;
    const hasItsNeighbours = near >= ALIKE.strongly && item.children.length === 0;
    return record.role === undefined ? place < ALIKE.fairly : !hasItsNeighbours || place < ALIKE.half;
  },
} satisfies Record<string, Rule>;
