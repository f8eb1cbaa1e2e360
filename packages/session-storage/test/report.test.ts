import { allSteps, runPlaywright, type PlaywrightRun } from "@pomkit/test-support";
import { beforeAll, describe, expect, test } from "vitest";
import { serveApp } from "./app";

const specIn = (file: string) => `
import { SessionStorage, test } from "@pomkit/session-storage";
const secret = ["hunter", 2].join("");
test("every call in ${file}", async ({ page, sessionStorage }, testInfo) => {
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
test.fail("failure in ${file}", async ({ page, sessionStorage }) => {
  await page.goto("/");
  await sessionStorage.set({ big: secret.repeat(1e6) });
});
test.fail("seed over the quota in ${file}", async ({ page, sessionStorage }) => {
  await sessionStorage.setOnNextNavigation({ huge: secret.repeat(1e6) });
  await page.goto("/");
  await page.waitForEvent("close");
});
test.fail("no navigation in ${file}", async ({ sessionStorage }) => {
  await sessionStorage.clear({ waitForContext: true, timeout: 50 });
});
test.describe(() => {
  test.use({ sessionStorageState: { version: 1, origins: [{ origin: process.env.APP, sessionStorage: [{ name: "a", value: secret }] }] } });
  test("option in ${file}", async ({ page }) => {
    await page.goto("/");
    await page.reload();
  });
});
`;

const FILES = ["a.spec.mts", "a.spec.cts"];

let run: PlaywrightRun;
beforeAll(async () => {
  const server = await serveApp();
  const options = { config: { use: { baseURL: server.origin } }, env: { APP: server.origin } };
  run = await runPlaywright(Object.fromEntries(FILES.map((file) => [file, specIn(file)])), options);
  await server.close();
});

describe.for(FILES)("in %s", (file) => {
  const resultOf = (title: string) => run.test(`${title} in ${file}`);
  const at = (text: string) => ({ file: `${run.folder}/${file}`, line: run.lineOf(file, text) });

  test("each call is one step at the user's line, and so are the Playwright calls in it", () => {
    expect(resultOf("every call").errors).toEqual([]);
    const steps = allSteps(resultOf("every call")).filter((step) => step.category === "test.step");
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
    expect(run.tests).toHaveLength(5 * FILES.length);
    expect(resultOf("option").status).toBe("passed");
    const located = run.tests.flatMap((result) => [...allSteps(result), ...result.errors]);
    expect(located.filter(({ location }) => location?.file.includes("/dist/"))).toEqual([]);
    expect(JSON.stringify(run.tests) + run.stdout).not.toContain("hunter2");
  });

  test.for([
    ["failure", "{ big:", '"big" exceeds'],
    ["seed over the quota", "{ huge:", 'SessionStorage.setOnNextNavigation: The value of "huge" exceeds'],
    ["no navigation", "timeout: 50", "still on about:blank after 50 ms"],
  ] as const)("an error fails the test at the user's line: %s", ([title, call, message]) => {
    expect(resultOf(title).status).toBe("failed");
    expect(resultOf(title).errors[0]).toMatchObject({ message: expect.stringContaining(message), location: at(call) });
  });
});
