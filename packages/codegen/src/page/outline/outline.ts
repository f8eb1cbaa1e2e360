import { classesOf, descendantsOf, idOf, testIdOf, type Item } from "@pomkit/page-reader";
import { isFrame, isParent, kindOf } from "../survey/kinds";
import { isControl, isLeaf } from "./leaves";
import { partOf, type Part } from "./part";
import { holdsText, recordsOf, refrainOf, repeatsIn, type Rows } from "./rows";
import { slotsOf } from "./slots";
import { separateTwins } from "./twins";
import { flocksIn } from "./flocks";

/** Paths have at most 100 segments, and nobody reads one of a tenth of that. */
const MAX_DEPTH = 8;

const everyPartIn = (parts: Part[]): Part[] => parts.flatMap((part) => [part, ...everyPartIn(part.children)]);
const isNamedByData = ({ item, items, kind }: Part): boolean =>
  kind === "chip" || items.some(({ name }) => name !== item.name);

function rowsPart(rows: Rows, headers?: Item[]): Part {
  return { type: "rows", item: rows[0], items: rows, children: slotsOf(rows, headers), many: true };
}

/** Whether rows can be told from all else in a scope without naming the element that holds them. */
function standOut(rows: Rows, scope: Item): boolean {
  const [first] = rows;
  if (first.role === "listitem") return false;
  const marksOf = (item: Item): unknown[] => [item.role, testIdOf(item)?.value, ...classesOf(item)];
  const members = new Set(rows);
  const refrain = refrainOf(rows);
  const isRival = (item: Item): boolean => !members.has(item) && (refrain === undefined || holdsText(item, refrain));
  const taken = new Set(descendantsOf(scope).filter(isRival).flatMap(marksOf));
  const isShared = (mark: unknown): boolean => rows.every((row) => marksOf(row).includes(mark));
  return isControl(first) || marksOf(first).some((mark) => mark !== undefined && !taken.has(mark) && isShared(mark));
}

/** The parts inside a landmark, a form, a table or a whole document, in the order of the page. */
export function outline(scope: Item, depth = 0): Part[] {
  const records = recordsOf(scope);
  const [firstRecord, ...otherRecords] = records?.rows ?? [];
  const repeated = new Map<Item, Part>();
  const placed = new Set<Part>();
  const register = (part: Part): void => part.items.forEach((item) => repeated.set(item, part));
  if (firstRecord) register(rowsPart([firstRecord, ...otherRecords], records?.headers));

  flocksIn(scope, new Set(repeated.keys())).forEach(register);

  function partsIn(parent: Item): Part[] {
    const isTaken = parent.children.some((child) => repeated.get(child)?.kind === undefined && repeated.has(child));
    const isTop = parent === scope || parent.tag === "body";
    const canBeNamed = parent.role ?? testIdOf(parent) ?? idOf(parent) ?? classesOf(parent)[0];
    // Rows with one test id are worth a path even where it must match others too.
    const isHooked = (rows: Rows): boolean =>
      rows.every((row) => testIdOf(row) && testIdOf(row)?.value === testIdOf(rows[0])?.value);
    const repeats = (isTaken ? [] : repeatsIn(parent))
      .filter((rows) => !rows.some((row) => repeated.has(row)))
      .filter((rows) => isTop || canBeNamed || isHooked(rows) || standOut(rows, scope));
    for (const rows of repeats) register(rowsPart(rows));
    const parts = parent.children.flatMap(partsAt);
    const needsHolder = !isTop && canBeNamed !== undefined && repeats.some((rows) => !standOut(rows, scope));
    return needsHolder ? [partOf("group", parent, separateTwins(parts, parent))] : parts;
  }

  function partsAt(item: Item): Part[] {
    const rows = repeated.get(item);
    if (rows && placed.has(rows)) return [];
    if (rows) {
      placed.add(rows);
      return [rows];
    }
    if (isFrame(item)) return item.visible ? [partOf("frame", item)] : [];
    if (isParent(item) && depth < MAX_DEPTH) {
      const children = outline(item, depth + 1);
      const standsAlone = isLeaf(item) || (item.visible && /^(dialog|table|main)$/.test(kindOf(item) ?? ""));
      return children.length > 0 || standsAlone ? [partOf("parent", item, children)] : [];
    }
    const inner = partsIn(item);
    const isHolder = inner.length === 1 && inner[0]?.item === item;
    return isLeaf(item) && !isHolder ? [partOf("leaf", item), ...inner] : inner;
  }

  const parts = partsIn(scope);
  const rolesWithData = new Set(
    everyPartIn(parts)
      .filter(isNamedByData)
      .map(({ item }) => item.role),
  );
  for (const part of parts)
    part.isAmongData = part.type === "leaf" && !!part.item.role && rolesWithData.has(part.item.role);
  return separateTwins(parts, scope);
}
