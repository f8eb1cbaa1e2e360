import { runPlaywright } from "@pomkit/test-support";
import { expect, test } from "vitest";

const spec = `
import { audit, diagnose, expect, test } from "@pomkit/locator-doctor";
import { createRegistryWithAccessors } from "@pomkit/locator-registry";
const behindModal = '<div aria-hidden="true"><main><button>Save</button></main></div><div role="dialog" aria-modal="true" aria-label="New order"><button>Create</button></div>';

test("diagnose", async ({ page }) => {
  await page.setContent('<form aria-label="Sign in"><input aria-label="User"></form>');
  const { suggestions } = await diagnose(page.getByRole("form", { name: "Login" }).getByLabel("User"));
  expect(suggestions[0].code).toBe("getByRole('form', { name: 'Sign in' })");
});
test("modal", async ({ page }) => {
  await page.setContent(behindModal);
  await page.getByRole("main").getByRole("button").click({ timeout: 1000 });
});
test("portal", async ({ page }) => {
  await page.setContent(behindModal);
  const { add, registry } = createRegistryWithAccessors(page);
  add("main").getByRole("main");
  add("main.dialog").getByRole("dialog").portal();
  expect((await audit(registry)).entries.map(({ status }) => status)).toEqual(["missing", "ok"]);
});`;

test("in a run, diagnose takes a Locator, a modal that hides the app is named, and the audit checks a portal", async () => {
  const run = await runPlaywright({ "a.spec.ts": spec });
  expect(
    run.tests.map(({ status }) => status),
    run.stdout,
  ).toEqual(["passed", "failed", "passed"]);
  const diagnosis = run.test("modal").attachments.find(({ name }) => name === "locator diagnosis")?.text;
  expect(diagnosis).toContain('behind the dialog "New order"');
  expect(diagnosis).not.toContain("Closest");
});
