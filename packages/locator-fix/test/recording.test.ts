import { join } from "node:path";
import { loadMemory } from "@pomkit/locator-doctor/internal";
import { serve } from "@pomkit/test-support";
import { expect, test } from "vitest";
import { project } from "./project";

const spec = `import { createRegistryWithAccessors, test } from "pomkit";
const next = (page) => {
  const { add, getLocator } = createRegistryWithAccessors(page, { label: "Wizard" });
  add("next").locator("button");
  return getLocator("next");
};
const visit = (path, html) => async ({ page }) => {
  await page.goto(process.env.ORIGIN + path);
  if (html) await page.setContent(html);
  await next(page).hover();
};
test("as a guest", visit("/it's,one", "<button>Browse</button>"));
test("as a member", visit("/it's,one", "<button>Continue</button>"));
test("is sent on", async ({ page }) => {
  await page.goto(process.env.ORIGIN + "/it's,one");
  await Promise.all([next(page).hover(), page.goto(process.env.ORIGIN + "/two")]);
});`;

test("what a worker has already seen changes no stored record, and hides no other page", async ({ onTestFinished }) => {
  const server = await serve({ "/it's,one": "<h1>One</h1>", "/two": "<button>Finish</button>" });
  onTestFinished(server.close);
  const app = project({ "a.spec.ts": spec });
  const record = async (...args) => {
    expect((await app.run(["record", ...args], { ORIGIN: server.origin })).exitCode).toBe(0);
    const { records } = loadMemory(join(app.folder, "locator-memory")).memory;
    return records.map(({ page, element }) => `${page} ${element.name}`);
  };
  expect(await record("--grep", "member")).toEqual(["/it's,one Continue"]);
  expect(await record()).toEqual(["/it's,one Continue", "/two Finish"]);
});
