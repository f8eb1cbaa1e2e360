import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test, typeCheck, writeScratch } from "@pomkit/test-support";
import { expect } from "vitest";
import { runCodegen } from "@pomkit/test-support/codegen";
import { generateFrom, site } from "./generated";
import { runHosted } from "./hosted";

const GUARDED = `<main></main><script>document.querySelector("main").innerHTML = sessionStorage.token
  ? "<h1>Orders</h1><h2>" + navigator.userAgent + "</h2>" : "<h1>Sign in</h1><button>Sign in</button>"</script>`;

test("--session-storage starts with a snapshot or a flat file, and each --browser-arg reaches Chromium", async () => {
  const { origin } = await site({ "/orders": GUARDED });
  const snapshot = { version: 1, origins: [{ origin, sessionStorage: [{ name: "token", value: "SECRET" }] }] };
  const cwd = writeScratch({
    "saved.json": JSON.stringify(snapshot),
    "flat.json": `\ufeff{ "token": "SECRET" }`,
    "bad.json": "{ SECRET",
  });
  const run = (...flags) => runHosted(["page", `${origin}/orders`, ...flags], { cwd });

  const browserArgs = ["--browser-arg", "--user-agent=Probe", "--browser-arg=--mute-audio"];
  const saved = await runCodegen(["page", `${origin}/orders`, "--session-storage", "saved.json", ...browserArgs], {
    cwd,
  });
  expect(saved.stdout).toMatch(/heading@orders.*heading@probe/s);
  expect(saved.stdout + saved.stderr).not.toMatch(/SECRET|Warning/);
  expect((await run("--session-storage", "flat.json")).stdout).toContain("heading@orders");
  const bad = await run("--session-storage", "bad.json");
  expect(bad).toMatchObject({ exitCode: 1, stdout: "" });
  expect(bad.stderr).toMatch(/error: Cannot use --session-storage "bad.json": .*is not valid JSON/);
  expect(bad.stderr).not.toContain("SECRET");
});

test("a sign-in form gets a warning, unless the URL promises one", async () => {
  const { origin } = await site({
    "/orders": GUARDED,
    "*": `<input aria-label="Name"><input type="password" aria-label="Kennwort">`,
  });
  const warnings: boolean[] = [];
  for (const path of ["orders", "berichte", "account/sign-in"]) {
    warnings.push((await runHosted(["page", `${origin}/${path}`])).stderr.includes("shows a sign-in form"));
  }
  expect(warnings).toEqual([true, true, false]);
});

test("--setup runs a TypeScript module that signs in and opens a dialog", async () => {
  const { origin } = await site({
    "/orders": `<input type="password" aria-label="Password"><button onclick="location = '/orders/all'">Enter</button>`,
    "/orders/all": `<button onclick="fetch('/slow').then(() => document.querySelector('dialog').showModal())">New</button>
      <dialog aria-label="New order"><input aria-label="Reference"></dialog>`,
    "/slow": (_, response) => void setTimeout(() => response.end(), 1200),
  });
  const cwd = writeScratch({
    "secret.ts": `export const password: string = "SECRET";`,
    "setup.ts": `import { expect, type Page } from "@playwright/test";
      import { password } from "./secret.js";
      export default async (page: Page) => {
        setInterval(() => {}, 1000);
        await page.getByLabel("Password").fill(password);
        await page.getByRole("button").click();
        await expect(page).toHaveURL(/all/);
        await page.getByText("New").click();
      };`,
  });
  const { exitCode, stdout, stderr } = await runCodegen(["page", `${origin}/orders`, "--setup", "setup.ts"], { cwd });
  expect(exitCode, stderr).toBe(0);
  expect(stdout).toMatch(/dialog@newOrder.input@reference.*"\/orders\/all"/s);
  expect(stdout + stderr).not.toMatch(/SECRET|sign-in form/);
});

test.for([
  ["none.ts", "is not a file that exists"],
  ["broken.ts", "cannot be loaded"],
  ["named.mjs", "must have a function as its default export"],
  ["throws.cjs", "failed at line 2: No such user"],
])("--setup %s leaves the file whole, and says that it %s", async ([name, message]) => {
  const mine = "const locators = defineLocators({});\n";
  const cwd = writeScratch({
    "page.html": "<button>Go</button>",
    "mine.ts": mine,
    "broken.ts": "export default (",
    "named.mjs": "export const setup = () => {};",
    "throws.cjs": `module.exports = () => {\n throw new Error("No such user");\n};`,
  });
  const { exitCode, stderr } = await runHosted(
    ["page", "page.html", "--out", "mine.ts", "--update", "--setup", name!],
    { cwd },
  );
  expect(exitCode).toBe(1);
  expect(stderr).toContain(`error: --setup "${name}" ${message}`);
  expect(readFileSync(join(cwd, "mine.ts"), "utf8")).toBe(mine);
});

const WIDGETS = `<!doctype html><main>
  <button aria-haspopup="menu" onclick="menu.hidden = false">Export</button>
  <button aria-haspopup="dialog" onclick="box.hidden = false">Rename</button>
  <details><summary>Advanced</summary><label>Limit <input></label></details>
  <div role="tablist"><button role="tab" aria-selected="true">Info</button>
    <button role="tab" aria-selected="false" onclick="info.hidden = true; notes.hidden = false">Notes</button></div>
  <div role="tabpanel" id="info" aria-label="Info"><button>Print</button></div>
  <div role="tabpanel" id="notes" aria-label="Notes" hidden><details><summary>Older</summary><a href="#old">Archive</a></details></div>
  <form action="/sent" method="post" onsubmit="fetch('/sent')"><button aria-expanded="false">Untyped</button>
    <button type="button" aria-haspopup="true" onclick="this.form.submit()">Scripted</button></form>
  <a href="/followed" aria-haspopup="menu">Linked</a><button aria-haspopup="menu" onclick="location = '/followed'">Leaves</button>
  <button onclick="fetch('/clicked')">Plain</button><button aria-haspopup="menu" disabled>Off</button>
  <iframe title="Help" srcdoc="<details><summary>More</summary><button>Ask</button></details>"></iframe>
  </main>
  <ul role="menu" id="menu" hidden><li role="menuitem">As CSV</li></ul>
  <div role="dialog" aria-label="New name" id="box" hidden style="position:fixed;inset:0;background:white"><input aria-label="Name"></div>
  <script>onkeydown = () => (menu.hidden = true)</script>`;

test(
  "--explore gives paths to what opens, submits no form, follows no link, and updates to the same file",
  { timeout: 300_000 },
  async ({ page }) => {
    const requests: string[] = [];
    const { origin } = await site({
      "/": WIDGETS,
      "*": (request, response) => response.end(String(requests.push(request.url!))),
    });
    const { outline, source, pageObject } = await generateFrom(page, origin, "--explore");
    expect(requests.filter((url) => url !== "/favicon.ico")).toEqual([]);
    expect(outline.split("\n").filter((line) => line.includes("optional()"))).toMatchInlineSnapshot(`
    [
      "main.button@export.menu  getByRole("menu").portal().optional()",
      "main.button@export.menu.item@asCsv  getByRole("menuitem", { name: "As CSV" }).optional()",
      "main.button@rename.dialog@newName  getByRole("dialog", { name: "New name" }).portal().optional()",
      "main.button@rename.dialog@newName.input@name  getByLabel("Name").optional()",
      "main.frame@help.button@ask  getByRole("button", { name: "Ask" }).optional()",
      "main.section@advanced  locator("details").filter({ hasText: "Advanced" }).optional()",
      "main.section@advanced.input@limit  getByLabel("Limit").optional()",
      "main.panel@notes  getByRole("tabpanel", { name: "Notes" }).optional()",
      "main.panel@notes.summary@older  getByText("Older").optional()",
      "main.panel@notes.link@archive  getByRole("link", { name: "Archive" }).optional()",
    ]
  `);
    expect(await typeCheck({ "page.ts": source }, { noEmit: true })).toMatchObject({ exitCode: 0, stdout: "" });

    const clicks = [
      "button@export",
      "button@export.menu.item@asCsv",
      "tabs.tab@notes",
      "panel@notes.summary@older",
      "panel@notes.link@archive",
      "button@rename",
    ];
    for (const path of clicks) await pageObject.getNestedLocator(`main.${path}`).click();
    await pageObject.getNestedLocator("main.button@rename.dialog@newName.input@name").fill("Other");
    expect(await page.locator("#box input").inputValue()).toBe("Other");

    const cwd = writeScratch({ "page.ts": source });
    const { stderr } = await runHosted(["page", origin, "--explore", "--out", "page.ts", "--update"], { cwd });
    expect(stderr).toContain("Found nothing to add");
    expect(readFileSync(join(cwd, "page.ts"), "utf8")).toBe(source);
  },
);

test(
  "--explore scopes what a section shows to its opener, whatever the section has to be known by",
  { timeout: 300_000 },
  async ({ page }) => {
    const opener = (name, panel) =>
      `<button aria-expanded="false" data-is="${name}" data-panel='${panel}'>${name}</button>`;
    const field = `<input aria-label="Crates" data-is="NAME">`;
    const html = `<!doctype html><main>
    <div>${opener("North", `<div role="region" id="north_order">${field}</div>`)}</div><hr>
    <div id="south">${opener("South", `<div role="region">${field}</div>`)}</div><hr>
    ${opener("East", `<div>${field}</div>`)}<hr><h2>${opener("West", `<div>${field}</div>`)}</h2><hr>
    ${opener("Inland", `<ul role="menu"><li role="menuitem" data-is="NAME">Crates</li></ul>`)}<hr>
    ${opener("Coast", `<ul role="menu"><li role="menuitem" data-is="NAME">Crates</li></ul>`)}<hr>
    <details><summary>Isles</summary>${field.replace("NAME", "Isles")}</details>
    </main><script>for (const button of document.querySelectorAll("button")) button.onclick = () => {
      const before = button.closest("h2") ?? button;
      button.ariaExpanded = button.ariaExpanded === "false";
      if (button.ariaExpanded === "false") before.nextElementSibling.remove();
      else before.insertAdjacentHTML("afterend", button.dataset.panel.replace("NAME", button.textContent));
    }</script>`;
    const { origin } = await site({ "/": html });
    const { paths, marksOf, source } = await generateFrom(page, origin, "--explore");
    for (const each of await page.locator("button, summary").all()) await each.click();
    const found = await Promise.all(paths.filter((path) => /@crates\w*$/.test(path)).map(marksOf));
    expect(found.sort(), source).toEqual(
      ["Coast", "East", "Inland", "Isles", "North", "South", "West"].map((name) => [name]),
    );

    const cwd = writeScratch({ "page.ts": source });
    const { stderr } = await runHosted(["page", origin, "--explore", "--out", "page.ts", "--update"], { cwd });
    expect(stderr).toContain("Found nothing to add");
  },
);

test("--explore says why it found nothing to open, and what to do", async () => {
  const cwd = writeScratch({ "page.html": `<button onclick="this.after('Menu')">More</button>` });
  const { stderr } = await runHosted(["page", "page.html", "--explore"], { cwd });
  expect(stderr).toMatch(/found nothing to open: .*aria-haspopup.*--setup/);
});
