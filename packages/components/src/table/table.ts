/* eslint-disable @typescript-eslint/unbound-method -- a method is named only to find the line that called it */
import type { Locator } from "@playwright/test";
import { entersFrame, isLocator } from "@pomkit/locator-registry/core";
import { CallSite, captureCaller, checkOptions, invalidArgument, isText, show } from "@pomkit/runtime";
import { nameOf, ownRootOf } from "../element/place/chain";
import { builtInKey, isElement, placeOf, placesTo } from "../element/place/place";
import type { ElementTarget } from "../element/types";
import { elementOfKind } from "../element/view/creating";
import { locatorOf, rootOf } from "../element/view/resolving";
import { WebElement } from "../element/web-element";
import type * as OnDemand from "../on-demand";
import { withClock } from "../waiting";
import type { Where } from "./model/lookup";
import type { Reader } from "./reader";
import type { Reach } from "./records";

/** How far `records`, `cell` and `rowWhere` go beyond the rows that are rendered. */
export interface TableOptions {
  /** Scrolls a virtual grid, down and sideways. It is on by default only with `nextPage`. */
  scroll?: boolean;
  /** The control that shows the next page. It is clicked until it is disabled or gone, from the page that is shown. */
  nextPage?: ElementTarget;
  /** Milliseconds for the whole call. Without it, each step has the table's `timeout`, or else that of `expect`. */
  timeout?: number;
}

/** A pager is beside its table, so a selector or a free element is looked for in the table's document. */
function locatePager(table: WebElement, target: unknown): Locator {
  if (isLocator(target)) return target;
  const document = table.$(":root").portal().locator;
  if (typeof target === "string" && target !== "") return document.locator(target);
  if (!isElement(target)) throw invalidArgument("nextPage", "a selector, an element or a Locator", target);
  const pager = target as unknown as WebElement;
  const places = placesTo(placeOf(target));
  if (ownRootOf(placeOf(target))) return locatorOf(pager);
  const isOfSameTree = places[0].lineage === placesTo(placeOf(table))[0].lineage;
  const hasOwnWay = isOfSameTree || places.some(({ definition }) => entersFrame(definition));
  return pager.on(hasOwnWay ? rootOf(placeOf(table)) : document).locator;
}

function reachOf(call: string, table: WebElement, options: TableOptions): Reach {
  checkOptions(call, options, ["scroll", "nextPage", "timeout"]);
  const { nextPage, scroll = nextPage !== undefined } = options;
  if (typeof scroll !== "boolean") throw invalidArgument("scroll", "true or false", scroll);
  return { scroll, nextPage: nextPage === undefined ? undefined : locatePager(table, nextPage) };
}

function read<Result>(
  table: WebElement,
  { timeout }: TableOptions,
  job: Pick<Reader, "caller" | "withAddresses">,
  work: (reader: Reader, tools: typeof OnDemand) => Promise<Result>,
): Promise<Result> {
  const [locator, name] = [locatorOf(table), nameOf(placeOf(table))];
  return withClock(async (clock) => work({ ...job, locator, name, clock }, await import("../on-demand")), {
    caller: job.caller,
    title: `Read ${name}`,
    timeout: timeout ?? table.timeout,
    isPerStep: timeout === undefined,
    pollRate: table.pollRate,
    explain: () => `the table ${show(name)} could not be read. The page did not answer.`,
  });
}

function checkWhere(call: string, where: unknown): Where {
  const entries = typeof where === "object" && where !== null && !Array.isArray(where) ? Object.entries(where) : [];
  if (entries.length > 0 && entries.every(([, text]) => isText(text))) return entries as Where;
  throw invalidArgument(call, 'headers with a string or a RegExp each, such as { Name: "Ada" }', where);
}

async function find(
  table: WebElement,
  caller: CallSite,
  where: unknown,
  header: string | undefined,
  options: TableOptions,
): Promise<WebElement> {
  const call = header === undefined ? "rowWhere()" : "cell()";
  const search = {
    table,
    header,
    where: checkWhere(call, where),
    ...reachOf(call, table, options),
    root: rootOf(placeOf(table)),
  };
  const found = await read(table, options, { caller, withAddresses: true }, (reader, { findElement }) =>
    findElement(reader, search),
  );
  return found.describe(
    `${nameOf(placeOf(table))} ${header === undefined ? `row ${show(where)}` : `cell ${show(header)}`}`,
  );
}

/**
 * A `<table>`, an ARIA table or grid, or the wrapper around one, that is read by its headers.
 *
 * What is in the table, and what a record makes of it:
 *
 * - Text: White space is collapsed, hidden parts are left out, and a `<select>` gives its choice.
 * - A header with a sort hint, a menu or a filter: The key is the header's own name.
 * - Several header rows: The lowest is the key. If it repeats, its groups come first: `"Q1 / Sales"`.
 * - No header: Its `aria-label`, or `"Column 3"`. Left out if the column has no text.
 * - `colspan`, `rowspan`: The value is under each header, and in each row, that it covers.
 * - Hidden rows, notices, skeletons, details, group headings, filter fields, totals: No record.
 *
 * A row of totals is known by being in a `<tfoot>` or pinned to the bottom, or by having only numbers, in bold or
 * beside the label "Total" or "Sum". A notice is known by spanning the columns, so in a table of one column it is a
 * record.
 */
export class Table<Header extends string = string> extends WebElement {
  /** Each row of data as an object, keyed by header, in the order on screen. It waits for the table, but not for its rows. */
  async records(options: TableOptions = {}): Promise<Record<Header, string>[]> {
    const caller = new CallSite(Table.prototype.records);
    const reach = reachOf("records()", this, options);
    return read(this, options, { caller, withAddresses: false }, (reader, { readRecords }) =>
      readRecords(reader, reach),
    );
  }

  /**
   * Waits for the one row with these whole texts or patterns, and returns its cell under a header. Where the cell gets
   * what it shows through a slot, the result is the element in that slot.
   */
  async cell(
    where: Partial<Record<Header, string | RegExp>>,
    header: Header,
    options: TableOptions = {},
  ): Promise<WebElement> {
    const caller = new CallSite(Table.prototype.cell);
    if (typeof header !== "string") throw invalidArgument("cell()", "a header as its second argument", header);
    return find(this, caller, where, header, options);
  }

  /** Waits for the one row with these whole texts or patterns. Of a row that pinned columns split, it is the largest piece. */
  async rowWhere(where: Partial<Record<Header, string | RegExp>>, options: TableOptions = {}): Promise<WebElement> {
    return find(this, new CallSite(Table.prototype.rowWhere), where, undefined, options);
  }

  static {
    Object.defineProperty(this.prototype, builtInKey, { value: this.prototype });
  }
}

/**
 * A table by its selector, or in the place of an element.
 *
 * @example
 * const users = $table<"Name" | "Email">($getByRole("table", { name: "Users" }));
 * await (await users.cell({ Name: "Ada" }, "Email")).click();
 */
export function $table<Header extends string = string>(target: ElementTarget): Table<Header> {
  return elementOfKind(Table.prototype, target, captureCaller($table)) as Table<Header>;
}
