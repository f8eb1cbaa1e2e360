import { sharedPageTest as test } from "@pomkit/test-support";
import { expect } from "vitest";
import { generate } from "./generated";

/** Each case is a section of one page, so that they share a run. */
const sections = (cases: Record<string, string>) =>
  Object.entries(cases)
    .map(([name, html]) => `<section aria-label="${name}">${html}</section>`)
    .join("");

test("names are written without their counts, versions, dates, values, chips, icons and user", async ({ page }) => {
  const html = (
    data,
  ) => `<style>.required::before{content:"* "}.required::after{content:" :"}.glyph::before{content:"\\f015"}</style>
    <header><button aria-haspopup="menu"><span class="avatar">${data.user[0]}</span> ${data.user}</button></header>
    ${sections({
      Counts: `<h1>Shop API <small>${data.version}</small></h1>
        <button aria-label="show ${data.count} new notifications">!</button><a href="#a"><span class="badge">${data.count}5</span></a>
        <label><input type="checkbox" name="all">${data.count} ${data.count === 1 ? "row" : "rows"}</label>
        <div class="tile"><p>Revenue</p><h2>$${data.count},400</h2></div><div class="tile"><p>Refunds</p><h2>$${data.count}1</h2></div>
        <button>Last 7 days</button><button>Last 30 days</button>`,
      Values: `<div role="group" aria-label="Due date"><input aria-label="Date" value="03/14/2026">
        <button type="button" aria-label="Choose date, selected date is ${data.date}">v</button></div>
        <label for="g">Tags</label><div><div role="button" tabindex="-1">${data.tag}</div><input id="g" role="combobox"></div>
        <input type="search" aria-label="Search" value="${data.query}"><h2>Results for ${data.query}</h2>`,
      Icons: `<ul role="menu"><li role="menuitem"><span role="img" aria-label="home"></span> Home</li></ul>
        <label class="required" for="order_title">Title <span role="img" aria-label="question-circle"></span></label><input id="order_title">
        <a href="/"><i class="glyph"></i> Start</a><a href="/"><i class="material-icons">inbox</i> Mail</a>`,
      User: `<h2>Hello, ${data.user.split(" ")[0]}!</h2><a href="/out">Sign out ${data.user}</a>
        <a href="/users/${data.user.slice(0, 3).toLowerCase()}">${data.user}</a>`,
      Settings: `<button>Sort by: ${data.tag}</button><span id="s">Size</span>
        <button id="b" aria-haspopup="listbox" aria-labelledby="s b">${data.tag}</button>
        <ul>${[data.query, data.tag].map((name) => `<li><a href="/shop/${name}">${name}</a> $${data.count}</li>`).join("")}</ul>`,
    })}`;
  const first = { user: "Ada Lovelace", version: "1.4.2", count: 4, date: "Mar 14, 2026", tag: "Gift", query: "lamp" };
  const { outline, paths, pageObject } = await generate(page, html(first));
  expect(outline).toMatchInlineSnapshot(`
    "header  getByRole("banner")
    header.button@account  getByRole("button")

    section@counts  getByRole("region", { name: "Counts" })
    section@counts.heading@shopApi  getByRole("heading", { name: "Shop API" })
    section@counts.button@newNotifications  getByRole("button", { name: "new notification" })
    section@counts.link  getByRole("link")
    section@counts.checkbox@rows  getByRole("checkbox", { name: "row" })
    section@counts.section@revenue  locator(".tile").filter({ hasText: "Revenue" })
    section@counts.section@revenue.heading  getByRole("heading")
    section@counts.section@refunds  locator(".tile").filter({ hasText: "Refunds" })
    section@counts.section@refunds.heading  getByRole("heading")
    section@counts.button@last7Days  getByRole("button", { name: "Last 7 days", exact: true })
    section@counts.button@last30Days  getByRole("button", { name: "Last 30 days", exact: true })

    section@values  getByRole("region", { name: "Values" })
    section@values.group@dueDate  getByRole("group", { name: "Due date" })
    section@values.group@dueDate.input@date  getByLabel("Date", { exact: true })
    section@values.group@dueDate.button@chooseDate  getByRole("button", { name: "Choose date" })
    section@values.chip  locator('div[role="button"]:not([aria-label])').many().optional()
    section@values.input@tags  getByLabel("Tags")
    section@values.input@search  getByLabel("Search")
    section@values.heading@results  getByRole("heading", { name: "Results" })

    section@icons  getByRole("region", { name: "Icons" })
    section@icons.menu  getByRole("menu")
    section@icons.menu.item@home  getByRole("menuitem", { name: "Home" })
    section@icons.input@title  getByLabel("Title")
    section@icons.link@start  getByRole("link", { name: "Start" })
    section@icons.link@mail  getByRole("link", { name: "Mail" })

    section@user  getByRole("region", { name: "User" })
    section@user.heading@hello  getByRole("heading", { name: "Hello" })
    section@user.link@signOut  getByRole("link", { name: "Sign out" })
    section@user.link@usersItem  locator('a[href^="/users/"]')

    section@settings  getByRole("region", { name: "Settings" })
    section@settings.button@sortBy  getByRole("button", { name: "Sort by" })
    section@settings.button@size  getByRole("button", { name: "Size" })
    section@settings.list  getByRole("list")
    section@settings.list.item  getByRole("listitem").many()
    section@settings.list.item.link  getByRole("link")"
  `);

  const placesOf = (path) =>
    pageObject
      .getNestedLocator(path)
      .evaluateAll((all) => all.map((element) => [...document.querySelectorAll("*")].indexOf(element)));
  await page.setContent(html(first));
  const before = await Promise.all(paths.map(placesOf));
  await page.setContent(
    html({ user: "Grace Hopper", version: "2.0.0", count: 1, date: "Nov 2, 2027", tag: "Bulk", query: "desk" }),
  );
  expect(await Promise.all(paths.map(placesOf))).toEqual(before);
});

test("a state picks no element and is no parent", async ({ page }) => {
  const { outline, marksOf, pageObject } = await generate(
    page,
    `<form><div class="MuiAutocomplete-root"><label>Customer <input role="combobox"></label>
       <button type="button" data-is="customer" aria-label="Open" onclick="this.ariaLabel='Close'">v</button></div>
     <div class="MuiAutocomplete-root MuiAutocomplete-hasClearIcon"><label>Tags <input role="combobox"></label>
       <button type="button">Gift</button><button type="button" data-is="tags" aria-label="Open">v</button></div></form>`,
  );
  expect(outline).toMatchInlineSnapshot(`
    "form  locator("form")
    form.field@customer  locator('.MuiAutocomplete-root:has(> label:has-text("Customer"))')
    form.field@customer.input@customer  getByLabel("Customer")
    form.field@customer.button@open  getByRole("button", { name: /^(Open|Close)$/i })
    form.field@tags  locator('.MuiAutocomplete-root:has(> label:has-text("Tags"))')
    form.field@tags.input@tags  getByLabel("Tags")
    form.field@tags.chip  locator("button:not([aria-label])").many().optional()
    form.field@tags.button@open  getByRole("button", { name: /^(Open|Close)$/i })"
  `);
  await pageObject.getNestedLocator("form.field@customer.button@open").click();
  expect(await marksOf("form.field@customer.button@open")).toEqual(["customer"]);
  expect(await marksOf("form.field@tags.button@open")).toEqual(["tags"]);
});

test("a covered checkbox and a hidden file field get paths that work, and a helper field gets none", async ({
  page,
}) => {
  const { outline, pageObject } = await generate(
    page,
    `<div style="height:2000px"></div><form><div style="position:relative;padding-left:24px">
       <input id="a" type="checkbox" style="position:absolute;left:0;z-index:-1;opacity:0"><label for="a">I agree</label></div>
     <label><input type="radio" style="position:absolute;left:-9999px"> By post</label>
     <x-check><template shadowrootmode="open"><label><input type="checkbox" style="position:absolute;opacity:0;pointer-events:none"><slot></slot></label></template>Subscribe</x-check>
     <span id="l">Country</span><div role="combobox" aria-labelledby="l" tabindex="0">Germany</div>
     <input class="MuiSelect-nativeInput" aria-hidden="true" tabindex="-1" value="Germany" style="opacity:0;position:absolute;pointer-events:none">
     <label role="button" tabindex="0">Upload file<input type="file" hidden></label></form>`,
  );
  expect(outline).toMatchInlineSnapshot(`
    "form  locator("form")
    form.label@iAgree  getByText("I agree")
    form.label@byPost  getByText("By post")
    form.label@subscribe  locator('x-check:has-text("Subscribe") label')
    form.select@country  getByRole("combobox", { name: "Country" })
    form.button@uploadFile  getByRole("button", { name: "Upload file" })
    form.input@uploadFile  getByLabel("Upload file")"
  `);
  for (const name of ["iAgree", "byPost", "subscribe"]) await pageObject.getNestedLocator(`form.label@${name}`).check();
  expect(await page.locator("input:checked").count()).toBe(3);
  await pageObject.getNestedLocator("form.input@uploadFile").setInputFiles("package.json");
  expect(await page.locator("[type=file]").inputValue()).toContain("package.json");
});

test("rows are not pinned by one test id, prose links share a path, and an index is marked", async ({ page }) => {
  const table = (rows) => `<table><thead><tr><th>Key</th><th>Function</th></tr></thead><tbody>${rows}</tbody></table>`;
  const marked = `<tr data-test-id="combobox-down-arrow"><th>Down</th><td>Opens</td></tr>`;
  const sentence = (word) => `<p>There is much more to read about <a href="/${word}">${word}</a> elsewhere.</p>`;
  const { outline } = await generate(
    page,
    sections({
      One: table(marked),
      Two: table(`${marked}<tr><th>Up</th><td>Closes</td></tr>`),
      List: `<ul><li data-testid="first">Milk <button>Drop</button></li><li>Tea <button>Drop</button></li></ul>`,
      Prose: `${["ants", "bees", "cats", "dogs", "eels"].map(sentence).join("")}<a href="/print">Print</a>`,
      Short: `<p>Do you have no account yet? <a href="/join">Sign up</a></p>`,
      Pager: `<div class="pagination"><a href="?1">1</a><a href="?2">2</a><a href="?2">Next</a></div>`,
      Twins: `<button>Edit</button><button>Edit</button>`,
    }),
  );
  expect(outline).toMatchInlineSnapshot(`
    "section@one  getByRole("region", { name: "One" })
    section@one.table  getByRole("table")
    section@one.table.row  locator("tbody > tr").many()

    section@two  getByRole("region", { name: "Two" })
    section@two.table  getByRole("table")
    section@two.table.row  locator("tbody > tr").many()

    section@list  getByRole("region", { name: "List" })
    section@list.list  getByRole("list")
    section@list.list.item  getByRole("listitem").many()
    section@list.list.item.button@drop  getByRole("button", { name: "Drop" })

    section@prose  getByRole("region", { name: "Prose" })
    section@prose.link@inText  locator("p a[href]").many()
    section@prose.link@print  getByRole("link", { name: "Print", exact: true })

    section@short  getByRole("region", { name: "Short" })
    section@short.link@signUp  getByRole("link", { name: "Sign up" })

    section@pager  getByRole("region", { name: "Pager" })
    section@pager.page  getByRole("link", { name: /^\\d+$/ }).many()
    section@pager.link@next  getByRole("link", { name: "Next" })

    section@twins  getByRole("region", { name: "Twins" })
      // Only an index tells this one apart, so a change of order would silently pick another element.
    section@twins.button@edit  getByRole("button", { name: "Edit" }).first()
      // Only an index tells this one apart, so a change of order would silently pick another element.
    section@twins.button@edit2  getByRole("button", { name: "Edit" }).nth(1)"
  `);
});

test("a select whose input and value both float in a box of no height gets a path that opens it", async ({ page }) => {
  const { outline, pageObject } = await generate(
    page,
    `<div class="picker" style="position:relative;height:30px;cursor:pointer" onclick="document.title = 'Open'"><div>
       <input role="combobox" aria-label="Country" readonly style="position:absolute;z-index:-1;opacity:0">
       <div style="position:absolute;width:100%;height:30px">Norway</div></div></div>`,
  );
  expect(outline).toMatch(/^select@country /);
  await pageObject.getNestedLocator("select@country").click();
  expect(await page.title()).toBe("Open");
});

test("an amount stays out, whatever comes before it", async ({ page }) => {
  const link = (text) => `<p><a href="#">${text}</a></p>`;
  const html = sections({
    Words: ["On loan <span>7,204.15</span>", "Off loan <span>9,031.40</span>", "Loan"].map(link).join(""),
    Whole: ["In stock 720", "For stock 903"].map(link).join(""),
    Joined: ["Due USD7,204.15", "Paid R$903", "Owed 7'204.15", "Budget May 7,204.15 left", "Tax 903,40kr"]
      .map(link)
      .join(""),
    Twins: `<h2>Total 7,204.15</h2><h3>Total 9,031.40</h3>`,
    Gifts: `<button>Give $10</button><button>Give $25</button>`,
  });
  const { outline } = await generate(page, html);
  expect(outline).not.toMatch(/204|903|031|720/);
  for (const name of ["On loan", "Off loan", "In stock", "For stock", "Give $10"])
    expect(outline).toContain(`name: "${name}"`);
});

test("rows share a path though headings lie among them", async ({ page }) => {
  const among = (head, row) =>
    [
      ["Fruit", "Pears", "Plums"],
      ["Bread", "Rye"],
      ["Milk", "Oat", "Soy"],
    ]
      .map(([title, ...names]) => `${head(title)}${names.map(row).join("")}`)
      .join("");
  const cells = (name) => `<span data-testid="name">${name}</span><span data-testid="cost">3</span>`;
  const sum = (name) => `<div data-testid="line"><b>${name}</b><span data-testid="sum">9</span></div>`;
  const html = sections({
    Wrapped: `<div>${among(sum, (name) => `<div><div data-testid="line">${cells(name)}<button>Edit</button></div></div>`)}</div>`,
    Inert: `<div>${among(sum, (name) => `<div><div data-testid="line">${cells(name)}</div></div>`)}</div>`,
    Listed: `<ul>${among(
      (name) => `<li><h3>${name}</h3></li>`,
      (name) => `<li>${name} <button>Move</button></li>`,
    )}</ul>`,
    Fields: ["Street", "Town", "Country"]
      .map((name) => `<div data-testid="field"><input aria-label="${name}"><i data-testid="hint">?</i></div>`)
      .join(""),
  });
  const { outline, paths, pageObject } = await generate(page, html);
  expect(outline).not.toMatch(/Pears|Rye|Bread/);
  const counts = paths
    .filter((path) => /@(edit|move|cost)$/.test(path))
    .map((path) => pageObject.getNestedLocator(path).count());
  expect(await Promise.all(counts), outline).toEqual([5, 5, 5, 5]);
  expect(outline).toMatch(/input@street.*input@town.*input@country/s);
});
