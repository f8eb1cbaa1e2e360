import { allSteps, runPlaywright, type PlaywrightRun, type Server } from "@pomkit/test-support";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { serveApp } from "./app";

const spec = `
import { SessionStorage, test } from "@pomkit/session-storage";
const secret = ["hunter", 2].join("");
test("every call", async ({ page, sessionStorage }, testInfo) => {
  await sessionStorage.setOnNextNavigation({ token: secret });
  const waiting = sessionStorage.get(["token"], { waitForContext: true });
  await page.goto("/");
  await waiting;
  await sessionStorage.set({ user: { secret } }, { reload: true });
  await sessionStorage.save(testInfo.outputPath("state.json"));
  await sessionStorage.restore(testInfo.outputPath("state.json"));
  await new SessionStorage(page, { label: "Login" }).clear();
  await page.reload();
});
test("failure", async ({ page, sessionStorage }) => {
  await page.goto("/");
  await sessionStorage.set({ big: secret.repeat(1e6) });
});
test("seed over the quota", async ({ page, sessionStorage }) => {
  await sessionStorage.setOnNextNavigation({ huge: secret.repeat(1e6) });
  await page.goto("/");
  await page.waitForEvent("close");
});
test("no navigation", async ({ sessionStorage }) => {
  await sessionStorage.clear({ waitForContext: true, timeout: 50 });
});
test.describe(() => {
  test.use({ sessionStorageState: { version: 1, origins: [{ origin: process.env.APP, sessionStorage: [{ name: "a", value: secret }] }] } });
  test("option", async ({ page }) => {
    await page.goto("/");
    await page.reload();
  });
});
`;

let server: Server;
beforeAll(async () => {
  server = await serveApp();
});
afterAll(() => server.close());

describe.for(["a.spec.mts", "a.spec.cts"])("in %s", (file) => {
  let run: PlaywrightRun;
  beforeAll(async () => {
    const options = { config: { use: { baseURL: server.origin } }, env: { APP: server.origin } };
    run = await runPlaywright({ [file]: spec }, options);
  });
  const at = (text: string) => ({ file: `${run.folder}/${file}`, line: run.lineOf(file, text) });

  test("each call is one step at the user's line, and so are the Playwright calls in it", () => {
    expect(run.test("every call").errors).toEqual([]);
    const steps = allSteps(run.test("every call")).filter((step) => step.category === "test.step");
    expect(steps).toMatchObject([
      { title: "SessionStorage.setOnNextNavigation", location: at("{ token: secret }") },
      { title: "SessionStorage.get", location: at(".get(") },
      { title: "SessionStorage.set", location: at(".set({ user") },
      { title: "SessionStorage.save", location: at(".save(") },
      { title: "SessionStorage.restore", location: at(".restore(") },
      { title: "Login.SessionStorage.clear", location: at(".clear()") },
    ]);
    expect(steps[2]?.steps.map((step) => step.title)).toEqual(["Evaluate", "Reload"]);
    for (const step of steps) for (const nested of step.steps) expect(nested.location).toEqual(step.location);
  });

  test("no step or error points into a dist folder, and none shows a value", () => {
    expect(run.tests).toHaveLength(5);
    expect(run.test("option").status).toBe("passed");
    const located = run.tests.flatMap((result) => [...allSteps(result), ...result.errors]);
    expect(located.filter(({ location }) => location?.file.includes("/dist/"))).toEqual([]);
    expect(JSON.stringify(run.tests) + run.stdout).not.toContain("hunter2");
  });

  test.for([
    ["failure", "{ big:", '"big" exceeds'],
    ["seed over the quota", "{ huge:", 'SessionStorage.setOnNextNavigation: The value of "huge" exceeds'],
    ["no navigation", "timeout: 50", "still on about:blank after 50 ms"],
  ] as const)("an error fails the test at the user's line: %s", ([title, call, message]) => {
    expect(run.test(title).status).toBe("failed");
    expect(run.test(title).errors[0]).toMatchObject({ message: expect.stringContaining(message), location: at(call) });
  });
});
