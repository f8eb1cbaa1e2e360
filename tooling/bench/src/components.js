import { deepStrictEqual } from "node:assert";
import { $, $table } from "pomkit";
import { interleave, printHeading, printRatio, timed, withPage } from "./measure.js";
import { tableOf } from "./table-page.js";

function picking(children) {
  const rows = $("li").with(Object.fromEntries(Array.from({ length: children }, (_, i) => [`child${i}`, $(`.c${i}`)])));
  // One pass meets the garbage collector either once or not at all, so a sample is the mean of twenty.
  const passes = timed(() => {
    for (let pass = 0; pass < 20; pass++) Array.from({ length: 10_000 }, (_, index) => rows.nth(index));
  });
  return async () => (await passes()) / 20;
}

printHeading("Components");
printRatio("`nth` 10,000 times with 200 children; with 2", await interleave([picking(200), picking(2)]), 1.5);

await withPage(async (page) => {
  await page.setContent(tableOf(1000));
  const ours = () => $table("table").on(page).records();
  const byHand = () =>
    page.locator("tr").evaluateAll(([head, ...rows]) => {
      const headers = Array.from(head.cells, (cell) => cell.innerText);
      return rows.map((row) =>
        Object.fromEntries(Array.from(row.cells, (cell, index) => [headers[index], cell.innerText])),
      );
    });
  deepStrictEqual(await ours(), await byHand());
  printRatio(
    "`records()` on 1,000 rows by 5 columns; one `evaluateAll`",
    await interleave([timed(ours), timed(byHand)]),
    1.5,
  );
});
