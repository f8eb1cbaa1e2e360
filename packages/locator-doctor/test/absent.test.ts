import { runPlaywright, type PlaywrightRun } from "@pomkit/test-support";
import { beforeAll, expect, test } from "vitest";

const spec = `
import { $getByRole } from "@pomkit/components";
import { expect, test } from "@pomkit/locator-doctor";
const soon = { timeout: 300 };
const form = (name, inside) => \`<p role="alert">decoy</p><form aria-label="\${name}">\${inside}<input></form>\`;
const alert = '<p role="alert">Wrong password</p>';
const error = (page) => page.getByRole("form", { name: "Login" }).getByRole("alert");
const element = (page) => $getByRole("form", { name: "Login" }).describe("Login form").with({ error: $getByRole("alert") }).on(page).error;
const message = (promise) => promise.then(() => "passed", (error) => error.message);

test("passes", async ({ page }) => {
  await page.setContent(form("Login", '<p class="error" hidden>Sorry</p>'));
  await expect(error(page)).toBeAbsent();
  await expect(element(page)).toBeAbsent();
  await expect(page.locator("form").locator(".error")).toBeAbsent();
  await expect(page.getByText("Nowhere")).toBeAbsent();

  await page.setContent(form("Login", alert + alert));
  await expect(error(page)).not.toBeAbsent();
  const gone = expect(error(page)).toBeAbsent({ timeout: 0 });
  await error(page).evaluateAll((all) => all.forEach((each) => each.remove()));
  await gone;

  await page.setContent('<iframe srcdoc="<p>Hi</p>"></iframe>');
  await expect(page.frameLocator("iframe").getByRole("alert")).toBeAbsent();
});

test("messages", async ({ page }) => {
  const seen = {};
  await page.setContent(form("Login", alert));
  seen.visible = await message(expect(error(page)).toBeAbsent(soon));
  await page.setContent(form("Sign in", alert));
  seen.element = await message(expect(element(page)).toBeAbsent(soon));
  seen.not = await message(expect(error(page)).not.toBeAbsent(soon));
  seen.frame = await message(expect(page.frameLocator("#pay").getByRole("alert")).toBeAbsent(soon));
  seen.target = await message(expect(7).toBeAbsent());
  seen.option = await message(expect(error(page)).toBeAbsent({ timeOut: 1 }));
  await test.info().attach("seen", { body: JSON.stringify(seen), contentType: "application/json" });
});

test("renamed form", async ({ page }) => {
  await page.setContent(form("Sign in", alert));
  await expect(error(page)).toBeHidden();
  await expect(error(page)).toBeAbsent(soon);
});`;

let run: PlaywrightRun;
let seen;
beforeAll(async () => {
  run = await runPlaywright({ "a.spec.ts": spec }, { config: { timeout: 120_000 } });
  seen = JSON.parse(run.test("messages").attachments[0]?.text ?? "{}");
});

test("it passes once a Locator or an element has no visible match inside a parent that is there", () => {
  expect(run.test("passes")).toMatchObject({ status: "passed", errors: [] });
});

test("where toBeHidden passes on a renamed form, it fails at the test's line and names the form", () => {
  const { errors, attachments } = run.test("renamed form");
  expect(errors).toMatchObject([
    { location: { line: run.lineOf("a.spec.ts", "  await expect(error(page)).toBeAbsent(soon)") } },
  ]);
  expect(errors[0]?.message).toContain("its parent getByRole('form', { name: 'Login' }) is not on the page");
  expect(attachments.find(({ name }) => name === "locator diagnosis")?.text).toContain("{ name: 'Sign in' }");
});

test("a visible match fails it", () => {
  expect(seen.visible).toContain("Received: visible, with 1 match");
});

test("a missing parent fails it for an element, a frame and the negation", () => {
  expect(seen.element).toMatch(/its parent .*name: 'Login'.* is not on the page/);
  expect(seen.frame).toContain("its parent locator('#pay') is not on the page");
  expect(seen.not).toMatch(/not\.toBeAbsent\(\) failed[^]*its parent/);
});

test("a wrong target or option is named", () => {
  expect(seen.target).toMatch(/toBeAbsent\(\) takes a Locator.*but got 7/);
  expect(seen.option).toContain('Did you mean "timeout"?');
});
