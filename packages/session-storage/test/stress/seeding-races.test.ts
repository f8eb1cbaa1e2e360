import { SessionStorage } from "@pomkit/session-storage";
import { test, type Server } from "@pomkit/test-support";
import type { Page } from "@playwright/test";
import { afterAll, beforeAll, expect } from "vitest";
import { follow, leaveFor, seen, serveApp, via } from "../app";

const RUNS = 50;

let server: Server;
let app: string;
let other: string;
beforeAll(async () => {
  server = await serveApp();
  [app, other] = [server.origin, server.otherOrigin];
});
afterAll(() => server.close());

async function click(page: Page, html: string) {
  await follow(page, () =>
    page.evaluate((markup) => {
      document.body.innerHTML = markup;
      setTimeout(() => document.querySelector<HTMLElement>("a, button")!.click());
    }, html),
  );
}

const ways: Record<string, (page: Page, end: string) => Promise<unknown>> = {
  goto: (page, end) => page.goto(end),
  "a link": (page, end) => click(page, `<a href="${end}">Go</a>`),
  "a 302": (page, end) => page.goto(via(`${other}/302`, end)),
  "a script redirect": (page, end) => leaveFor(page, via(`${other}/bounce`, end)),
  "a form POST": (page, end) => click(page, `<form method="post" action="${end}"><button>Go</button></form>`),
  "a service worker": async (page, end) => {
    await page.goto(end.replace("/end", "/offline/end"));
    expect(await page.title()).toBe("From the worker");
  },
};

// Runs alternate between starting on the seeded origin and on another: each visit is the start of the next run.
test.for(Object.keys(ways))(`the first script sees the seed in ${RUNS} of ${RUNS} runs: %s`, async (way, { page }) => {
  await page.goto(app);
  await page.evaluate(async () => {
    const { installing } = await navigator.serviceWorker.register("/worker.js", { scope: "/offline/" });
    await new Promise((active) => (installing!.onstatechange = () => installing!.state === "activated" && active(0)));
  });
  const storage = new SessionStorage(page, { origin: app });
  for (let run = 0; run < RUNS; run++) {
    if (run % 2 === 1) await page.goto(other);
    await storage.setOnNextNavigation({ token: `token ${run}` });
    await ways[way]!(page, `${app}/end`);
    expect(await seen(page)).toEqual({ token: `token ${run}` });
  }
});

const logouts: Record<string, () => string> = {
  "a reload": () => `${app}/logout-and-reload`,
  "a 302 through another origin": () => via(`${app}/logout`, via(`${other}/302`, `${app}/end`)),
  "a page on another origin": () => via(`${app}/logout`, via(`${other}/bounce`, `${app}/end`)),
};

test.for(Object.keys(logouts))(`an immediate logout and %s revive nothing in ${RUNS} runs`, async (way, { page }) => {
  const storage = new SessionStorage(page, { origin: app });
  for (let run = 0; run < RUNS; run++) {
    if (run % 2 === 1) await page.goto(other);
    await storage.setOnNextNavigation({ token: `token ${run}` });
    await leaveFor(page, logouts[way]!());
    expect(await page.evaluate("[localStorage.hadToken, seen, nameSeen]")).toEqual([`token ${run}`, {}, ""]);
  }
});

test(`a seed without an origin does not follow an immediate redirect in ${RUNS} runs`, async ({ page }) => {
  const storage = new SessionStorage(page);
  for (let run = 0; run < RUNS; run++) {
    await storage.setOnNextNavigation({ token: `token ${run}` });
    await leaveFor(page, via(`${app}/bounce`, `${other}/end`));
    expect(await page.evaluate("[seen, nameSeen]")).toEqual([{}, ""]);
  }
  await page.goto(app);
  expect(await seen(page)).toEqual({ token: `token ${RUNS - 1}` });
});

test("a logout that page.goto overtakes at once revives nothing", async ({ page }) => {
  const storage = new SessionStorage(page, { origin: app });
  for (let run = 0; run < RUNS; run++) {
    await storage.setOnNextNavigation({ token: `token ${run}` });
    await page.goto(`${app}/logout-and-stay`, { waitUntil: "domcontentloaded" });
    if (run % 2 === 1) await page.goto(other, { waitUntil: "commit" });
    await page.goto(`${app}/end`);
    expect(await page.evaluate("[localStorage.hadToken, seen, nameSeen]")).toEqual([`token ${run}`, {}, ""]);
  }
});
