import {
  ancestorsOf,
  classesOf,
  descendantsOf,
  fieldNameOf,
  idOf,
  isField,
  isInside,
  testIdOf,
  type Item,
} from "@pomkit/page-reader";
import { groupBy } from "@pomkit/runtime";
import { isChoice, isFrame, isParent, kindOf } from "../survey/kinds";
import { isControl, isLeaf, leavesIn } from "./leaves";

export type Rows = [Item, ...Item[]];

/** With more than this, siblings are sections of a page rather than records. */
const MAX_LEAVES_IN_ROW = 12;

/** Between a list and a row, as for dragging or for a group of rows. */
const MAX_WRAPPERS = 4;

const isTable = (item: Item): boolean => item.role !== undefined && kindOf(item) === "table";

const holdsFrame = (item: Item): boolean => descendantsOf(item).some(isFrame);
const withoutNumbers = (text = ""): string => text.replace(/\d+/g, "");
const hookOf = (item: Item): string => withoutNumbers(testIdOf(item)?.value ?? idOf(item));

export const firstWordOf = ({ name }: Item): string => name.split(" ", 1).join("");

export const holdsText = (item: Item, text: string): boolean =>
  descendantsOf(item).some((inner) => inner.lastingText === text);

/** The text of a control that every row has, such as "View details". */
export function refrainOf([first, ...others]: readonly Item[]): string | undefined {
  const controls = first ? leavesIn(first).filter(isControl) : [];
  return controls
    .map(({ lastingText }) => lastingText)
    .find((text) => text !== "" && others.every((row) => holdsText(row, text)));
}

const rowsOf = (table: Item): Item[] =>
  descendantsOf(table).filter((item) => item.role === "row" && ancestorsOf(item).find(isTable) === table);

const isHeader = ({ parent, children }: Item): boolean =>
  parent?.tag === "thead" || children.filter(({ role }) => role === "columnheader").length > children.length / 2;

/** A grid whose body scrolls keeps its header in a table of its own, just before. */
function headerBefore(table: Item): Item | undefined {
  const around = ancestorsOf(table)
    .slice(0, 6)
    .find((above) => descendantsOf(above).some((item) => item.key < table.key && isTable(item)));
  const before = around && descendantsOf(around).findLast((item) => item.key < table.key && isTable(item));
  const rows = before ? rowsOf(before) : [];
  return rows.every(isHeader) ? rows.at(-1) : undefined;
}

/** The header cells and the data rows of a table, if it has column headers. */
export function recordsOf(table: Item): { headers: Item[]; rows: Item[] } | undefined {
  if (!isTable(table)) return undefined;
  const all = rowsOf(table);
  const headers = (all.find(isHeader) ?? headerBefore(table))?.children;
  const rows = all.filter((row) => row.visible && !isHeader(row) && row.parent?.tag !== "tfoot");
  return headers && !rows.some(holdsFrame) ? { headers, rows } : undefined;
}

/** What stays the same when a control is repeated for another record, as in "Delete Ada" and "Delete Grace". */
function purposeOf(control: Item, row: Item): string {
  // A row that says no more than its control's name, such as "Enable sound", is a setting rather than a record.
  const isAction = (control.role === "button" || isChoice(control)) && row.text !== control.name;
  // Links to /orders/17 and /orders/18 do one thing, whatever they say. So do /shop/mug and /shop/cup beside prices.
  const { href = "" } = control.attributes;
  const folder = /\d/.test(row.text.replace(control.text, "")) ? /^.+\/(?=.)/.exec(href)?.[0] : undefined;
  const target = /[/=]\d+(\/|$)/.test(href) ? withoutNumbers(href) : folder;
  const name = isAction ? firstWordOf(control) : (target ?? control.name);
  return `${kindOf(control) ?? control.tag} ${name || hookOf(control) || withoutNumbers(fieldNameOf(control))}`;
}

function areRecords(siblings: Item[]): boolean {
  const [first] = siblings;
  const isListed = /^(listitem|row|article)$/.test(first?.role ?? "");
  if (!first || first.tag === "p" || siblings.length < (isListed ? 2 : 3)) return false;
  // Siblings that the page tells apart, such as #billing and #shipping, are each worth a path. A hook on a few of
  // them, or one with a common start such as "user-ada", marks a record.
  const stems = groupBy(siblings, (item) => hookOf(item).split(/[-_:]/, 1).join(""));
  const areToldApart = stems.every(({ length }) => length < Math.max(2, siblings.length / 2));
  if ((areToldApart && !isListed) || siblings.some(holdsFrame)) return false;

  const rows = siblings.map((row) => ({ row, leaves: leavesIn(row) }));
  const most = Math.max(2, Math.ceil(0.7 * rows.length));
  if (rows.some(({ leaves }) => leaves.length > MAX_LEAVES_IN_ROW)) return false;
  const shapeOf = ({ leaves }: (typeof rows)[number]): string => leaves.map(kindOf).join();
  if (!isListed && groupBy(rows, shapeOf).every(({ length }) => length < most)) return false;
  const controls = rows.flatMap(({ row, leaves }) => leaves.filter(isControl).map((control) => ({ row, control })));
  const purposes = groupBy(controls, ({ row, control }) => purposeOf(control, row));
  // Fields with labels of their own make a form, even if each has the same help button beside it.
  const isOwnField = ([{ control }, other]: (typeof purposes)[number]): boolean =>
    !other && isField(control) && !isChoice(control);
  if (purposes.filter(isOwnField).length > 1) return false;
  if (purposes.some((uses) => new Set(uses.map(({ row }) => row)).size >= most)) return true;

  // Cards share no names, only a shape: a heading and a control or two.
  const isCard = ({ row, leaves }: (typeof rows)[number]): boolean =>
    leaves.length <= 4 &&
    leaves.some(({ role }) => role === "heading") &&
    leaves.some(isControl) &&
    !leaves.some(isField) &&
    !descendantsOf(row).some(({ role }) => role === "list");
  const shapes = groupBy(rows.filter(isCard), shapeOf);
  return shapes.some(({ length }) => length >= Math.max(3, most));
}

/** Steps from grid columns and other bare wrappers down to what each one wraps, such as a `.card`. */
function unwrap(rows: Rows): Rows {
  const [first, ...others] = rows.flatMap(({ children }) => (children.length === 1 ? children : []));
  const isBare = (item: Item): boolean => !item.role && !testIdOf(item) && classesOf(item).length === 0;
  if (!first || others.length + 1 < rows.length || !rows.every(isBare)) return rows;
  const inner: Rows = [first, ...others];
  return inner.every((item) => item.tag === first.tag && !isLeaf(item) && !isParent(item)) ? unwrap(inner) : rows;
}

/** The siblings, if they are records but for those that have no control and so head the others. */
function recordsAmong(siblings: Rows): Rows | undefined {
  if (areRecords(siblings)) return siblings;
  const [first, ...others] = siblings.filter((item) => leavesIn(item).some(isControl));
  if (!first || others.length < 2 || others.length + 1 === siblings.length || !areRecords([first, ...others]))
    return undefined;
  // What has the rows' own role or class would match their locator anyway.
  return (first.role ?? classesOf(first)[0]) ? siblings : [first, ...others];
}

/** Elements with one test id, among these or just inside them, that hold the same things. Headings may share the id. */
function hookedRowsIn(siblings: Item[]): Rows[] {
  const hookedIn = (item: Item, depth: number): Item[] => {
    if (!item.visible || isParent(item)) return [];
    if (testIdOf(item)) return holdsFrame(item) ? [] : [item];
    const isWrapper = depth < MAX_WRAPPERS && !item.role && !idOf(item) && !isControl(item);
    return isWrapper ? item.children.flatMap((child) => hookedIn(child, depth + 1)) : [];
  };
  const found = siblings.flatMap((sibling) => hookedIn(sibling, 0).map((row) => ({ sibling, row })));
  return groupBy(found, ({ row }) => testIdOf(row)?.value ?? "").flatMap(([first, ...others]): Rows[] => {
    const rows: Rows = [first.row, ...others.map(({ row }) => row)];
    if (rows.length < 3 || others.every(({ sibling }) => sibling === first.sibling)) return [];
    const partsOf = (row: Item): string =>
      [...new Set(leavesIn(row).flatMap((leaf) => (isField(leaf) ? [] : hookOf(leaf) || [])))].join();
    const fields = rows.flatMap((row) => leavesIn(row).filter((leaf) => isField(leaf) && !isChoice(leaf)));
    const isForm = new Set(fields.map(({ name }) => name)).size > Math.max(1, fields.length / 2);
    const areAlike =
      !isForm && groupBy(rows.filter(partsOf), partsOf).some(({ length }) => length >= Math.max(3, rows.length / 2));
    return areAlike || recordsAmong(rows) ? [rows] : [];
  });
}

/** The sets of children that repeat one thing. Menus do not: each of their entries has a meaning of its own. */
export function repeatsIn(parent: Item): Rows[] {
  if (parent.children.length < 2) return [];
  const isMenu = (item: Item): boolean => item.role !== undefined && /^(nav|menu|tabs)$/.test(kindOf(item) ?? "");
  if ([parent, ...ancestorsOf(parent)].some(isMenu)) return [];
  const shown = parent.children.filter(
    (child) => child.visible && !isParent(child) && !isFrame(child) && !child.chip && !child.inProse,
  );
  const isBare = (item: Item): boolean => item.role === "option" || (isControl(item) && leavesIn(item).length === 0);

  const twins = groupBy(shown.filter(isBare), (item) =>
    item.role === "option"
      ? "option"
      : [
          item.tag,
          item.role,
          item.numberedName ?? item.name,
          item.attributes.href,
          hookOf(item),
          fieldNameOf(item),
          item.name || classesOf(item).join(),
        ].join("\n"),
  );
  const alike = groupBy(
    shown.filter((item) => !isBare(item) && (item.role !== undefined || !isLeaf(item))),
    (item) => [item.tag, item.role ?? classesOf(item)[0]].join(),
  );
  const hooked = hookedRowsIn(shown);
  const isHooked = (item: Item): boolean => hooked.flat().some((row) => row === item || isInside(row, item));
  const records = alike.map(recordsAmong).filter((rows) => rows !== undefined);
  return [
    ...twins.filter(([{ role }, ...others]) => others.length >= 2 || role === "option"),
    ...hooked,
    ...records.filter((rows) => !rows.some(isHooked)).map(unwrap),
  ];
}
