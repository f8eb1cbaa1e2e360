import { $, $getByRole, $getByText, $table } from "@pomkit/components";
import { errorOf } from "@pomkit/test-support";
import { describe, expect } from "vitest";
import { test } from "../on-page";
import { servePages } from "./open";
import { peopleFor } from "./pages/people.js";

const next = $getByRole("button", { name: /next page/i });

/** `views` are the query strings whose rows are all rendered, and `virtual` those that need scrolling. */
const LIBRARIES = {
  "ag-grid.js": {
    own: "[role=grid]",
    views: ["pinned&select&filter&detail&totals"],
    virtual: ["rows=1000", "rows=60&wide&pinned", "rows=80&twins"],
    filter: (page) => page.getByLabel("City Filter Input").fill("Oslo"),
    next,
  },
  "mui-data-grid.jsx": { own: "[role=grid]", views: ["select"], virtual: ["rows=60&wide"], next },
  "mui-table.jsx": {
    own: "table",
    views: ["pinned&select&detail", "filter&skeleton"],
    virtual: [],
    filter: (page) => page.getByLabel("Filter City").fill("Oslo"),
    next,
  },
  "antd-table.jsx": {
    own: "table",
    views: ["pinned&select&detail&totals", "virtual&totals"],
    virtual: ["virtual&rows=1000", "virtual&rows=40&wide&pinned&twins"],
    next,
  },
  "element-plus-table.js": {
    views: ["pinned&select&detail&totals", "virtual&pinned"],
    virtual: ["virtual&rows=1000&twins", "virtual&rows=40&wide&pinned"],
    next,
  },
  "vaadin-grid.js": {
    own: "[role=treegrid]",
    views: ["pinned&select&filter&detail&totals"],
    virtual: ["rows=1000", "rows=60&wide&pinned", "rows=150&lazy"],
    filter: (page) => page.getByLabel("City").fill("Oslo"),
  },
};

const open = servePages(Object.keys(LIBRARIES));
const recordsFor = (query) => peopleFor(new URLSearchParams(query)).records;
const patience = { timeout: 30_000 };
const table = $table("#root");
table.timeout = patience.timeout;

describe.for(Object.entries<any>(LIBRARIES))("%s", ([file, library]) => {
  const people = recordsFor("");
  const show = async (page, query) => {
    await open(page, file, query);
    await $getByText("Person 00000").visible().first().waitFor();
  };

  test("is read through its wrapper or its own element, and keeps its cells through a sort", async ({ page }) => {
    await show(page, "");
    expect(await table.records()).toEqual(people);
    if (library.own) expect(await $table(library.own).records(patience)).toEqual(people);
    const cell = await (library.own ? $table(library.own) : table).cell({ Name: "Person 00001" }, "Email", patience);
    const row = await table.rowWhere({ Name: "Person 00001" });
    const header = page.getByText("Name", { exact: false }).visible().first();
    await header.click();
    await page.locator("[aria-sort=ascending]").waitFor();
    await header.click();
    await page.locator("[aria-sort=descending]").waitFor();
    await expect.poll(() => table.records(), patience).toEqual(people.toReversed());
    expect(await cell.getText()).toBe("p00001@example.com");
    const [cellBox, rowBox] = [await cell.boundingBox(), await row.boundingBox()];
    expect(Math.abs(cellBox!.y - rowBox!.y)).toBeLessThan(5);
  });

  test.for<string>(library.views)("has only its data as records with %s", async (query, { page }) => {
    await show(page, query);
    expect(await table.records()).toEqual(people);
    for (const header of ["Name", "Email", "City"]) {
      expect(await (await table.cell({ Name: "Person 00002" }, header)).getText()).toBe(people[2]![header]);
    }
  });

  test("is read when filtered", async ({ page }) => {
    await show(page, "filter");
    await library.filter?.(page);
    await expect.poll(() => table.records(), patience).toEqual(people.filter(({ City }) => City === "Oslo"));
  });

  test.for(["empty", "loading"])("has no records when %s", async (query, { page }) => {
    await open(page, file, query);
    expect(await table.records()).toEqual([]);
    if (query === "empty") expect(await table.records({ scroll: true })).toEqual([]);
  });

  test.for<string>(library.virtual)("is scrolled through with %s", async (query, { page }) => {
    await show(page, query);
    const all = recordsFor(query);
    const rendered = await table.records();
    expect(rendered.length).toBeLessThan(all.length);
    expect(all.slice(0, rendered.length)).toMatchObject(rendered);
    expect(await table.records({ scroll: true })).toEqual(all);
    await expect.poll(async () => (await table.records())[0]?.Name, patience).toBe("Person 00000");
    if (query.includes("twins")) return;

    const [wanted, header] = [all[Math.min(all.length - 2, 200)]!, query.includes("wide") ? "Week 18" : "Email"];
    const first = await table.cell({ Name: "Person 00000" }, "Email");
    expect((await errorOf(() => table.rowWhere({ Name: wanted.Name }, { timeout: 3000 }))).message).toContain(
      "It has more rows",
    );
    const cell = await table.cell({ Name: wanted.Name }, header, { scroll: true });
    await cell.click();
    expect(await cell.getText()).toBe(wanted[header]);
    expect((await first.allTextContents()).filter((text) => text !== "p00000@example.com")).toEqual([]);
  });

  test.for<any>(library.next ? [library.next] : [])("is paged through", async (nextPage, { page }) => {
    await show(page, "paged&rows=25");
    expect(await table.records({ nextPage })).toEqual(recordsFor("rows=25"));
    await show(page, "paged&rows=25");
    expect(await (await table.cell({ Name: "Person 00013" }, "City", { nextPage })).getText()).toBe("Kyiv");
  });
});

test("pages that are themselves virtual are scrolled through", async ({ page }) => {
  await open(page, "mui-data-grid.jsx", "rows=250");
  await $getByText("Person 00000").waitFor();
  expect(await table.records({ scroll: true })).toEqual(recordsFor("rows=100"));
  expect(await table.records({ nextPage: next })).toEqual(recordsFor("rows=250"));
});

test.for([
  ["element-plus-table.js", "", "table"],
  ["element-plus-table.js", "empty", "table"],
  ["element-plus-table.js", "virtual&pinned", "[role=table]"],
  ["antd-table.jsx", "pinned", "table"],
  ["antd-table.jsx", "virtual", "table"],
])("one piece of %s with %s is an error that points at the wrapper", async ([file, query, piece], { page }) => {
  await open(page, file!, query!);
  await $getByText(query === "empty" ? "No Data" : "Person 00000").waitFor();
  expect(await errorOf(() => $table($(piece!).first()).records(patience))).toMatchObject({
    code: "POMKIT_NOT_A_TABLE",
    message: expect.stringContaining("Give $table the element around all of it: <div"),
  });
});
