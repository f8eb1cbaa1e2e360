import { readFileSync } from "node:fs";
import { $, $getByRole } from "@pomkit/components";
import { audit, expect as doctorExpect } from "@pomkit/locator-doctor";
import { sharedPageTest as test, writeScratch } from "@pomkit/test-support";
import { expect } from "vitest";
import { loginHtml, loginOn, registryOn } from "./login-page";

const html = `<nav><a href=#>Home</a></nav><nav><a href=#>Help</a></nav><ul><li><b>1</b></li><li><b>2</b></li></ul>
  <p>one</p><p>two</p><form aria-label="Sign in"><input></form>`;

const module = {
  "nav.home": (l) => l.getByRole("link", { name: "Home" }),
  nav: (l) => l.locator("nav"),
  row: (l) => l.locator("li").many(),
  "row.number": (l) => l.locator("b"),
  text: (l) => l.locator("p"),
  toast: (l) => l.getByRole("alert").optional(),
  "toast.close": (l) => l.getByRole("button"),
  form: (l) => l.getByRole("form", { name: "Sign on" }),
  // Querying this selector would throw.
  "form.fields.broken": (l) => l.locator("input["),
  "form.fields.user": (l) => l.locator("input"),
};

test("every path gets its status, and nothing under a missing link is queried", async ({ page }) => {
  const result = await audit(await registryOn(page, html, module));
  expect(result.ok).toBe(false);
  expect(result.entries[1]).toEqual({ path: "nav.home", status: "ok", count: 1, suggestions: [] });
  expect(String(result)).toMatchInlineSnapshot(`
    "LocatorRegistry: 4 ok, 1 missing, 1 ambiguous, 2 absent, 2 unreachable
      ✓ nav                   2 matches
        ✓ nav.home            1 match
      ✓ row                   2 matches
        ✓ row.number          2 matches
      ✗ text                  ambiguous: 2 matches  try getByText('one')
      – toast                 absent
        – toast.close         absent
      ✗ form                  missing               try getByRole('form', { name: 'Sign in' })
        · form.fields.broken  unreachable
        · form.fields.user    unreachable"
  `);
});

test("under picks a path or a prefix with all below it, and refuses a typo", async ({ page }) => {
  const registry = await registryOn(page, html, { ...module, "form.fields.broken": (l) => l.locator("b") });
  const paths = async (under) => (await audit(registry, { under })).entries.map(({ path }) => path);
  expect(await paths("row")).toEqual(["row", "row.number"]);
  expect(await paths("form.fields")).toEqual(["form.fields.broken", "form.fields.user"]);
  expect((await audit(registry, { under: "toast" })).ok).toBe(true);
  await expect(paths("rows")).rejects.toThrow('Did you mean "row"?');
});

test("a selector that Playwright refuses names its path", async ({ page }) => {
  await expect(audit(await registryOn(page, html, { bad: (l) => l.locator("input[") }))).rejects.toThrow(
    'Cannot audit "bad"',
  );
});

test("two frames for one link are ambiguous", async ({ page }) => {
  const frames = await registryOn(page, "<iframe></iframe><iframe></iframe>", {
    frame: (l) => l.frameLocator("iframe"),
    "frame.body": (l) => l.locator("body"),
  });
  expect((await audit(frames)).entries.map(({ status }) => status)).toEqual(["ambiguous", "unreachable"]);
});

test("a component is audited by its property paths", async ({ page }) => {
  await page.setContent(html);
  const list = $("ul")
    .describe("List")
    .with({
      rows: $getByRole("listitem")
        .many()
        .with({ number: $("b"), price: $(".price") }),
    });
  const { entries } = await audit(list.on(page));
  expect(entries.map(({ path, status }) => `${path} ${status}`)).toEqual([
    "List ok",
    "rows ok",
    "rows.number ok",
    "rows.price missing",
  ]);
});

test("the picture outlines matches where they are, in frames too, and leaves the page alone", async ({ page }) => {
  const box = (top) => `<p style='position:absolute;margin:0;left:100px;top:${top}px;width:300px;height:100px'></p>`;
  const frame = `<iframe style="position:absolute;left:500px;top:100px;width:500px;height:300px;border:0" srcdoc="${box(100)}"></iframe>`;
  const registry = await registryOn(page, `${box(900)}${frame}<input autofocus>`, {
    p: (l) => l.locator("p"),
    f: (l) => l.frameLocator("iframe"),
    "f.p": (l) => l.locator("p"),
  });
  const changes = await page.evaluateHandle(() => {
    scrollTo(0, 200);
    const seen: MutationRecord[] = [];
    new MutationObserver((records) => seen.push(...records)).observe(document, {
      subtree: true,
      childList: true,
      attributes: true,
    });
    return seen;
  });
  const file = `${writeScratch()}/pictures/audit.png`;
  const { screenshot } = await audit(registry, { screenshot: file });
  expect(readFileSync(file).equals(screenshot!)).toBe(true);
  expect(await changes.evaluate(({ length }) => [length, scrollY])).toEqual([0, 200]);

  const isDrawnOn = await page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const pen = new OffscreenCanvas(image.width, image.height).getContext("2d")!;
      pen.drawImage(image, 0, 0);
      const heading = image.height - document.scrollingElement!.scrollHeight;
      const points = [
        [100, 950],
        [250, 950],
        [600, 250],
        [750, 250],
      ] as const;
      return points.map(([x, y]) => pen.getImageData(x, y + heading, 1, 1).data[0] !== 255);
    },
    [...screenshot!],
  );
  expect(isDrawnOn).toEqual([true, false, true, false]);
});

test("toHaveValidLocators retries until the audit is ok, and can be negated", async ({ page }) => {
  const login = await loginOn(page, loginHtml.replace("Login", "Sign in"));
  await doctorExpect(login).not.toHaveValidLocators();
  await expect(doctorExpect(login).toHaveValidLocators({ timeout: 100 })).rejects.toThrow(
    "try getByRole('form', { name: 'Sign in' })",
  );
  await page.evaluate(() => setTimeout(() => document.forms[0]!.setAttribute("aria-label", "Login"), 300));
  await doctorExpect(login).toHaveValidLocators({ timeout: 30_000 });
  await expect(doctorExpect(login).not.toHaveValidLocators({ timeout: 100 })).rejects.toThrow(
    "expect(Login).not.toHaveValidLocators() failed",
  );
});

test("toHaveValidLocators does not retry a refused selector, whatever its path is called", async ({ page }) => {
  const registry = await registryOn(page, html, { navigation: (l) => l.locator("nav[") });
  await expect(doctorExpect(registry).toHaveValidLocators({ timeout: 0 })).rejects.toThrow('Cannot audit "navigation"');
});

test("toHaveValidLocators outlasts a page that keeps navigating", async ({ page }) => {
  const registry = await registryOn(page, html, { done: (l) => l.getByRole("status") });
  const checking = doctorExpect(registry).toHaveValidLocators({ timeout: 60_000 });
  for (let visit = 0; visit < 30; visit++) await page.goto(`data:text/html,<p>${visit}`);
  await page.goto("data:text/html,<output>Done</output>");
  await expect(checking).resolves.toBeUndefined();
});

test("a timeout beyond the range of Node's timers is still a long one", async ({ page }) => {
  expect((await audit(await loginOn(page, loginHtml), { timeout: Number.MAX_SAFE_INTEGER })).ok).toBe(true);
});

const letters = ["a", "b", "c", "d", "e", "f"];
const panel = `<section aria-label="Decoy"><b>a</b><b>f</b></section><section aria-label="Panel"><b>a</b><b>b</b><b>b</b><b>c</b></section>`;

test.for([
  ["the page", panel, {}],
  ["a frame", `<iframe srcdoc='${panel}'></iframe>`, { in: (l) => l.frameLocator("iframe") }],
  ["a shadow root", `<div><template shadowrootmode="open">${panel}</template></div>`, {}],
] as const)("a parent with many children gives each its own count, in %s", async ([, markup, above], { page }) => {
  const children = letters.map((letter) => [`in.panel.${letter}`, (l) => l.getByText(letter, { exact: true })]);
  const registry = await registryOn(page, markup, {
    ...above,
    "in.panel": (l) => l.getByRole("region", { name: "Panel" }),
    ...Object.fromEntries(children),
    "in.panel.elsewhere": (l) => l.getByText("f", { exact: true }).portal(),
  });
  const { entries } = await audit(registry, { under: "in.panel" });
  expect(entries.map(({ count }) => count)).toEqual([1, 1, 2, 1, 0, 0, 0, 1]);
});
