import { deepStrictEqual, strictEqual } from "node:assert";
import { pathToFileURL } from "node:url";
import { bundlePage } from "@pomkit/real-uis";
import { $table } from "pomkit";
import { interleave, printHeading, printRatio, scratchFile, timed, withPage } from "./measure.js";

const file = scratchFile("virtual-grid.html", await bundlePage(new URL("virtual-grid-entry.js", import.meta.url)));

/** Scrolls to a row, waits two frames for the grid to render, and reads the rows that are there by their indexes. */
async function step(grid, top) {
  grid.scrollTop = top;
  await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
  const headers = Array.from(grid.querySelectorAll("[role=columnheader]"), (cell) => cell.innerText.trim());
  const rows = Array.from(grid.querySelectorAll("[role=row]:has([role=gridcell])"), (row) => [
    Number(row.ariaRowIndex),
    Object.fromEntries(
      Array.from(row.querySelectorAll("[role=gridcell]"), (cell) => [headers[cell.ariaColIndex - 1], cell.innerText]),
    ),
  ]);
  return { rows, next: top + grid.clientHeight, isLast: top + grid.clientHeight >= grid.scrollHeight };
}

/** What a team writes for one library: a window's height at a time. */
async function byHand(page) {
  const found = new Map();
  for (let top = 0, isLast = false; !isLast;) {
    const seen = await page.getByRole("grid").evaluate(step, top);
    for (const [index, record] of seen.rows) found.set(index, record);
    [top, isLast] = [seen.next, seen.isLast];
  }
  await page.getByRole("grid").evaluate(step, 0);
  return [...found].sort(([one], [other]) => one - other).map(([, record]) => record);
}

const ours = (page) => $table("[role=grid]").on(page).records({ scroll: true });

async function open(page, rows) {
  await page.goto("about:blank");
  await page.goto(`${pathToFileURL(file).href}#${rows}`);
  await page.getByText("Name 0").waitFor();
}

printHeading("Virtual grids");
await withPage(async (page) => {
  const rounds = { rounds: 3, warmUp: 0 };
  await open(page, 1000);
  const records = await ours(page);
  strictEqual(records.length, 1000);
  deepStrictEqual(records, await byHand(page));
  printRatio(
    "`records({ scroll: true })` on 1,000 rows of AG Grid; a hand-written scroll loop",
    await interleave([timed(() => ours(page)), timed(() => byHand(page))], rounds),
    1.5,
  );

  const reading = (rows) => async () => {
    await open(page, rows);
    return timed(async () => strictEqual((await ours(page)).length, rows))();
  };
  printRatio("The same on 3,000 rows; on 300", await interleave([reading(3000), reading(300)], rounds), 12);
});
