import { runPlaywright } from "@pomkit/test-support";
import { expect, test } from "vitest";
import { serveApp, via } from "../app";

const RUNS = 50;

const spec = `
import { expect } from "@playwright/test";
import { test } from "@pomkit/session-storage";
test("tabs", async ({ context }) => {
  for (let run = 0; run < ${RUNS}; run++) {
    const tab = await context.newPage();
    await tab.evaluate((href) => void setTimeout(() => location.assign(href)), process.env.START);
    await expect(tab).toHaveURL(process.env.END);
    await tab.waitForLoadState();
    expect(await tab.evaluate("[localStorage.hadToken, seen, nameSeen]")).toEqual(["abc", {}, ""]);
    await tab.close();
  }
});`;

test(`${RUNS} new tabs each start logged in, and stay logged out`, { timeout: 600_000 }, async ({ onTestFinished }) => {
  const { origin, otherOrigin, close } = await serveApp();
  onTestFinished(close);
  const sessionStorageState = { version: 1, origins: [{ origin, sessionStorage: [{ name: "token", value: "abc" }] }] };
  const END = `${origin}/end`;
  const env = { START: via(`${origin}/logout`, via(`${otherOrigin}/bounce`, END)), END };
  const run = await runPlaywright(
    { "a.spec.ts": spec },
    { config: { timeout: 500_000, use: { sessionStorageState } }, env },
  );
  expect(run.test("tabs")).toMatchObject({ status: "passed", errors: [] });
});
