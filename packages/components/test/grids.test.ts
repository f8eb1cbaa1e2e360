import { $, $getByRole, $table } from "@pomkit/components";
import { errorOf } from "@pomkit/test-support";
import { expect } from "vitest";
import { test } from "./on-page";

const ada = { Name: "Ada", Email: "ada@x" };
const bob = { Name: "Bob", Email: "bob@x" };
const head = "<thead><tr><th>Name<th>Email</thead>";
const body = "<tr><td>Ada<td>ada@x<tr><td>Bob<td>bob@x";
const html = (inside) => `<table id="t">${inside}</table>`;
const row = (attributes, role, ...cells) =>
  `<div role="row" ${attributes}>${cells.map((text) => `<div role="${role}">${text}</div>`).join("")}</div>`;
const ariaHead = row('aria-rowindex="1"', "columnheader", "Name", "Email");
const grid = (inside, attributes = "") =>
  `<style>[role=row] { display: flex; height: 30px } [role=row] > * { width: 100px }</style><div id="t" role="grid" ${attributes}>${inside}</div>`;
const unseen = 'style="position:absolute;clip:rect(0 0 0 0);width:1px;height:1px;overflow:hidden"';
const slotted = `<x-grid id="host"><template shadowrootmode="open"><table id="t">${head}
  <tr><td><slot name="a"></slot><td><slot name="b"></slot><tr><td><slot name="c"></slot><td><slot name="d"></slot></table></template>
  <i slot="a">Ada</i><i slot="b">ada@x</i><i slot="c">Bob</i><i slot="d">bob@x</i></x-grid>`;
const split = `<div><table id="head">${head}</table></div><div><table>${body}</table></div>`;
const table = $table("#t");
const quick = { timeout: 1500 };

test.for<[string, string, Record<string, string>[]]>([
  [
    "rows that a transform reorders",
    grid(
      ariaHead +
        row('aria-rowindex="3" style="position:absolute;transform:translateY(30px)"', "gridcell", "Bob", "bob@x") +
        row('aria-rowindex="2" style="position:absolute"', "gridcell", "Ada", "ada@x"),
    ),
    [ada, bob],
  ],
  [
    "a pinned column that repeats its rows",
    `<div id="t" role="treegrid"><table role="presentation">${head}<tr aria-rowindex="2"><td aria-colindex="1">Ada<td aria-colindex="2">ada@x</table>
     <table role="presentation" style="position:absolute;top:8px"><thead><tr><th>Name<tbody><tr aria-rowindex="2"><td aria-colindex="1">Ada</table></div>`,
    [ada],
  ],
  [
    "rows in two pieces, side by side",
    grid(
      [
        ["Name", "Ada", "Bob"],
        ["Email", "ada@x", "bob@x"],
      ]
        .map(
          ([header, ...texts]) =>
            `<div><div>${row("", "columnheader", header)}</div><div>${texts.map((text) => row("", "gridcell", text)).join("")}</div></div>`,
        )
        .join(""),
      'style="display:flex"',
    ),
    [ada, bob],
  ],
  [
    "totals under the window in which the rows scroll",
    grid(
      `${ariaHead}<div style="overflow:auto">${row("", "gridcell", "Ada", "ada@x")}</div><div>${row("", "gridcell", "1", "1")}</div>`,
    ),
    [ada],
  ],
  [
    "column indexes that the screen contradicts",
    grid(`<div role="row"><b role="columnheader" aria-colindex="1">Name</b><b role="columnheader" aria-colindex="2">Email</b></div>
      <div role="row"><b role="gridcell" aria-colindex="2">Ada</b><b role="gridcell" aria-colindex="3">ada@x</b></div>`),
    [ada],
  ],
  ["totals in bold, with no label", html(`${head}${body}<tr style="font-weight:bold"><td><td>2`), [ada, bob]],
  [
    "totals that stick",
    grid(
      ariaHead +
        row("", "gridcell", "Ada", "ada@x") +
        row('style="position:sticky;bottom:0"', "gridcell", "All", "one"),
    ),
    [ada],
  ],
  ["an empty notice", html(`${head}<tr><td colspan=2>No data`), []],
  [
    "an empty notice with no span",
    grid(`${ariaHead}<div role="row"><div role="gridcell" style="flex:1">No data</div></div>`),
    [],
  ],
  [
    "group headings, details and totals",
    html(
      `${head}<tr><th colspan=2>A<tr><td>Ada<td>ada@x<tr><td colspan=9>More<tr><th scope=rowgroup>B<tr><td>Bob<td>bob@x<tr><td>Total<td>2`,
    ),
    [ada, bob],
  ],
  ["a row that is only called Total", html(`${head}<tr><td>Total<td>oil@x`), [{ Name: "Total", Email: "oil@x" }]],
  ["spacers", html(`${head}<tr><td style="height:50px">${body}<tr><td colspan=2 style="height:300px">`), [ada, bob]],
  [
    "filter fields under the headers",
    grid(
      `<div>${ariaHead}${row("", "gridcell", '<input aria-label="Name">', "<input>")}</div><div>${row("", "gridcell", "Ada", "ada@x")}</div>`,
    ),
    [ada],
  ],
  ["filter fields in the body", html(`${head}<tr><td><input><td><select><option>All</select>${body}`), [ada, bob]],
  [
    "rows of editable fields",
    html(`${head}${"<tr><td><input value=a><td><select><option>Yes</select>".repeat(2)}`),
    [
      { Name: "", Email: "Yes" },
      { Name: "", Email: "Yes" },
    ],
  ],
  [
    "filters in a second header row",
    html(`<thead><tr><th>Name<th>Email<tr>${"<th><select><option>All</select>".repeat(2)}</thead>${body}`),
    [ada, bob],
  ],
  [
    "sort hints, arrows, menus and filters in the headers",
    html(
      `<tr><th><button>Name<span ${unseen}>sorted ascending</span></button><button>Menu</button><th>Email ▲<select><option>All</select>${body}`,
    ),
    [ada, bob],
  ],
  ["a header for screen readers alone", html(`<tr><th>Name<th><span ${unseen}>Email</span>${body}`), [ada, bob]],
  ["a head and a body in separate tables", `<div id="t">${split}</div>`, [ada, bob]],
  ["a sticky copy of the head", `<div id="t"><table>${head}</table><table>${head}${body}</table></div>`, [ada, bob]],
  [
    "a table in a shadow root",
    `<x-grid id="t"><template shadowrootmode="open"><p>Users</p><table>${head}${body}</table></template></x-grid>`,
    [ada, bob],
  ],
  ["cells that get their text through slots", slotted, [ada, bob]],
])("the records are right, and each cell is one element, with %s", async ([, markup, records], { page }) => {
  await page.setContent(markup);
  expect(await table.records()).toEqual(records);
  expect(await table.records({ scroll: true })).toEqual(records);
  for (const { Name, Email } of records.filter((record) => record.Name)) {
    expect(await (await table.cell({ Name }, "Email")).allTextContents()).toEqual([expect.stringContaining(Email!)]);
    expect(await (await table.rowWhere({ Email })).count()).toBe(1);
  }
});

test("a skeleton is no record, and a scroll does not pass it", async ({ page }) => {
  await page.setContent(html(`${head}${body}<tr><td><span>&nbsp;</span><td><span></span>`));
  expect(await table.records()).toEqual([ada, bob]);
  expect((await errorOf(() => table.records({ scroll: true, timeout: 4000 }))).message).toContain(
    "The next row has no text",
  );
});

test("a row of totals is no record, but can still be asked for", async ({ page }) => {
  await page.setContent(html(`${head}${body}<tr><td>Total<td>2`));
  expect(await (await table.cell({ Name: "Total" }, "Email")).getText()).toBe("2");
});

test("a key whose text is in a shadow root finds its row", async ({ page }) => {
  const name = (text) => `<x-name><template shadowrootmode="open">${text}</template></x-name>`;
  await page.setContent(html(`${head}<tr><td>${name("Ada")}<td>ada@x<tr><td>${name("Bob")}<td>bob@x`));
  expect(await (await table.cell({ Name: "Bob" }, "Email")).getText()).toBe("bob@x");
});

test("a row is found again by its texts, and has its own controls", async ({ page }) => {
  await page.setContent(
    html(`${head}<tr><td>Ada<td><button id="ada">Edit</button><tr><td>Bob<td><button id="bob">Edit</button>`),
  );
  const found = await table.rowWhere({ Name: "Ada" });
  await page.locator("tbody").evaluate((rows) => rows.append(rows.firstElementChild!));
  expect(await found.$getByRole("button").getAttribute("id")).toBe("ada");
});

test.for(["#t", "#host"])("a slotted cell of %s follows its texts to other slots", async (target, { page }) => {
  await page.setContent(slotted);
  const cell = await $table(target).cell({ Name: "Bob" }, "Email");
  await page
    .locator("i")
    .evaluateAll((nodes) => ["Bob", "bob@x", "Cy", "cy@x"].forEach((text, at) => (nodes[at]!.textContent = text)));
  expect([await cell.getText(), await cell.getAttribute("slot")]).toEqual(["bob@x", "b"]);
});

test("a held cell is gone, and never another, once its column has left or moved", async ({ page }) => {
  await page.setContent(
    grid(
      `${ariaHead}<div role="row"><b role="gridcell" aria-colindex="1">Ada</b><b id="c" role="gridcell" aria-colindex="2">ada@x</b></div>`,
    ),
  );
  const scrolled = await table.cell({ Name: "Ada" }, "Email");
  await page.locator("#c").evaluate((cell) => (cell.outerHTML = "<b role=gridcell aria-colindex=9>Admin</b>"));
  expect(await scrolled.count()).toBe(0);

  await page.setContent(html("<tr><th>Name<th>Email<th>Role<tr><td>Ada<td>ada@x<td>Admin"));
  const moved = await table.cell({ Name: "Ada" }, "Email");
  await page.locator("tr").evaluateAll((rows) => rows.forEach((row) => row.append(row.children[1]!)));
  expect(await moved.count()).toBe(0);
});

const partial = grid(
  ariaHead + row('aria-rowindex="2"', "gridcell", "Ada", "ada@x"),
  'aria-rowcount="1001" aria-colcount="24"',
);

test.for<[string, string, () => Promise<unknown>, string]>([
  [
    "POMKIT_TIMEOUT",
    partial,
    () => table.rowWhere({ Name: "Bob" }, quick),
    "It has more rows than are rendered: pass { scroll: true }",
  ],
  [
    "POMKIT_UNKNOWN_HEADER",
    partial,
    () => table.cell({ Name: "Ada" }, "Role"),
    "It has more columns than are rendered",
  ],
  [
    "POMKIT_TIMEOUT",
    partial,
    () => table.records({ scroll: true, timeout: 4000 }),
    "Its aria-rowcount is 1001, but it scrolls no further",
  ],
  [
    "POMKIT_INVALID_ARGUMENT",
    partial,
    () => table.records({ nextPage: "#typo" }),
    "nothing visible matches its nextPage control",
  ],
  [
    "POMKIT_NOT_A_TABLE",
    `<div id="wrapper">${split}</div>`,
    () => $table("#head").records(),
    'the element around all of it: <div id="wrapper">',
  ],
  [
    "POMKIT_NOT_A_TABLE",
    `<div id="t">${`<table>${head}${body}</table>`.repeat(2)}</div>`,
    () => table.records(),
    "2 separate tables",
  ],
  [
    "POMKIT_TIMEOUT",
    grid(`${ariaHead}<p role="gridcell">Ada</p>`),
    () => table.records(quick),
    "has no row and cell roles",
  ],
  [
    "POMKIT_TIMEOUT",
    `${html(head + body)}<button>Next</button>`,
    () => table.records({ nextPage: "button", timeout: 6000 }),
    "did not show other rows",
  ],
  ["POMKIT_INVALID_ARGUMENT", "", () => table.records({ scroll: "yes" as never }), "true or false"],
  [
    "POMKIT_INVALID_ARGUMENT",
    "",
    () => table.rowWhere({ Name: "Ada" }, { nextPage: 2 as never }),
    "a selector, an element or a Locator",
  ],
])("%s (case %$) says what to do", async ([code, markup, call, message], { page }) => {
  await page.setContent(markup);
  expect(await errorOf(call)).toMatchObject({ code, message: expect.stringContaining(message) });
});

/** A grid with no indexes and no counts, which renders its window only some time after a scroll. */
const lateGrid = (scroller) => `
  <div id="t" style="${scroller === "t" ? "height:300px;overflow:auto" : "margin-top:900px"}"><table style="border-spacing:0">${head}<tbody></tbody></table></div>
  <script>{
    const box = document.getElementById("t");
    const draw = () => {
      const first = Math.min(110, Math.max(0, Math.floor((box.scrollTop - Math.min(0, box.getBoundingClientRect().top)) / 30) - 2));
      const last = Math.min(120, first + ${scroller === "t" ? 14 : 28});
      const gap = (rows) => rows ? '<tr><td style="padding:0;height:' + rows * 30 + 'px">' : "";
      let rows = "";
      for (let at = first; at < last; at++) rows += '<tr style="height:30px"><td>Row ' + (at >> 1) + "<td>same";
      box.querySelector("tbody").innerHTML = gap(first) + rows + gap(120 - last);
    };
    draw();
    ${scroller}.addEventListener("scroll", () => setTimeout(draw, 120));
  }</script>`;

test.for(["t", "window"])(
  "scrolling %s reads each row once, though it renders late and rows are equal",
  async (scroller, { page }) => {
    await page.setContent(lateGrid(scroller));
    const names = (await table.records({ scroll: true })).map(({ Name }) => Name);
    expect(names).toEqual(Array.from({ length: 120 }, (_, at) => `Row ${at >> 1}`));
    expect(await page.evaluate(() => scrollY + document.getElementById("t")!.scrollTop)).toBe(0);
    await page.evaluate(`${scroller}.scrollTo(0, ${scroller === "t" ? 200 : 1100})`);
    await page.getByText("Row 1", { exact: true }).first().waitFor({ state: "detached" });
    expect(await table.records({ scroll: true })).toHaveLength(120);
  },
);

const paged = (onLast, keeps = false) => `${html(`${head}<tbody><tr><td>Row 0<td>x`)}<button>Next</button>
  <script>{
    let page = 0;
    const [rows, button] = [document.querySelector("tbody"), document.querySelector("button")];
    button.onclick = () => {
      const kept = ${keeps} ? rows.innerHTML : "";
      rows.innerHTML = "<tr><td colspan=2>Loading";
      setTimeout(() => { rows.innerHTML = kept + "<tr><td>Row " + (++page % 3) + "<td>x"; if (page === 2) ${onLast}; }, 150);
    };
  }</script>`;

test.for([
  ["disabled", paged("button.disabled = true")],
  ["gone", paged("button.remove()")],
  ["hidden, having added to the rows", paged("button.hidden = true", true)],
])("nextPage is clicked until it is %s", async ([, markup], { page }) => {
  await page.setContent(markup!);
  const records = await table.records({ nextPage: $getByRole("button") });
  expect(records.map(({ Name }) => Name)).toEqual(["Row 0", "Row 1", "Row 2"]);
});

test("nextPage is on the table's page, and a pager that goes round is an error", async ({ page, context }) => {
  await page.setContent(paged("0"));
  await (await context.newPage()).setContent("<button disabled>Next</button>");
  const found = await table.on(page).rowWhere({ Name: "Row 1" }, { nextPage: $("button") });
  expect(await found.getText()).toBe("Row 1x");
  expect((await errorOf(() => table.on(page).records({ nextPage: "button" }))).code).toBe("POMKIT_ENDLESS_TABLE");
});
