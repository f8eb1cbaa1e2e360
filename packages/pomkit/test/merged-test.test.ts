import { runPlaywright, serve } from "@pomkit/test-support";
import { expect, test } from "vitest";

test("a test that uses no page starts no browser", async () => {
  const files = { "a.spec.ts": `import { test } from "pomkit"; test("logs", ({ log }) => log.warn("no browser"));` };
  const use = {
    locatorUsage: true,
    sessionStorageState: "missing.json",
    launchOptions: { executablePath: "no-such-browser" },
  };
  const run = await runPlaywright(files, { config: { use } });
  expect(run.test("logs")).toMatchObject({
    status: "passed",
    attachments: [{ name: "log", text: expect.stringContaining("no browser") }],
  });
});

const spec = `
import { $, expect, test } from "pomkit";
expect.extend({ async toHaveTag(locator, tag) { return { pass: await locator.evaluate((e) => e.localName) === tag, message: () => "wrong tag" }; } });
test.use({ sessionStorageState: { version: 1, origins: [{ origin: process.env.ORIGIN, sessionStorage: [{ name: "user", value: "ada" }] }] } });
test("together", async ({ goto, log, sessionStorage }) => {
  await goto(process.env.ORIGIN);
  await $("h1").expect().toHaveText("ada");
  await $("h1").expect().toHaveTag("h1");
  await expect($("h1")).toHaveValidLocators();
  log.warn(await sessionStorage.get());
});
const broken = async ({ page }) => { await page.setContent("<p>"); await $("h1").click({ timeout: 100 }); };
test("diagnosed", broken);
test.describe(() => { test.use({ locatorDiagnosis: false }); test("not diagnosed", broken); });
`;

test.for(["a.spec.mts", "a.spec.cts"])(
  "all fixtures and matchers work together in %s, with diagnosis on by default",
  async (file) => {
    const server = await serve({
      "/": "<h1></h1><script>document.querySelector('h1').append(sessionStorage.user)</script>",
    });
    const run = await runPlaywright({ [file]: spec }, { env: { ORIGIN: server.origin } });
    await server.close();
    expect(run.test("together")).toMatchObject({
      errors: [],
      attachments: [{ text: expect.stringContaining("{ user: 'ada' }") }],
    });
    const isDiagnosed = (title) => run.test(title).attachments.some(({ name }) => name === "locator diagnosis");
    expect([isDiagnosed("diagnosed"), isDiagnosed("not diagnosed")]).toEqual([true, false]);
  },
);
