import { sharedPageTest as test } from "@pomkit/test-support";
import { expect } from "vitest";
import { generate, generateFrom, site } from "./generated";

test("writes a page object with landmarks as parents and controls as leaves", async ({ page }) => {
  const { origin } = await site({
    "/account/login": `<!doctype html>
      <header><nav aria-label="Main navigation"><a href="/">Home</a><a href="/cart">Cart (3)</a></nav></header>
      <main>
        <h1>Welcome</h1>
        <form aria-label="Sign in">
          <label>E-mail <input></label>
          <label>Password <input type="password"></label>
          <label><input type="checkbox"> Remember me</label>
          <button>Submit</button>
          <button hidden>Retry</button>
        </form>
        <p data-testid="attempts-left">3</p>
      </main>
      <dialog open aria-label="Cookies"><button>×</button></dialog>`,
  });
  const { source, stderr } = await generateFrom(page, `${origin}/account/login?from=mail`);
  expect(source.replace(origin, "ORIGIN")).toMatchInlineSnapshot(`
    "import type { Page } from "@playwright/test";
    import { defineLocators, PageObject, type PathsOf } from "pomkit";

    const locators = defineLocators({
      header: (l) => l.getByRole("banner"),
      "header.nav@main": (l) => l.getByRole("navigation", { name: "Main navigation" }),
      "header.nav@main.link@home": (l) => l.getByRole("link", { name: "Home" }),
      "header.nav@main.link@cart": (l) => l.getByRole("link", { name: "Cart" }),

      main: (l) => l.getByRole("main"),
      "main.heading@welcome": (l) => l.getByRole("heading", { name: "Welcome" }),
      "main.form@signIn": (l) => l.getByRole("form", { name: "Sign in" }),
      "main.form@signIn.input@email": (l) => l.getByLabel("E-mail"),
      "main.form@signIn.input@password": (l) => l.getByLabel("Password"),
      "main.form@signIn.checkbox@rememberMe": (l) => l.getByRole("checkbox", { name: "Remember me" }),
      "main.form@signIn.button@submit": (l) => l.getByRole("button", { name: "Submit" }),
      "main.text@attemptsLeft": (l) => l.getByTestId("attempts-left"),

      "dialog@cookies": (l) => l.getByRole("dialog", { name: "Cookies" }),
      "dialog@cookies.button@close": (l) => l.getByRole("button", { name: "×" }),
    });

    export class LoginPage extends PageObject<PathsOf<typeof locators>> {
      constructor(page: Page) {
        super(page, "ORIGIN", "/account/login?from=mail");
      }

      protected defineLocators() {
        this.locatorRegistry.addAll(locators);
      }
    }
    "
  `);
  expect(stderr.replace(origin, "ORIGIN")).toMatchInlineSnapshot(`
    "Loading "ORIGIN/account/login?from=mail"
    Wrote LoginPage to standard output: 14 paths, 0 by CSS or id, 0 by index.
    Left out 1 hidden control.
    "
  `);
});

test("falls back from names to test ids, markup, a named parent and last an index", async ({ page }) => {
  const { outline } = await generate(
    page,
    `<button data-testid="save-draft">Save</button><button data-cy="save-final">Save</button>
     <button id="sidebar-toggle"></button><button id=":r1:" class="css-1x2y3z"><i class="fa fa-trash"></i></button>
     <a href="/inbox">Inbox <span>12</span></a><a href="/alerts" id="alerts">7</a>
     <div id="billing"><label>Street <input></label></div><div id="shipping"><label>Street <input></label></div>
     <section><h2>Plans</h2><a href="#">More</a></section><section><h2>Team</h2><a href="#">More</a></section>
     <p><span>Voucher</span><input name="voucher_code"></p>
     <label><input type="checkbox" style="display: none"> Gift wrap</label>
     <span style="cursor: pointer">Expand all</span>
     <button aria-hidden="true">Chat</button>
     <details><summary>Advanced</summary><button>Reset</button></details>
     <button>Edit</button><button>Edit</button>`,
  );
  expect(outline).toMatchInlineSnapshot(`
    "button@saveDraft  getByTestId("save-draft")
    button@saveFinal  locator('[data-cy="save-final"]')
    button@sidebarToggle  getById("sidebar-toggle")
    button@trash  locator("button:has(.fa-trash)")
    link@inbox  getByRole("link", { name: "Inbox" })
    link@alerts  getById("alerts")

    section@billing  getById("billing")
    section@billing.input@street  getByLabel("Street")

    section@shipping  getById("shipping")
    section@shipping.input@street  getByLabel("Street")

    section@plans  locator("section").filter({ hasText: "Plans" })
    section@plans.heading@plans  getByRole("heading", { name: "Plans" })
    section@plans.link@more  getByRole("link", { name: "More" })

    section@team  locator("section").filter({ hasText: "Team" })
    section@team.heading@team  getByRole("heading", { name: "Team" })
    section@team.link@more  getByRole("link", { name: "More" })

    input@voucherCode  locator('input[name="voucher_code"]')
    label@giftWrap  getByText("Gift wrap")
    button@expandAll  getByText("Expand all")
    button@chat  getByText("Chat")
    summary@advanced  getByText("Advanced")
      // Only an index tells this one apart, so a change of order would silently pick another element.
    button@edit  getByRole("button", { name: "Edit" }).first()
      // Only an index tells this one apart, so a change of order would silently pick another element.
    button@edit2  getByRole("button", { name: "Edit" }).nth(1)"
  `);
});

test("folds repeated rows into one path each, without their data", async ({ page }) => {
  const people = ["Ada Lovelace", "Grace Hopper", "Alan Turing"];
  const each = (make) => people.map(make).join("");
  const { outline, source, pageObject } = await generate(
    page,
    `<nav><ul><li><a href="/">Home</a></li><li><a href="/a">About</a></li><li><a href="/h">Help</a></li></ul></nav>
     <table aria-label="Orders">
       <tr><th></th><th>Order</th><th>Customer</th><th></th></tr>
       ${each(
         (name, n) => `<tr>
           <td><input type="checkbox" aria-label="Select ${name}"></td><td><a href="/o/${n}">#${n}</a></td>
           <td><a href="/c/${n}">${name}</a></td>
           <td><button>Delete ${name}</button>${n === 1 ? "<button>Refund</button>" : ""}</td></tr>`,
       )}
     </table>
     <ul id="contacts">${each((name) => `<li class="contacts">${name} <button>Call</button></li>`)}</ul>
     <div class="row">${each((name) => `<div class="col-4"><div class="card"><h3>${name}</h3><a href="#">Follow</a></div></div>`)}</div>
     <div class="card">Sales chart</div>
     <form>${["City", "Zip", "Country"].map((label) => `<div class="field"><label>${label} <input></label><button>?</button></div>`).join("")}</form>`,
  );
  expect(outline).toMatchInlineSnapshot(`
    "nav  getByRole("navigation")
    nav.link@home  getByRole("link", { name: "Home" })
    nav.link@about  getByRole("link", { name: "About" })
    nav.link@help  getByRole("link", { name: "Help" })

    table@orders  getByRole("table", { name: "Orders" })
    table@orders.row  locator("tbody > tr:has(td)").many()
    table@orders.row.checkbox@select  getByRole("checkbox", { name: "Select" })
    table@orders.row.link@order  locator("td:nth-child(2) a")
    table@orders.row.link@customer  locator("td:nth-child(3) a")
    table@orders.row.button@delete  getByRole("button", { name: "Delete" })
    table@orders.row.button@refund  getByRole("button", { name: "Refund" }).optional()

    list@contacts  getById("contacts")
    list@contacts.item  getByRole("listitem").many()
    list@contacts.item.button@call  getByRole("button", { name: "Call" })

    item@card  locator(".card").filter({ hasText: "Follow" }).many()
    item@card.heading  getByRole("heading")
    item@card.link@follow  getByRole("link", { name: "Follow" })

    form  locator("form")
    form.field@city  locator('.field:has(> label:has-text("City"))')
    form.field@city.input@city  getByLabel("City")
    form.field@city.button@help  getByRole("button", { name: "?" })
    form.field@zip  locator('.field:has(> label:has-text("Zip"))')
    form.field@zip.input@zip  getByLabel("Zip")
    form.field@zip.button@help  getByRole("button", { name: "?" })
    form.field@country  locator('.field:has(> label:has-text("Country"))')
    form.field@country.input@country  getByLabel("Country")
    form.field@country.button@help  getByRole("button", { name: "?" })"
  `);
  expect(source).not.toMatch(/Ada|Grace|Alan/);
  const second = pageObject.getLocatorSchema("table@orders.row.link@customer").nth("table@orders.row", 1);
  expect(await second.getNestedLocator().textContent()).toBe("Grace Hopper");
});

test("reaches into open shadow roots, slotted content and frames", async ({ page }) => {
  const server = await site({
    "/": (_, response) =>
      response.setHeader("content-type", "text/html").end(`<!doctype html>
        <button data-is="decoy">Pay</button>
        <x-box>
          <template shadowrootmode="open">
            <nav><x-inner><template shadowrootmode="open"><a href="#" data-is="deep">Deep</a></template></x-inner><slot></slot></nav>
          </template>
          <button data-is="slotted">Slotted</button>
        </x-box>
        <iframe title='Card "details"' src="${server.otherOrigin}/card"></iframe>
        <iframe srcdoc="<button data-is=one>Go</button>"></iframe>
        <iframe sandbox srcdoc="<button data-is=two>Go</button>"></iframe>
        <iframe name="broken" src="/broken"></iframe>
        <iframe hidden srcdoc="<button>Unseen</button>"></iframe>`),
    "/card": `<form><button data-is="pay">Pay</button></form><iframe id="bank" srcdoc="<input aria-label=Code data-is=code>"></iframe>`,
    "/broken": (request) => request.socket.destroy(),
  });
  const { paths, marksOf, stderr } = await generateFrom(page, server.origin);
  const marked = await Promise.all(paths.map(async (path) => `${path} ${(await marksOf(path)).join()}`.trim()));
  expect(marked).toMatchInlineSnapshot(`
    [
      "button@pay decoy",
      "nav",
      "nav.link@deep deep",
      "button@slotted slotted",
      "frame@cardDetails",
      "frame@cardDetails.form@pay",
      "frame@cardDetails.form@pay.button@pay pay",
      "frame@cardDetails.frame@bank",
      "frame@cardDetails.frame@bank.input@code code",
      "frame",
      "frame.button@go one",
      "frame@2",
      "frame@2.button@go two",
      "frame@broken",
    ]
  `);
  expect(stderr).toMatch(/Could not name:\n {2}the content of frame.*: it did not load\n$/);
});

test("gives the same file for a page that keeps redrawing itself with new ids", async ({ page }) => {
  const { origin } = await site({
    "/": `<main></main><script>
      const random = () => "x" + crypto.randomUUID().slice(0, 7) + 1;
      const draw = () => (document.querySelector("main").innerHTML =
        \`<button>Save</button><input id="\${random()}" class="\${random()}"><input id="\${random()}">\`);
      draw();
      setInterval(draw, 5);
    </script>`,
  });
  const first = await generateFrom(page, origin);
  expect(first.paths).toEqual(["main", "main.button@save", "main.input", "main.input@2"]);
  expect((await generateFrom(page, origin)).source).toBe(first.source);
});

test("is not misled by fields that are named like a form's own members", async ({ page }) => {
  const names = ["children", "id", "childNodes", "localName"];
  const { paths } = await generate(page, `<form>${names.map((name) => `<input name="${name}">`).join("")}</form>`);
  expect(paths).toEqual(["form", ...names.map((name) => `form.input@${name}`)]);
});
