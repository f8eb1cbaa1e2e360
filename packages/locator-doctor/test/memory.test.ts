import { audit, diagnose, expect as expectPage, remember } from "@pomkit/locator-doctor";
import { errorOf, serve, sharedPageTest as test } from "@pomkit/test-support";
import { expect } from "vitest";
import { loginOn, registryOn, USER } from "./login-page";

type Module = Record<string, (l) => unknown>;

const button = (name) => (l) => l.getByRole("button", { name });
const buttons = (...names) => `<h1>Draft</h1><p>${names.map((name) => `<button>${name}</button>`).join(" ")}</p>Help`;
const rows = (...names) =>
  `<table>${names.map((name) => `<tr id=row-${name}><td>${name}<td>Admin<td><button id=drop-${name}>Delete</button>`).join("")}</table>`;

/** Remembers a page, and then replaces it. */
async function redesign(page, before: string, after: string, module: Module) {
  const registry = await registryOn(page, before, module);
  const memory = JSON.parse(JSON.stringify(await remember(registry)));
  await page.setContent(after);
  return { registry, memory };
}

const answerOf = ({ removed, suggestions: [first] }) =>
  first ? `${first.confidence} ${first.code}` : removed ? "removed" : "nothing";

test.for<[string, string, string, Module, string]>([
  [
    "an id that says nothing of the new one",
    "<button id=b1>Cancel</button><button id=b2>Send</button>",
    "<div><button id=no>Cancel</button><button id=go>Send</button></div>",
    { it: (l) => l.locator("#b2") },
    "sure locator('#go')",
  ],
  [
    "a new name in the same place",
    buttons("Cancel", "Store", "Print"),
    buttons("Cancel", "Keep", "Print"),
    { it: button("Store") },
    "likely getByRole('button', { name: 'Keep' })",
  ],
  [
    "a field with a new label and the same id",
    "<label>Surname <input id=last></label><label>Town <input id=town></label>",
    "<label>City <input id=town></label><label>Family name <input id=last></label>",
    { it: (l) => l.getByLabel("Surname") },
    "likely getByLabel('Family name')",
  ],
  [
    "a renamed form, by its children",
    "<form aria-label=Login><input aria-label=User><button>Go</button></form><form aria-label=News><button>Go</button></form>",
    "<form aria-label=Entry><input aria-label=User><button>Go</button></form><form aria-label=News><button>Go</button></form>",
    { it: (l) => l.getByRole("form", { name: "Login" }), "it.user": (l) => l.getByLabel("User") },
    "likely getByRole('form', { name: 'Entry' })",
  ],
  [
    "a removed button, whose neighbour slid into its place",
    buttons("Cancel", "Archive", "Print"),
    buttons("Cancel", "Print"),
    { it: button("Archive") },
    "removed",
  ],
  [
    "a removed button, with one other left",
    buttons("Archive", "Print"),
    buttons("Print"),
    { it: button("Archive") },
    "removed",
  ],
  [
    "a button that now does the reverse, which a person must judge",
    buttons("Log out"),
    buttons("Log in"),
    { it: button("Log out") },
    "likely getByRole('button', { name: 'Log in' })",
  ],
  ...[
    ["Start", "Stop", "'Stop'"],
    ["Play", "Pause", "'Pause'"],
    ["Turn on alerts", "Turn off alerts", "'Turn off alerts'"],
    ["Sound off", "Sound on", "'Sound on'"],
  ].map(([was, is, name]): [string, string, string, Module, string] => [
    `a button that keeps its id, and says "${is}" for "${was}", which a person must judge`,
    `<h1>Timer</h1><button id=run>${was}</button>`,
    `<h1>Timer</h1><button id=run>${is}</button>`,
    { it: button(was) },
    `likely getByRole('button', { name: ${name} })`,
  ]),
  [
    "a wrong total, which a person must judge",
    "<h1>Cart</h1><p id=total>Total: $40</p>",
    "<h1>Cart</h1><p id=total>Total: $45</p>",
    { it: (l) => l.getByText("Total: $40") },
    "likely getByText('Total: $45')",
  ],
  [
    "another message, which a person must judge",
    "<h1>Cart</h1><p id=note>Your order is confirmed</p>",
    "<h1>Cart</h1><p id=note>Your order is delayed</p>",
    { it: (l) => l.getByText("Your order is confirmed") },
    "likely getByText('Your order is delayed')",
  ],
])("%s", async ([, before, after, module, answer], { page }) => {
  const { registry, memory } = await redesign(page, before, after, module);
  const diagnosis = await diagnose(registry, "it", { memory });
  expect(answerOf(diagnosis)).toBe(answer);
  expect(String(diagnosis).includes("It is not on the page now")).toBe(answer === "removed");
  expect(answerOf(await diagnose(registry, "it"))).toMatch(/^(likely|nothing)/);
});

test.for<[string, string, string, Module]>([
  ["the next row's button", rows("Alice", "Bob"), rows("Bob"), { it: (l) => l.locator("#drop-Alice") }],
  [
    "the next row",
    rows("Alice", "Bob"),
    rows("Bob"),
    { it: (l) => l.locator("#row-Alice"), "it.drop": button("Delete") },
  ],
  [
    "the other form of a pair",
    ["Billing", "Shipping"]
      .map((name) => `<form aria-label=${name}><label>Street <input></label><button>Save</button></form>`)
      .join(""),
    "<form aria-label=Shipping><label>Street <input></label><button>Save</button></form>",
    { it: (l) => l.getByRole("form", { name: "Billing" }), "it.save": button("Save") },
  ],
  [
    "a longer name beside it",
    buttons("Delete draft", "Delete all drafts"),
    buttons("Delete all drafts"),
    { it: button("Delete draft") },
  ],
  ["one of two copies", buttons("Pay"), buttons("Pay", "Pay"), { it: button("Pay") }],
  ["a hidden one", "<button id=a>Pay</button>", "<button id=b hidden>Pay</button>", { it: (l) => l.locator("#a") }],
])("it is never sure of %s", async ([, before, after, module], { page }) => {
  const { registry, memory } = await redesign(page, before, after, module);
  const diagnosis = await diagnose(registry, "it", { memory });
  expect([diagnosis.brokenAt, answerOf(diagnosis)]).toEqual(["it", expect.not.stringMatching(/^sure/)]);
});

test("on the login page, a lookalike is not sure and nothing is called removed", async ({ page }) => {
  const server = await serve({
    "/orders/7": "<button id=submit>Save</button><a href=#>Invoice</a>",
    "/login": "<button id=submit>Sign in</button>",
  });
  const order = await registryOn(page, "", { save: button("Save"), invoice: (l) => l.getByText("Invoice") });
  await page.goto(`${server.origin}/orders/7?token=abc`);
  const memory = await remember(order);
  await page.goto(`${server.origin}/login`);
  await server.close();
  expect(memory.records.map((record) => record.page)).toEqual(["/orders/:id", "/orders/:id"]);
  expect(answerOf(await diagnose(order, "save", { memory }))).toMatch(/^likely/);
  expect(answerOf(await diagnose(order, "invoice", { memory }))).toBe("nothing");
});

test("lost links are matched together, one element each", async ({ page }) => {
  const { registry, memory } = await redesign(
    page,
    "<p><a href=/a id=one>Export report</a></p><p><a href=/b id=two>Export report data</a></p>",
    "<div><a href=/b class=download>Export report data</a></div>",
    { report: (l) => l.locator("#one"), data: (l) => l.locator("#two") },
  );
  expect(
    String(await audit(registry, { memory }))
      .split("\n")
      .slice(1),
  ).toEqual([
    "  ✗ report  missing  It is not on the page now",
    "  ✗ data    missing  try getByRole('link', { name: 'Export report data' })",
  ]);
});

test("the audit reports a path that now matches another element", async ({ page }) => {
  const list = (...names) => `<ul>${names.map((name) => `<li><a href=#>${name}</a></li>`).join("")}</ul>`;
  const { registry, memory } = await redesign(
    page,
    `${list("Home", "Orders", "Help")}<p class=sum>3 items</p>`,
    `${list("Home", "Offers", "Orders", "Help")}<p class=sum>5 items</p>`,
    {
      home: (l) => l.getByRole("link").first(),
      orders: (l) => l.getByRole("link").nth(1),
      sum: (l) => l.locator(".sum"),
    },
  );
  expect((await audit(registry)).ok).toBe(true);
  const result = await audit(registry, { memory });
  expect([result.ok, ...result.entries.map(({ status }) => status)]).toEqual([false, "ok", "drifted", "ok"]);
  expect(String(result)).toContain("now matches another element  try getByRole('link', { name: 'Orders' })");
  const failure = await errorOf(() =>
    expectPage(registry).toHaveValidLocators({ memory, timeout: 1, screenshot: false }),
  );
  expect(failure.message).toContain("now matches another element");
});

test("a plain Locator has a memory too, inside a frame as well", async ({ page }) => {
  const frame = (html) => `<iframe srcdoc="<form>${html}<button>Back</button></form>"></iframe>`;
  await page.setContent(frame("<button class=b1>Pay</button>"));
  const pay = page.frameLocator("iframe").locator("form").locator(".b1");
  const memory = await remember(pay);
  await page.setContent(frame("<button>Pay</button>"));
  expect(memory.records).toHaveLength(3);
  expect(answerOf(await diagnose(pay, { memory }))).toBe("sure getByRole('button', { name: 'Pay' })");
});

test("there is a record for each path that matches, with no field's value, and it does not vary", async ({ page }) => {
  const html = () => `<main><section><form aria-label=Login><fieldset>
    <label>Username <input name=user id="field-${Date.now()}"></label> <input type=password> <textarea></textarea>
    <select><option>Oslo</select> <div contenteditable>my diary</div> <output></output> Seen ${new Date().toISOString()}
    <a href="/out?key=s3cr3t">Leave</a></fieldset></form></section></main>`;
  const visit = async () => {
    const login = await loginOn(page, html());
    login.add("echo").getByText("ada.lovelace");
    await page.locator("[name=user]").fill("ada.lovelace");
    await page.locator("[type=password]").fill("hunter2");
    await page.locator("textarea").fill("private note");
    await page.locator("output").evaluate((output) => (output.textContent = "Hello ada.lovelace, hunter2"));
    return remember(login);
  };
  const memory = await visit();
  expect(memory.records.map(({ path }) => path)).toEqual([
    "main",
    "main.section",
    "main.section.form",
    "main.section.form.fields",
    USER,
  ]);
  expect(JSON.stringify(memory)).not.toMatch(/lovelace|hunter2|private note|diary|Oslo|s3cr3t/);
  expect(await visit()).toEqual(memory);
});

test("what is not a memory, or is a newer one, is refused by name", async ({ page }) => {
  const login = await loginOn(page);
  const refusal = async (memory) => (await errorOf(() => diagnose(login, USER, { memory }))).message;
  expect(await refusal("locator-memory")).toContain("The memory given to diagnose() is not a locator memory");
  expect(await refusal({ version: 2, records: [] })).toContain("format version 2, and this release reads version 1");
  expect((await errorOf(() => audit(login, { memory: { version: 1, records: [{}] } as never }))).code).toBe(
    "POMKIT_INVALID_ARGUMENT",
  );
  expect((await errorOf(() => remember(7 as never))).message).toContain("remember() takes a Locator, a page");
  expect((await errorOf(() => remember(page.locator("p"), { timout: 1 } as object))).message).toContain('"timeout"?');
});

test("a removed icon is not taken for the one beside it, nor a heading for its echo", async ({ page }) => {
  const tools = (...names) =>
    names.map((name) => `<button class="tool tool-${name}" style="padding: 9px"></button>`).join("");
  const crumbs = "<ol><li>Reports</li></ol>";
  const { registry, memory } = await redesign(
    page,
    `<p>${tools("bold", "italic", "link")}</p><h1>Reports</h1>${crumbs}`,
    `<p>${tools("italic", "link")}</p>${crumbs}`,
    { bold: (l) => l.locator(".tool-bold"), title: (l) => l.getByRole("heading", { name: "Reports" }) },
  );
  expect(answerOf(await diagnose(registry, "bold", { memory }))).toBe("removed");
  expect(answerOf(await diagnose(registry, "title", { memory }))).not.toMatch(/^sure/);
});
