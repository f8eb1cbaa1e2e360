import { SessionStorage } from "@pomkit/session-storage";
import { test } from "@pomkit/test-support";
import { afterAll, expect } from "vitest";
import { seen, serveApp } from "./app";

// Ports of one host, because Chromium gives a frame from another site no storage at all.
const servers = await Promise.all([serveApp(), serveApp(), serveApp()]);
const [shell, app, empty] = servers.map(({ origin }) => origin) as [string, string, string];
afterAll(() => Promise.all(servers.map((server) => server.close())));

const embed = (page, ...urls) => page.setContent(urls.map((url) => `<iframe src="${url}"></iframe>`).join(""));
const entry = (value) => [{ name: "user", value }];

test("save has each iframe's origin that holds something, and restore seeds it", async ({ page, context }) => {
  await page.goto(shell);
  await embed(page, app, app, empty, shell, "about:blank");
  await page.evaluate(() => sessionStorage.setItem("user", "shell"));
  await page.frames()[1]!.evaluate(() => sessionStorage.setItem("user", "ada"));
  const snapshot = await new SessionStorage(page).save();
  expect(snapshot.origins).toEqual([
    { origin: shell, sessionStorage: entry("shell") },
    { origin: app, sessionStorage: entry("ada") },
  ]);
  const tab = await context.newPage();
  await new SessionStorage(tab).restore(snapshot);
  await tab.goto(shell);
  await embed(tab, app);
  expect([await seen(tab), await tab.frames()[1]!.evaluate("seen")]).toEqual([{ user: "shell" }, { user: "ada" }]);
  await tab.frames()[1]!.evaluate(() => sessionStorage.clear());
  await embed(tab, app);
  expect(await tab.frames()[1]!.evaluate("seen")).toEqual({});
  await tab.goto(app);
  expect(await seen(tab)).toEqual({});
});

test("a seed with no origin is for the tab, and one for the page's own origin waits for its next document", async ({
  page,
}) => {
  await page.goto(shell);
  await new SessionStorage(page).setOnNextNavigation({ any: "1" });
  await new SessionStorage(page).setOnNextNavigation({ own: "1" }, { origin: shell });
  await embed(page, app, shell);
  expect(await Promise.all(page.frames().map((frame) => frame.evaluate("seen")))).toEqual([{}, {}, {}]);
  await page.reload();
  expect(await seen(page)).toEqual({ any: "1", own: "1" });
});

// Each script logs out as soon as it can, and has another document of the origin load before Node can answer.
test.for([
  ["the app's own iframe", () => app, `sessionStorage.clear(); load(APP + "/end")`],
  ["a second iframe", () => shell, `load(APP + "/logout-and-stay").onload = () => load(APP + "/end")`],
  [
    "an iframe in the place of the first",
    () => shell,
    `const first = load(APP + "/logout-and-stay"); first.onload = () => { first.remove(); load(APP + "/end"); }`,
  ],
] as const)("%s does not undo a logout, while Node is slow to answer", async ([, start, script], { page }) => {
  const load = `(src) => document.body.appendChild(Object.assign(document.createElement("iframe"), { src }))`;
  await new SessionStorage(page).setOnNextNavigation({ token: "abc" }, { origin: app });
  // Holds back the report, as a busy Node would.
  await page.context().addInitScript(() => {
    const stringify = JSON.stringify;
    JSON.stringify = (value, ...rest: any[]) =>
      String(value?.name).startsWith("__pomkit_") ? stringify({ ...value, name: "held" }) : stringify(value, ...rest);
  });
  await page.exposeFunction("held", () => new Promise(() => {}));
  const last = page.waitForEvent("framenavigated", (frame) => frame.url().endsWith("/end"));
  await page.goto(start());
  await page.evaluate(`{ const APP = "${app}", load = ${load}; ${script}; } undefined`);
  await (await last).waitForLoadState();
  expect(await (await last).evaluate("seen")).toEqual({});
});
