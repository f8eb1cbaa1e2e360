import { ancestorsOf, classesOf, isField, testIdOf, type Item } from "@pomkit/page-reader";
import { groupBy } from "@pomkit/runtime";
import { kindOf } from "../survey/kinds";
import { leavesIn } from "./leaves";
import { type Part } from "./part";
import { firstWordOf } from "./rows";

interface Member {
  item: Item;
  row: Item;
  /** Counted from 1, and 0 outside a table. */
  column: number;
}

type Members = [Member, ...Member[]];

const sortOf = ({ item }: Member): string => item.role ?? item.tag;
const rowsOf = (members: Member[]): number => new Set(members.map(({ row }) => row)).size;

/** The words that start every name, such as "Remove item" in "Remove item 1" and "Remove item 2". */
function sharedStart([first, ...others]: Members): string {
  const words = first.item.name.split(" ");
  const names = others.map(({ item }) => item.name.split(" "));
  const end = words.findIndex((word, index) => names.some((name) => name[index] !== word));
  return words.slice(0, end < 0 ? undefined : end).join(" ");
}

/** The leaves of repeated rows, one part for each that recurs. A name is used only if it is not a row's data. */
export function slotsOf(rows: Item[], headers: Item[] = []): Part[] {
  const members = rows.flatMap((row) =>
    leavesIn(row).map((item): Member => {
      const cell = ancestorsOf(item, row).at(-1) ?? item;
      return { item, row, column: row.role === "row" ? row.children.indexOf(cell) + 1 : 0 };
    }),
  );
  const left = new Set(members);
  const slots: Part[] = [];

  function take(keyOf: (member: Member) => string, isSlot: (group: Members) => boolean, isNamed: boolean): void {
    for (const group of groupBy(left, keyOf).filter(isSlot)) {
      const [{ item, column }] = group;
      const isOneColumn = column > 0 && group.every((member) => member.column === column);
      for (const member of group) left.delete(member);
      slots.push({
        type: "slot",
        item,
        items: group.map((member) => member.item),
        children: [],
        sharedName: isNamed ? sharedStart(group) : undefined,
        column: isOneColumn ? { position: column, heading: headers[column - 1]?.name ?? "" } : undefined,
        many: rowsOf(group) < group.length,
        optional: rowsOf(group) < rows.length,
      });
    }
  }

  const isAction = ([{ item }]: Members): boolean => item.name !== "" && kindOf(item) === "button";
  const recurs = (group: Members): boolean =>
    group[0].item.name !== "" && rowsOf(group) >= Math.max(2, 0.7 * rows.length);
  const byName = (member: Member): string => `${sortOf(member)} ${member.item.name}`;
  const byVerb = (member: Member): string => `${sortOf(member)} ${member.column} ${firstWordOf(member.item)}`;
  const testIdIn = ({ item }: Member): string | undefined => testIdOf(item)?.value.replace(/\d+/g, "");
  const uses = new Map(
    groupBy(members, (member) => testIdIn(member) ?? "").map((group) => [testIdIn(group[0]), group]),
  );
  // A test id that one row of several has is that row's own.
  const hookOf = (member: Member): string | undefined =>
    rows.length === 1 || uses.get(testIdIn(member))?.length !== 1 ? testIdIn(member) : undefined;
  const byMarkup = (member: Member): string =>
    [sortOf(member), member.column, hookOf(member) ?? classesOf(member.item)[0]].join();

  take(byName, recurs, true);
  // "Order 1" and "Order 2" start alike only by the chance of their data, unless an author wrote them as a label.
  const isLabelled = ([{ item }]: Members): boolean => item.label !== "" || isField(item);
  take(
    byVerb,
    (group) =>
      rowsOf(group) === group.length && (isAction(group) ? group.length > 1 : isLabelled(group) && recurs(group)),
    true,
  );
  // Buttons that only some rows have, such as "Refund". If every row has another, they show its data.
  const lone = [...left].filter((member) => isAction([member]));
  take(byName, (group) => isAction(group) && (rows.length === 1 || rowsOf(lone) < rows.length), true);
  take(byMarkup, () => true, false);

  const placeOf = ({ item }: Part): number => item.key - (rows.findLast(({ key }) => key < item.key)?.key ?? 0);
  return slots.sort((a, b) => placeOf(a) - placeOf(b));
}
