import { allSteps, runPlaywright, type PlaywrightRun } from "@pomkit/test-support";
import { beforeAll, describe, expect, test } from "vitest";

const spec = `import { expect, test } from "@pomkit/locator-doctor";
const soon = { timeout: 1500 };
const byName = (page, name) => page.getByRole("button", { name });
const first = (page) => page.getByRole("link", { name: "Help centre" });
const second = (page) => page.getByRole("link", { name: "Help centre" });
// An expected failure costs no new worker.
test.beforeEach(({}, { title }) => test.fail(!title.startsWith("flaky")));

test("twice written", async ({ page }) => {
  await page.setContent('<a href="#">Help center</a>');
  const [used] = [second(page), first(page)];
  await used.click(soon);
});
test("helper", async ({ page }) => { await page.setContent("<button>Save the order</button>"); await byName(page, "Save order").click(soon); });
test("selector", async ({ page }) => { await page.setContent('<form><b class="total-sum">1</b></form>'); await page.click("form >> .total", soon); });
test("one of all", async ({ page }) => {
  await page.setContent("<li><button>Remove it</button></li>");
  for (const row of await page.locator("li").all()) await row.getByRole("button", { name: "Remove item" }).click(soon);
});
test("counted", async ({ page }) => { await page.setContent('<i class="tool-row">a</i><i class="tool-row">b</i>'); expect(await page.locator(".tool").count()).toBe(2); });
test("doubled", async ({ page }) => { await page.setContent("<h1>A</h1><h1>B</h1>"); await expect(page.locator("h1")).toBeVisible(); });
test("closed menu", async ({ page }) => {
  await page.setContent('<button aria-controls="m" aria-expanded="false">Menu</button><nav id="m" hidden><a href="#">Orders</a></nav>');
  await page.getByRole("link", { name: "Orders" }).click(soon);
});
test("hidden span", async ({ page }) => {
  await page.setContent('<button><span hidden>Add to basket</span><span>Buy</span></button>');
  await byName(page, "Add to basket").click(soon);
});
test("hidden twin", async ({ page }) => {
  await page.setContent('<div hidden><b data-testid="plan">Active</b></div><main><b data-testid="plan">Active</b></main>');
  await page.getByTestId("plan").click();
});
test("toast", async ({ page }) => {
  await page.setContent('<p role="status">3 items</p><div role="alert" id="t">Could not save</div>');
  await page.evaluate("void setTimeout(() => t.remove(), 2500)");
  await expect(page.getByRole("alert")).toHaveText("Saved", { timeout: 4000 });
});
test("late", async ({ page }) => {
  await page.setContent("<button>Pay later</button>");
  await page.getByRole("button", { name: "Pay now" }).click(soon).finally(() => page.setContent("<button>Pay now</button>"));
});
test("hidden namesake", async ({ page }) => {
  await page.setContent('<div hidden><button aria-label="Shut">x</button></div><section><button aria-label="Shut">x</button></section>');
  await page.click('[aria-label="Shut"]', { timeout: 3000 });
});
class Large {
  constructor(page) {
${Array.from({ length: 250 }, (_, index) => `    this.b${index} = page.locator("#b${index}");`).join("\n")}
  }
}
test("large", async ({ page }) => { await new Large(page).b0.or(page.locator("#after")).count(); throw new Error("Built"); });
test("large again", ({ page }) => new Large(page).b240.click({ timeout: 100 }));
test("after a large one", async ({ page }) => { new Large(page); await page.locator("#after").click({ timeout: 100 }); });
test.describe(() => {
  test.describe.configure({ retries: 1 });
  for (const title of ["flaky 1", "flaky 2"])
    test(title, async ({ page }, { retry }) => {
      await page.setContent("<button>Go</button>".repeat(2 - retry));
      await page.getByRole("button", { name: "Go" }).click();
    });
});
`;

describe("in a run", () => {
  let run: PlaywrightRun;
  beforeAll(async () => {
    run = await runPlaywright(
      { "a.spec.ts": spec },
      { config: { timeout: 60_000, reporter: [["@pomkit/locator-doctor/reporter"]] } },
    );
  }, 900_000);
  const diagnosisOf = (title) => run.test(title).attachments.find(({ name }) => name === "locator diagnosis")?.text;

  test.for([
    ["twice written", "const second", "getByRole('link', { name: 'Help centre' })"],
    ["helper", "const byName", "getByRole('button', { name: 'Save order' })"],
    ["selector", "form >> .total", "locator('.total')"],
    ["one of all", ".all()", "getByRole('button', { name: 'Remove item' })"],
    ["large again", "#b240", "locator('#b240')"],
    ["after a large one", "after a large one", "locator('#after')"],
    ["doubled", "doubled", "locator('h1')"],
    ["counted", ".count()", "locator('.tool')"],
  ])("the line that made the link is named: %s", ([title, line, link]) => {
    expect(
      diagnosisOf(title)
        .split("\n")[0]
        .replace(/^.* is broken at | is broken$/, ""),
    ).toBe(link);
    expect(diagnosisOf(title)).toContain(`\nDefined at a.spec.ts:${run.lineOf("a.spec.ts", line!)}\n`);
  });

  test("an element that came and went, or came late, is no broken locator", () => {
    expect(diagnosisOf("toast")).toBe(
      `getByRole('alert') is not broken. It was there, with the text "Could not save", and then left`,
    );
    expect(diagnosisOf("late")).toMatch(
      /^getByRole\('button', \{ name: 'Pay now' \}\) is not broken\. It came late[^\n]*$/,
    );
  });

  test.for([
    ["closed menu", 'It is there, but hidden. To open it, use the button "Menu"'],
    ["hidden span", "Closest on the page: getByRole('button', { name: 'Buy' })"],
    ["hidden twin", "To pick one: getByTestId('plan').visible()"],
  ])("what is hidden gets true advice: %s", ([title, advice]) => {
    expect(diagnosisOf(title)).toContain(`\n${advice}\n`);
  });

  test("page.click is told that its first match is a hidden one", () => {
    expect(diagnosisOf("hidden namesake")).toMatch(/is broken[^]*The first match is a hidden one/);
  });

  test("the run ends with the links that failed an attempt before a retry passed", () => {
    const line = run.lineOf("a.spec.ts", '"Go" }');
    expect(run.stdout).toContain(
      `Flaky locators: 1\n  getByRole('button', { name: 'Go' }), a.spec.ts:${line}: 2 failed attempts\n    It has 2 matches, where one is needed\n`,
    );
  });

  test("steps and errors keep the user's line", () => {
    const line = run.lineOf("a.spec.ts", "used.click");
    const { errors, ...result } = run.test("twice written");
    expect(allSteps(result).find(({ title }) => title.startsWith("Click"))?.location?.line).toBe(line);
    expect(errors).toMatchObject([
      { location: { line }, message: expect.stringContaining("locator.click: Timeout 1500ms") },
    ]);
  });
});

test.for([
  ["_connection", "a test's calls"],
  ["_instrumentation", "a test's contexts"],
])("without Playwright's %s, a suite runs as before and gets one notice", async ([hook, missing]) => {
  const blind = `import { expect, test as base } from "@pomkit/locator-doctor";
const hiding = (it) => new Proxy(it, { get: (_, key) => (key === "${hook}" && /locator-doctor.dist/.test(new Error().stack.split("\\n")[2]) ? undefined : it[key]) });
const test = base.extend({ playwright: [({ playwright }, use) => use(hiding(playwright)), { scope: "worker" }] });
test("fails", ({ page }) => page.getByRole("button").click({ timeout: 100 }));
test("passes", async ({ page }) => { await page.setContent("<b>Hi</b>"); await expect(page.locator("b")).toHaveText("Hi"); });`;
  const run = await runPlaywright({ "a.spec.ts": blind });
  expect(run.tests.map(({ status, errors }) => [status, errors.length])).toEqual([
    ["failed", 1],
    ["passed", 0],
  ]);
  expect((run.stdout + run.stderr).match(/Locator diagnosis.* are off, because .*/g)).toEqual([
    expect.stringContaining(missing!),
  ]);
});
