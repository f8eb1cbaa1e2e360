import { cssString, escapeRegExp } from "@pomkit/runtime";
import type { WebElement } from "../../element/web-element";
import type { View } from "../model/collection";
import type { Line, Slot } from "../model/lay-out";
import { xpathSelector, type Goal } from "./in-one-tree";
import { byIndex, cssPath, hasText, literal } from "./paths";

/** A virtual grid has a few dozen rows in its DOM. The limit only keeps the selector for a full one within reason. */
const MAX_SLOTTED_ROWS = 100;

/**
 * Where cells get their text through slots, each row in the DOM has slots of its own, and the data moves between
 * them. So there is one alternative for each such row: this row's cell, if this row's keys have the texts.
 */
function throughSlots(table: WebElement, { line, keys, cell }: Goal, { lines, survey: { host } }: View): WebElement[] {
  if (!host || !keys.every((key) => key.cell.address?.slot)) return [];
  const at = Math.max(0, lines.findIndex((other) => other.rows[0] === line.rows[0]) - MAX_SLOTTED_ROWS / 2);
  const start = host.isOutside ? cssPath(host.route, () => true).replace(":scope", ":root") : cssPath(host.route);
  const selectorIn = (other: Line): string[] => {
    const addressOf = (slot: Slot): Slot["cell"]["address"] => other.slots[line.slots.indexOf(slot)]?.cell.address;
    const names = keys.flatMap((key) => addressOf(key)?.slot ?? []);
    const target = cell && addressOf(cell);
    if (names.length < keys.length || (cell && !target)) return [];
    const tests = keys.map(
      (key, index) => `[*[@slot=${literal(names[index] ?? "")}]${hasText(key.cell.address?.content ?? "")}]`,
    );
    const matched = `${start} >> xpath=./self::*${tests.join("")}`;
    if (target?.slot) return [`${matched}/*[@slot=${literal(target.slot)}]`];
    const steps = ['ancestor::*[local-name()="tr" or @role="row"][1]', ...byIndex(target?.route ?? [])];
    return [`${matched} >> slot[name=${cssString(names[0] ?? "")}] >> xpath=./${steps.join("/")}`];
  };
  const [first, ...rest] = lines.slice(at, at + MAX_SLOTTED_ROWS).flatMap(selectorIn);
  if (first === undefined) return [];
  const any = rest.reduce(
    (found, selector) => found.or(selector),
    host.isOutside ? table.$(first).portal() : table.$(first),
  );
  // A row that is not in use keeps the texts that it last had.
  return [any.visible(), any];
}

/** For keys whose text is inside a shadow root, which Playwright's own text matching enters. */
function throughShadows(table: WebElement, { line, keys, cell }: Goal): WebElement[] {
  const [row] = line.rows;
  if (!row.route || [...keys, ...(cell ? [cell] : [])].some((slot) => slot.row !== row || !slot.cell.address))
    return [];
  const pathTo = ({ cell: { address } }: Slot): string => cssPath(address?.route ?? [], () => true);
  const found = keys.reduce(
    (rows, key) => {
      const words = key.cell.text.split(" ").map(escapeRegExp);
      return rows.has(rows.$(pathTo(key)).hasText(new RegExp(`^\\s*${words.join("\\s*")}\\s*$`)));
    },
    table.$(cssPath(row.route)),
  );
  return [cell ? found.$(pathTo(cell)) : found];
}

/** Elements for a row or a cell, best first. Each finds the right one now, and perhaps others with it. */
export function candidatesFor(table: WebElement, goal: Goal, view: View): WebElement[] {
  const slots = [...goal.keys, ...(goal.cell ? [goal.cell] : [])];
  if (goal.keys.some(({ cell }) => cell.address?.slot)) return throughSlots(table, goal, view);
  const isInOneTree = slots.every(({ cell, row }) => row.route && cell.address?.route.every(({ crosses }) => !crosses));
  const isToldApart = goal.keys.every(({ cell }) => cell.text === "" || cell.address?.content !== "");
  if (!isInOneTree || !isToldApart) return throughShadows(table, goal);
  const selectors =
    goal.line.rows.length > 1
      ? [xpathSelector(goal, true)]
      : [false, true].map((isPinned) => xpathSelector(goal, isPinned));
  // A hidden row may have the same texts. The filter is left off otherwise, since an empty cell may have no size.
  return [
    ...selectors.flatMap((selector) => [table.$(selector), table.$(selector).visible()]),
    ...throughShadows(table, goal),
  ];
}
