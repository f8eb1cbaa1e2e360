/* eslint-disable @typescript-eslint/unbound-method -- a method is named only to find the line that called it */
import type { Locator } from "@playwright/test";
import { locate } from "@pomkit/locator-registry/core";
import { CallSite, captureCaller, checkOptions, invalidArgument, isDocumentGone, isText, show } from "@pomkit/runtime";
import { chainOf, nameOf } from "../element/place/chain";
import { startingPlace } from "../element/view/creating";
import { builtInKey, isElement, placeOf } from "../element/place/place";
import { rootOf } from "../element/view/resolving";
import type { ElementTarget } from "../element/types";
import { createView, mapVariants } from "../element/view/view";
import { WebElement } from "../element/web-element";
import { waitFor } from "../waiting";
import { cellSelector } from "./cell-selector";
import { gridOf, slotsIn } from "./grid";
import { columnNamed, linesMatching, listRows, recordsOf, type Snapshot } from "./lookup";
import { readRows, type Reading } from "./read-rows";

/** The table as it is now, or why it cannot be read yet. */
async function read(
  locator: Locator,
  name: string,
  withPositions: boolean,
  caller: CallSite,
): Promise<Snapshot | string> {
  let reading: Reading;
  try {
    reading = JSON.parse(await caller.on(locator).evaluateAll(readRows, withPositions)) as Reading;
  } catch (error) {
    if (isDocumentGone(error)) return "Its page is navigating.";
    throw error;
  }
  if ("rows" in reading) {
    const grid = gridOf(reading.rows);
    return grid
      ? { ...grid, name, caller }
      : "It has no header row: no <thead>, and no first row of <th> or columnheader cells.";
  }
  if ("isHidden" in reading) return "It is hidden.";
  if ("matches" in reading && reading.matches === 0) return "No element matches it.";
  const found = "matches" in reading ? `${reading.matches} elements` : `a <${reading.notATable}>`;
  const message = `${show(name)} must match one <table>, or one element with the role table, grid or treegrid, but it matches ${found}.`;
  throw caller.error("POMKIT_NOT_A_TABLE", message);
}

interface Search<Result> {
  readonly caller: CallSite;
  readonly options: { timeout?: number };
  readonly withPositions: boolean;
  /** What did not happen, for the error. */
  readonly failure: string;
  readonly find: (table: Snapshot) => Result | undefined;
}

/** Reads a table until it holds what is wanted. */
function search<Result>(
  table: WebElement,
  { caller, options, withPositions, failure, find }: Search<Result>,
): Promise<Result> {
  const [locator, name] = [table.locator, nameOf(placeOf(table))];
  let last: Snapshot | string = "The page did not answer.";
  const attempt = async (): Promise<Result | undefined> => {
    last = await read(locator, name, withPositions, caller);
    return typeof last === "string" ? undefined : find(last);
  };
  const explain = (): string => {
    const found = typeof last === "string" ? last : `Its rows are:${listRows(last, last.lines) || " none"}`;
    return `the table ${show(name)} ${failure}. ${found}`;
  };
  const { timeout = table.timeout } = options;
  return waitFor(attempt, { caller, title: `Read ${name}`, timeout, pollRate: table.pollRate, explain });
}

function checkWhere(where: unknown): [string, string | RegExp][] {
  const entries = typeof where === "object" && where !== null && !Array.isArray(where) ? Object.entries(where) : [];
  if (entries.length > 0 && entries.every(([, text]) => isText(text))) return entries as [string, string | RegExp][];
  throw invalidArgument("cell()", 'headers with a string or a RegExp each, such as { Name: "Ada" }', where);
}

/** A `<table>`, or an ARIA table or grid, that is read by its headers. */
export class Table<Header extends string = string> extends WebElement {
  /** Each visible row of the body as an object, keyed by header. It waits for the table, but not for its rows. */
  async records(options: { timeout?: number } = {}): Promise<Record<Header, string>[]> {
    const caller = new CallSite(Table.prototype.records);
    checkOptions("records()", options, ["timeout"]);
    return search(this, { caller, options, withPositions: false, failure: "could not be read", find: recordsOf });
  }

  /** Waits for the one row with these whole texts or patterns, and returns its cell under a header. */
  async cell(
    where: Partial<Record<Header, string | RegExp>>,
    header: Header,
    options: { timeout?: number } = {},
  ): Promise<WebElement> {
    const caller = new CallSite(Table.prototype.cell);
    const wanted = checkWhere(where);
    if (typeof header !== "string") throw invalidArgument("cell()", "a header as its second argument", header);
    checkOptions("cell()", options, ["timeout"]);
    const failure = `has no row with ${show(where)}`;
    const find = (table: Snapshot): string | undefined => selectorIn(table, wanted, header);
    // The root is fixed first, since a new tab may become current during the wait.
    const root = rootOf(placeOf(this));
    const selector = await search(this, { caller, options, withPositions: true, failure, find });
    const cell = this.$(selector).describe(`${nameOf(placeOf(this))} cell ${show(header)}`);
    // A hidden row may have the same texts. The filter is left off otherwise, since an empty cell may have no size.
    const matches = await caller.on(locate(root, chainOf(placeOf(cell)))).count();
    return matches > 1 ? cell.visible() : cell;
  }

  static {
    Object.defineProperty(this.prototype, builtInKey, { value: this.prototype });
  }
}

function selectorIn(table: Snapshot, wanted: [string, string | RegExp][], header: string): string | undefined {
  const column = columnNamed(table, header);
  const lines = linesMatching(table, wanted);
  const [line] = lines;
  if (!line) return undefined;
  const subject = `${show(table.name)} with ${show(Object.fromEntries(wanted))}`;
  if (lines.length > 1) {
    const message = `There are ${lines.length} rows of ${subject}. Name another column to tell them apart:${listRows(table, lines)}`;
    throw table.caller.error("POMKIT_AMBIGUOUS_ROW", message);
  }
  const slots = slotsIn(line, column);
  const keys = wanted.flatMap(([key]) => slotsIn(line, columnNamed(table, key)));
  if (slots[0] && slots.length === 1) return cellSelector(slots[0], keys);
  throw table.caller.error(
    "POMKIT_NO_SINGLE_CELL",
    `The row of ${subject} has ${slots.length} cells under ${show(header)}.`,
  );
}

/**
 * A table by its selector, or in the place of an element.
 *
 * @example
 * const users = $table<"Name" | "Email">($getByRole("table", { name: "Users" }));
 * await (await users.cell({ Name: "Ada" }, "Email")).click();
 */
export function $table<Header extends string = string>(target: ElementTarget): Table<Header> {
  const source = captureCaller($table);
  const create = (at: unknown): object => createView(startingPlace(Table.prototype, [at], source));
  return (isElement(target) ? mapVariants(target, create) : create(target)) as Table<Header>;
}
