import type { Locator } from "@playwright/test";
import { isDocumentGone, show } from "@pomkit/runtime";
import * as dom from "../page/dom";
import { inPage } from "../page/in-page";
import type { Clock } from "../waiting";
import type { View } from "./model/collection";
import { gridOf } from "./model/grid";
import type { Subject } from "./model/lookup";
import * as findRows from "./page/find-rows";
import * as readCells from "./page/read-cells";
import * as survey from "./page/survey";
import type { Reading, Request } from "./reading";

const readTable = inPage(survey.readTable, dom, findRows, readCells, survey);

/** One call's access to its table. */
export interface Reader extends Subject {
  readonly locator: Locator;
  readonly clock: Clock;
  readonly withAddresses: boolean;
}

function notATable({ name }: Subject, found: string): string {
  return `${show(name)} must match one <table>, one element with the role table, grid or treegrid, or a wrapper around one, but it matches ${found}.`;
}

/** The table as it is now, or why it cannot be read yet. */
async function look(reader: Reader, request: Request): Promise<View | string> {
  const { caller, locator, name, withAddresses, clock } = reader;
  let reading: Reading;
  try {
    const [json] = await caller.on(locator).evaluateAll(readTable, { ...request, withAddresses });
    if (json === undefined) reading = { matches: 0 };
    else reading = JSON.parse(json) as Reading;
  } catch (error) {
    if (isDocumentGone(error)) return "Its page is navigating.";
    throw error;
  }
  clock.code = "notATable" in reading ? "POMKIT_NOT_A_TABLE" : undefined;
  if ("waitsFor" in reading) return reading.waitsFor;
  // A wrapper is often there before its grid.
  if ("notATable" in reading) return notATable(reader, `a <${reading.notATable}>`);
  if ("refusal" in reading) throw caller.error("POMKIT_NOT_A_TABLE", `${show(name)} ${reading.refusal}`);
  if ("matches" in reading) {
    if (reading.matches === 0) return "No element matches it.";
    throw caller.error("POMKIT_NOT_A_TABLE", notATable(reader, `${reading.matches} elements`));
  }
  const grid = gridOf(reading);
  if (typeof grid === "number") {
    const problem = notATable(reader, `an element with ${grid} separate tables`);
    // The pieces of one table may be out of step just after a scroll.
    if (request.top === undefined && request.left === undefined) throw caller.error("POMKIT_NOT_A_TABLE", problem);
    return problem;
  }
  if (grid) return { ...grid, survey: reading };
  return "It has no header row: no <thead>, and no first row of <th> or columnheader cells. If its head is a table of its own, give $table the element around both.";
}

/** Scrolls if asked to, and waits until the table can be read. */
export async function viewOf(reader: Reader, request: Request = {}): Promise<View> {
  for (;;) {
    reader.clock.check();
    const view = await look(reader, request);
    if (typeof view !== "string") return view;
    await reader.clock.pause(`the table ${show(reader.name)} could not be read. ${view}`);
  }
}
