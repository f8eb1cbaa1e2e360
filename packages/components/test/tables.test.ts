import { $, $getByRole, $table, Table } from "@pomkit/components";
import { errorOf } from "@pomkit/test-support";
import { expect } from "vitest";
import { test } from "./on-page";

const ada = { Name: "Ada", Email: "ada@x" };
const bob = { Name: "Bob", Email: "bob@x" };
const head = "<thead><tr><th>Name<th>Email</thead>";
const body = "<tr><td>Ada<td>ada@x<tr><td>Bob<td>bob@x";
const ariaRow = (role, ...cells) =>
  `<div role="row">${cells.map((text) => `<span role="${role}">${text}</span>`).join("")}</div>`;
const html = (inside) => `<table id="t">${inside}</table>`;
const table = $table("#t");

test.for<[string, string, Record<string, string>[]]>([
  ["a plain table", html(head + body), [ada, bob]],
  ["reordered columns, with no thead", html("<tr><th>Email<th>Name<tr><td>ada@x<td>Ada"), [ada]],
  ["a head of td cells", html(`<thead><tr><td>Name<td>Email</thead>${body}`), [ada, bob]],
  [
    "colspan",
    html(`<tr><th>Name<th>A<th>B<th>Email<tr><td>Ada<td colspan=2>n/a<td>ada@x`),
    [{ ...ada, A: "n/a", B: "n/a" }],
  ],
  [
    "rowspan",
    html(`${head}<tr><td rowspan=2>Ada<td>ada@x<tr><td>ada@y<tr><td>Bob<td>bob@x`),
    [ada, { ...ada, Email: "ada@y" }, bob],
  ],
  [
    "rowspan that ends with its group",
    html(`${head}<tbody><tr><td rowspan=0>Ada<td>ada@x<tr><td>ada@y<tbody><tr><td>Bob<td>bob@x`),
    [ada, { ...ada, Email: "ada@y" }, bob],
  ],
  [
    "rowspan over a hidden row",
    html(`${head}<tr><td rowspan=2>Ada<td>ada@x<tr hidden><td>old<tr><td>Bob<td>bob@x`),
    [ada, bob],
  ],
  ["row headers", html(`<tr><th>Name<th>Email<tr><th>Ada<td>ada@x<tr><th scope=row>Bob<td>bob@x`), [ada, bob]],
  ["a first row header with no value", html(`<tr><th>Name<th>Email<tr><th>Ada<td>`), [{ ...ada, Email: "" }]],
  ["an empty corner", html(`<tr><td><th>Email<tr><th>Ada<td>ada@x`), [{ "Column 1": "Ada", Email: "ada@x" }]],
  [
    "a nested table",
    html(`${head}<tr><td>Ada<td><table><tr><th>Kind<tr><td>work</table><tr><td>Bob<td>bob@x`),
    [{ ...ada, Email: "Kind work" }, bob],
  ],
  [
    "hidden rows",
    html(
      `${head}<tr hidden><td>Ada<td>old<tr style="visibility:collapse"><td>Y<td>y${body}<tbody hidden><tr><td>Z<td>z`,
    ),
    [ada, bob],
  ],
  ["hidden columns", html(`<tr><th>Name<th hidden>Id<th>Email<tr><td hidden>0<td>Ada<td hidden>1<td>ada@x`), [ada]],
  ["a hidden head", html(`<thead hidden><tr><th>Name<th>Email</thead>${body}`), [ada, bob]],
  [
    "a caption, a filter row, a repeated head and a footer",
    html(
      `<caption>C</caption><thead><tr><th>Name<th>Email<tr><td><input><td>All</thead>${body}<tr><th>Name<th>Email<tfoot><tr><td>2<td>`,
    ),
    [ada, bob],
  ],
  [
    "grouped headers",
    html(`<tr><th rowspan=2>Name<th colspan=2>Q1<th>Q2<tr><th>Sales<th>Cost<th>Sales<tr><td>Ada<td>1<td>2<td>3`),
    [{ Name: "Ada", "Q1 / Sales": "1", Cost: "2", "Q2 / Sales": "3" }],
  ],
  [
    "a header over two cells",
    html(`<tr><th colspan=2>Name<th>Email<tr><td>Ada<td>L.<td>ada@x`),
    [{ ...ada, Name: "Ada L." }],
  ],
  ["unnamed columns of controls", html(`<tr><th><th>Name<th>Email<th><tr><td><input><td>Ada<td>ada@x<td>`), [ada]],
  [
    "a short row and a long one",
    html(`${head}<tr><td>Ada<tr><td>Bob<td>bob@x<td>!`),
    [
      { ...ada, Email: "", "Column 3": "" },
      { ...bob, "Column 3": "!" },
    ],
  ],
  [
    "quotes and odd spaces",
    html(`<tr><th>__proto__<tr><td> "it's"&nbsp;\n ok]`),
    [Object.fromEntries([["__proto__", `"it's" ok]`]])],
  ],
  [
    "backslashes and selector syntax",
    html(`${head}<tr><td>C:\\<td>😀\\" >> b\\`),
    [{ Name: "C:\\", Email: '😀\\" >> b\\' }],
  ],
  [
    "an ARIA grid with wrappers",
    `<style>[role=row] { display: contents }</style><div id="t" role="grid">${ariaRow("columnheader", "Name", "Email")}
      <div role="rowgroup"><div>${ariaRow("gridcell", "Ada", "ada@x")}</div><div hidden>${ariaRow("gridcell", "Z", "z")}</div></div></div>`,
    [ada],
  ],
  [
    "ARIA spans and column indexes",
    `<div id="t" role="table">${ariaRow("columnheader", "Name", "Age", "Email")}
      <div><p role="row"><b role="rowheader" aria-rowspan="2">Ada</b><b role="cell" aria-colindex="3">ada@x</b></p></div>
      <div>${ariaRow("cell", "36", "ada@y")}</div></div>`,
    [
      { ...ada, Age: "" },
      { Name: "Ada", Age: "36", Email: "ada@y" },
    ],
  ],
])("values stay under their own headers with %s", async ([, markup, records], { page }) => {
  await page.setContent(`<table>${head}${body}</table>${markup}`);
  expect(await table.records()).toEqual(records);
  for (const record of records) {
    for (const [header, text] of Object.entries(record)) {
      if (text === "" || text === "Ada L.") continue;
      const cell = await table.cell(record, header);
      expect((await cell.innerText()).replace(/\s+/g, " ").trim()).toBe(text);
    }
  }
});

test("text is what the page says, less what is hidden and whatever CSS does to its case", async ({ page }) => {
  await page.setContent(
    `<style>th { text-transform: uppercase }</style>${html(`
    <tr><th>Name <i aria-hidden="true">▲</i><th aria-label="Role"><th>Notes<th>Badge
    <tr><td>A<b>da</b><i hidden>secret</i><td><select><option>User<option selected>Admin</select>
      <td>one<br>two<p>three</p><style>b {}</style>
      <td><x-badge><template shadowrootmode="open">is <slot></slot></template>new</x-badge>`)}`,
  );
  expect(await table.records()).toEqual([{ Name: "Ada", Role: "Admin", Notes: "one two three", Badge: "is new" }]);
  expect(await (await table.cell({ Name: "Ada", Badge: "is new" }, "Role")).$("select").inputValue()).toBe("Admin");
});

test("a table with a head and no rows has no records", async ({ page }) => {
  await page.setContent(html(head));
  expect(await table.records()).toEqual([]);
});

test("records and cell wait for the table, and cell for its row", async ({ page }) => {
  const [records, cell] = [table.records(), table.cell({ Name: /^B/g }, "Email")];
  await page.evaluate((markup) => (document.body.innerHTML = markup), html(`${head}<tr><td>Ada<td>ada@x`));
  expect(await records).toEqual([ada]);
  await page.locator("tbody").evaluate((rows) => (rows.innerHTML += "<tr><td>Bob<td>bob@x"));
  expect(await (await cell).getText()).toBe("bob@x");
});

test("a cell stays with its row when the rows move, and ignores a hidden twin", async ({ page }) => {
  await page.setContent(html(`${head}${body}<tr hidden><td>Ada<td>old`));
  const cell = await table.cell({ Name: "Ada" }, "Email");
  await page.locator("tbody").evaluate((rows) => rows.append(rows.firstElementChild!));
  expect(await cell.getText()).toBe("ada@x");
});

test("a table takes an element's place, follows refinements, and can be extended", async ({ page }) => {
  await page.setContent(
    `<table>${head}<tr><td>Ada<td>ada@x</table><nav><table>${head}<tr><td>Bob<td>bob@x</table></nav>`,
  );
  class Users extends Table<"Name" | "Email"> {
    async names() {
      return (await this.records()).map(({ Name }) => Name);
    }
  }
  expect(await $table($getByRole("table")).first().records()).toEqual([ada]);
  expect(
    await $("nav")
      .with({ users: $table("table") })
      .users.records(),
  ).toEqual([bob]);
  expect(await new Users("table").last().names()).toEqual(["Bob"]);
});

const subject = `"locator('#t')"`;
const quick = { timeout: 1000 };

test.for<[string, string, () => Promise<unknown>, string]>([
  [
    "POMKIT_UNKNOWN_HEADER",
    html(head + body),
    () => table.cell({ Name: "Ada" }, "Emial"),
    `${subject} has no column "Emial". Did you mean "Email"? Its headers are "Name", "Email".`,
  ],
  [
    "POMKIT_UNKNOWN_HEADER",
    html(head),
    () => table.cell({ Age: "1" }, "Name"),
    `no column "Age". Its headers are "Name", "Email".`,
  ],
  [
    "POMKIT_DUPLICATE_HEADER",
    html("<tr><th>Name<th>Name<tr><td>a<td>b"),
    () => table.records(),
    `${subject} has 2 columns called "Name". Its headers are "Name", "Name".`,
  ],
  [
    "POMKIT_AMBIGUOUS_ROW",
    html(head + body),
    () => table.cell({ Email: /@x/ }, "Name"),
    `apart:\n  { "Name": "Ada", "Email": "ada@x" }\n  { "Name": "Bob", "Email": "bob@x" }`,
  ],
  [
    "POMKIT_TIMEOUT",
    html(head + body),
    () => table.cell({ Name: "Ad" }, "Email", quick),
    `has no row with { Name: 'Ad' }. Its rows are:\n  { "Name": "Ada"`,
  ],
  ["POMKIT_TIMEOUT", "", () => table.records(quick), "could not be read. No element matches it."],
  [
    "POMKIT_TIMEOUT",
    `<p hidden></p><div hidden>${html(head + body)}</div>`,
    () => table.records(quick),
    "It is hidden.",
  ],
  ["POMKIT_TIMEOUT", html(body), () => table.records(quick), "It has no header row"],
  [
    "POMKIT_NO_SINGLE_CELL",
    html(`${head}<tr><td>Ada`),
    () => table.cell({ Name: "Ada" }, "Email"),
    'has 0 cells under "Email".',
  ],
  ["POMKIT_NOT_A_TABLE", html(head) + html(head), () => table.records(), "but it matches 2 elements."],
  ["POMKIT_NOT_A_TABLE", `<div id="t"></div>`, () => table.records(quick), "but it matches a <div>."],
  ["POMKIT_INVALID_ARGUMENT", "", () => table.cell({}, "Name"), "headers with a string or a RegExp each"],
  ["POMKIT_INVALID_ARGUMENT", "", () => table.cell({ Age: 3 as never }, "Name"), "but got { Age: 3 }."],
])("%s (case %$) says what is there", async ([code, markup, call, message], { page }) => {
  await page.setContent(markup);
  expect(await errorOf(call)).toMatchObject({ code, message: expect.stringContaining(message) });
});
