// Reads what the rule needs to know of a recorded element and of the one that may be it.
import {
  areNested,
  firstHeadingIn,
  isControl,
  isInScope,
  isRow,
  isStructure,
  kindOfItem,
  listOf,
  lostItsLead,
  shapeOf,
  ownerOf,
  recordOf,
  steady,
  wordsAround,
  type ElementRecord,
  type SearchScope,
} from "@pomkit/matcher";
import { ancestorsOf, descendantsOf, type Item } from "@pomkit/page-reader";
import { show } from "@pomkit/runtime";
import type { RecordedLink } from "../memory/recall";
import type { Appearance, Edit } from "../rule/edit";
import { plainly } from "../rule/wording";
import type { Lost } from "./link-on-page";

const INLINE = /^(a|abbr|b|bdi|code|em|i|kbd|label|mark|s|small|span|strong|sub|sup|svg|time|u)$/;

/** An element as a person would say it: `button "Save"`. */
export function describe({ role, tag, name, label, text, attributes }: Omit<ElementRecord, "path" | "box">): string {
  // An icon font's characters mean nothing in another font.
  const words = [name, label, text, attributes?.title]
    .map((each) => each?.replace(/\p{Co}/gu, "").trim())
    .find(Boolean);
  return (role || tag) + (words ? ` ${show(words.length > 80 ? `${words.slice(0, 80)}…` : words)}` : "");
}

/** Whether an element only holds others, and has no words of its own. */
function isContainer(item: Item): boolean {
  const parts = item.children.filter(
    (child) => child.text !== "" || child.children.length > 0 || isControl(kindOfItem(child)),
  );
  const ownWords = parts.reduce((rest, { text }) => rest.replace(text, ""), item.text);
  const hasOwnWords = item.text.length < 200 && /[\p{L}\d]/u.test(ownWords);
  if (isControl(kindOfItem(item)) || item.ariaRole === "heading" || hasOwnWords) return false;
  const isBlock = (part: Item): boolean => !INLINE.test(part.tag) || isControl(kindOfItem(part));
  return parts.length > 1 ? parts.some(isBlock) : parts.some(isContainer);
}

/** A `<button>` with no `type` is not known to differ from one with either of the usual two. */
function typeOf({ tag, attributes: { type } = {} }: ElementRecord, other: ElementRecord): string | undefined {
  if (tag !== "button" && tag !== "input") return undefined;
  return type?.toLowerCase() ?? (tag === "input" ? "text" : other.attributes?.type === "button" ? "button" : "submit");
}

function appearanceOf(record: ElementRecord, other: ElementRecord, hasText: boolean): Appearance {
  const { role = "", name, label, text, attributes: { placeholder, title, href } = {} } = record;
  const own = name ?? label;
  return {
    role: isStructure(role) ? "" : role,
    // Only some roles take a name from their text, so an element that has none goes by its text.
    name: hasText
      ? (own ?? (other.name === undefined ? undefined : text))
      : plainly(own) === plainly(text)
        ? undefined
        : own,
    text: hasText ? text : undefined,
    placeholder,
    // A tooltip that comes or goes does not change what the element reads.
    title: other.attributes?.title === undefined ? undefined : title,
    type: typeOf(record, other),
    href,
  };
}

/** The visible elements that read as this one does, where its locator looks. */
function lookAlikesOf(searchScope: SearchScope, item: Item): Item[] {
  const [owner, hasWords] = [ownerOf(searchScope, item), item.fullName + item.text !== ""];
  return searchScope.wordIndex.shown.filter(
    (other) =>
      other.tag === item.tag &&
      other.text === item.text &&
      other.fullName === item.fullName &&
      (hasWords || other.attributes.class === item.attributes.class) &&
      other !== item &&
      !areNested(other, item) &&
      ownerOf(searchScope, other) === owner,
  );
}

/** The ancestors that can be an element's row or card: from its table row or list item, up to where a look-alike begins. */
function rowsOf(item: Item, lookAlikes: readonly Item[]): Item[] {
  const above = ancestorsOf(item);
  const shared = above.findIndex((each) => lookAlikes.some((other) => areNested(other, each)));
  const own = shared < 0 ? above : above.slice(0, shared);
  return own.slice(Math.max(own.findIndex(isRow), 0));
}

/** The words that tell an element from its look-alikes, as recorded and now. */
function rowWordsOf(
  searchScope: SearchScope,
  { record, hasSameParents }: RecordedLink,
  item: Item,
): { was?: string; now?: string; hasLookAlike: boolean } {
  const lookAlikes = lookAlikesOf(searchScope, item);
  const rows = rowsOf(item, lookAlikes);
  const isInRow = rows.some(
    (row, index) => index === 0 && isRow(row) && isInScope(searchScope, row) && wordsAround(item, row) !== "",
  );
  const needsRow = isInRow || (lookAlikes.length > 0 && rows.some((row) => wordsAround(item, row) !== ""));
  // The record may be of another row, where it is a parent link that picks the row.
  const was = needsRow
    ? (record.details?.row ?? record.around ?? "")
    : hasSameParents
      ? record.details?.row
      : undefined;
  if (was === undefined) return { hasLookAlike: lookAlikes.length > 0 };
  const isAsRecorded = (element: Item) => (row: Item) => plainly(steady(wordsAround(element, row))) === plainly(was);
  const row = rows.find(isAsRecorded(item)) ?? rows.find((each) => isRow(each) || wordsAround(item, each) !== "");
  const now = row ? wordsAround(item, row) : "";
  // Two rows can differ only in what a recording leaves out, such as an order's number.
  const isPartial = plainly(steady(now)) !== plainly(now);
  const hasLookAlike =
    isPartial || lookAlikes.slice(0, 50).some((other) => rowsOf(other, [item]).some(isAsRecorded(other)));
  return { was, now: steady(now), hasLookAlike };
}

/**
 * Whether an element has the recorded one's very markup, and other words around it. The Billing form may be gone, and this
 * the Shipping form's field of the same name.
 */
function isElsewhere(searchScope: SearchScope, record: ElementRecord, item: Item): boolean {
  const now = recordOf(item);
  const isUntouched = shapeOf(record) === shapeOf(now) && record.attributes?.class === now.attributes?.class;
  const keepsItsId = ["id", "data-testid"].some(
    (name) => record.attributes?.[name] && record.attributes[name] === now.attributes?.[name],
  );
  // Where the parent link picks the row or the section, that is not in question.
  if (!isUntouched || keepsItsId || record.details?.isData || (item.parent && !isInScope(searchScope, item.parent)))
    return false;
  const said = record.name ?? record.text;
  const isToldByName = said !== undefined && record.beside?.every((other) => !other.startsWith(said)) === true;
  const isInOtherSection = lostItsLead(record.section, now.section) && !record.section?.startsWith(said ?? "\0");
  return isInOtherSection || (!isToldByName && lostItsLead(record.around, now.around));
}

/** Whether the words that an element is compared by are those of a control inside it. */
function wrapsControl(item: Item, heading: Item | undefined): boolean {
  const holdsWords = (part: Item): boolean =>
    heading ? ancestorsOf(heading).includes(part) : part.text !== "" && part.text === item.text;
  return (
    !isControl(kindOfItem(item)) && descendantsOf(item).some((part) => holdsWords(part) && isControl(kindOfItem(part)))
  );
}

/** A user knows a table by its column headers. Gives them if they are the recorded ones, and no other table has them. */
function recordedHeadersOf({ wordIndex }: SearchScope, record: ElementRecord, item: Item): string | undefined {
  const isHeaderRow = ({ ariaRole, children }: Item): boolean =>
    ariaRole === "row" && children.some((cell) => cell.ariaRole === "columnheader");
  const row = /^(table|grid|treegrid)$/.test(item.ariaRole) ? descendantsOf(item).find(isHeaderRow) : undefined;
  if (!row || !plainly(record.text).startsWith(plainly(row.text))) return undefined;
  return wordIndex.shown.some((other) => other !== row && other.text === row.text && isHeaderRow(other))
    ? undefined
    : row.text;
}

/** Whether two elements read the same, with the words around them. */
export function readAlike(one: Item, other: Item): boolean {
  const wordsOf = (item: Item, lookAlike: Item): string =>
    [item.fullName, item.text, rowsOf(item, [lookAlike]).at(-1)?.text].map(plainly).join("\n");
  return wordsOf(one, other) === wordsOf(other, one);
}

const identifiersIn = ({ attributes = {}, above, inner }: Partial<ElementRecord>): string[] =>
  [
    ...Object.entries(attributes).flatMap(([name, value]) => (/^(id|class|data-)/.test(name) ? value : [])),
    above,
    inner,
  ]
    .join(" ")
    .split(/\s+/);

/** The part of an `Edit` that comes from the page and the recording. */
export function compareWithRecord(
  searchScope: SearchScope,
  { recordedLink, wanted }: Lost,
  item: Item,
): Omit<Edit, "from" | "to" | "isConfident"> {
  const present = recordOf(item);
  const heading = isContainer(item) ? firstHeadingIn(item) : undefined;
  // A row or a card with no name or heading has only its text to tell it from the others.
  const isUnnamedEntry = (): boolean =>
    !heading &&
    item.label === "" &&
    (isRow(item) || (item.attributes.class !== undefined && listOf(searchScope, item).length > 1));
  const hasText = !isContainer(item) || isUnnamedEntry();
  const record = recordedLink?.record ?? present;
  const now = { ...appearanceOf(present, record, hasText), heading: heading && steady(heading.text) };
  if (!recordedLink) return { now };

  const { details } = record;
  // A record without details has the heading only as a part of its text.
  const isInText = plainly(record.text).includes(plainly(now.heading));
  const recordedHeading = details ? details.heading : isInText ? now.heading : record.text;
  const row = rowWordsOf(searchScope, recordedLink, item);
  const texts = [now.name === undefined ? "" : item.fullName, hasText ? item.text : "", heading?.text ?? ""];
  const headers = hasText || heading || recordedHeading ? undefined : recordedHeadersOf(searchScope, record, item);
  const hasAddress = /^(?!#?$|javascript:)/.test(item.attributes.href ?? "");
  return {
    was: {
      ...appearanceOf(record, present, hasText),
      heading: hasText ? undefined : (headers ?? recordedHeading),
      row: row.was,
      states: details && (details.states ?? []),
    },
    now: { ...now, heading: headers ?? now.heading, row: row.now, states: item.states },
    unrecorded: texts.some((text) => plainly(steady(text)) !== plainly(text))
      ? "text"
      : hasAddress && now.href === undefined
        ? "href"
        : undefined,
    isElsewhere: !wanted.many && wanted.index === undefined && isElsewhere(searchScope, record, item),
    isNewWrapper: item.tag !== record.tag && wrapsControl(item, heading),
    hasLookAlike: row.hasLookAlike && !wanted.many && wanted.index === undefined,
    classes: { was: record.attributes?.class?.split(" ") ?? [], now: item.attributes.class?.split(/\s+/) ?? [] },
    identifiers: () => ({
      was: [...[record, ...recordedLink.others].flatMap(identifiersIn), ...(record.beside ?? []).join(" ").split(" ")],
      now: [...new Set(searchScope.wordIndex.items.flatMap(({ attributes }) => identifiersIn({ attributes })))],
    }),
  };
}
