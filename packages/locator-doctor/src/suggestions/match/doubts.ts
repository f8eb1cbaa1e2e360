import { ancestorsOf, type Item } from "@pomkit/page-reader";
import { isControl } from "../../meaning/kinds";
import { renaming } from "../../meaning/renaming";
import type { Wanted } from "../../meaning/wanted";
import { ALIKE, LEAD } from "../../meaning/weights";
import { likeness, lostItsLead } from "../../meaning/words";
import { groupOf, portraitOf, sectionOf, shapeOf, signatureOf, type ElementRecord } from "../../memory/portrait";
import { wasNeighbour, type Resemblance } from "./resemblance";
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

/** Each is a reason not to be confident, however well the element fits. */
export const DOUBTS = {
  isHidden: ({ item }) => !isShown(item),

  doesAnotherJob: ({ like: { kind = 0 } }) => kind < ALIKE.faintly,

  hasACloseRival: ({ lead, hasTheMark }) => lead < (hasTheMark ? 0 : LEAD.clear),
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
