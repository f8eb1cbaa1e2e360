import { diagnose } from "@pomkit/locator-doctor";
import { runPlaywright, serve, sharedPageTest, type PlaywrightRun } from "@pomkit/test-support";
import { beforeAll, expect, test } from "vitest";

const save = `await page.getByRole("button", { name: "Save" }).click();`;
const saved = `await expect(page.locator("output")).toHaveText("Saved", soon);`;
const asks = `<button onclick="d.showModal()">Save</button><dialog id=d aria-label="Overwrite?"><button>Save anyway</button></dialog><output></output>`;

/** The page, the test's steps, and how the diagnosis starts. */
const CASES: Record<string, [string, string, string]> = {
  "an uncaught error": [
    `<a href=/help>Help</a><script>undefined.title</script>`,
    `await page.getByRole("button", { name: "Order" }).click(soon);`,
    "The page threw an uncaught error: TypeError: Cannot read properties of undefined (reading 'title')",
  ],
  "a harmless error beside a rename": [
    `<button>Order now</button><script>undefined.title</script>`,
    `await page.getByRole("button", { name: "Order", exact: true }).click(soon);`,
    "getByRole('button', { name: 'Order', exact: true }) is broken\nClosest on the page",
  ],
  "a status of 503": [
    `<a href=/>Order again</a>`,
    `await page.getByRole("button", { name: "Order" }).click(soon);`,
    "https://shop.test/cart answered with the status 503",
  ],
  "a redirect": [
    `<button>Order a login</button><script>history.replaceState(null, "", "/login")</script>`,
    `await page.waitForURL("**/login"); await page.getByText("Order", { exact: true }).click(soon);`,
    "The test went to https://shop.test/cart, and was sent on to https://shop.test/login",
  ],
  "a dialog that the test does not know": [asks, save + saved, 'The dialog "Overwrite?" is open'],
  "a dialog, where the test fails on no locator": [
    asks,
    `${save} expect(1).toBe(2);`,
    'The dialog "Overwrite?" is open',
  ],
  "a dialog that the test has used": [
    asks,
    `${save} await page.getByRole("dialog").getByRole("button").click(); ${saved}`,
    "locator('output') is not broken",
  ],
  "the first of several matches": [
    `<button>Preview</button><button onclick="document.querySelector('output').value='Saved'">Save</button><output></output>`,
    `await page.click("button"); ${saved}`,
    `page.click('button') has 2 matches, and took the first: "Preview"`,
  ],
  "a toast under a new id": [
    `<button onclick="x.innerHTML='<p role=status data-testid=flash>Done</p>'; setTimeout(() => x.innerHTML = '', 50)">Save</button><div id=x></div>`,
    `${save} await expect(page.getByTestId("toast")).toBeVisible(soon);`,
    `A notice came and went, with the text "Done". It was getByTestId('flash')`,
  ],
  "a closed menu": [
    `<button aria-haspopup=menu onclick="throw new Error('pressed')">More</button><a href=/>Home</a><a href=/>Help</a>`,
    `await page.getByRole("button", { name: "Export" }).click(soon);`,
    `getByRole('button', { name: 'Export' }) is broken\nNothing similar on the page\nIt may be behind the button "More", which is closed`,
  ],
  "a call inside expect.poll": [
    `<p data-testid=total-sum>3</p>`,
    `await expect.poll(() => page.getByTestId("total").textContent(), soon).toBe("3");`,
    "getByTestId('total') is broken\nClosest on the page: getByTestId('total-sum')",
  ],
};

const tests = Object.entries(CASES).map(
  ([title, [html, steps]]) => `test.fail(${JSON.stringify(title)}, async ({ page }) => {
  const status = ${/\d{3}/.exec(title)?.[0] ?? 200};
  await page.route("**", (route) => route.fulfill({ status, contentType: "text/html", body: ${JSON.stringify(html)} }));
  await page.goto("https://shop.test/cart");
  ${steps}
});`,
);

let run: PlaywrightRun;
beforeAll(async () => {
  const start = `import { expect, test } from "@pomkit/locator-doctor";\nconst soon = { timeout: 500 };\n`;
  run = await runPlaywright({ "a.spec.ts": start + tests.join("\n") });
}, 300_000);

const diagnosisOf = (title) => run.test(title).attachments.find(({ name }) => name === "locator diagnosis")?.text ?? "";

test.for(Object.entries(CASES))("the diagnosis of %s starts with what is wrong", ([title, [, , start]]) => {
  const diagnosis = diagnosisOf(title);
  expect(diagnosis.slice(0, start.length)).toBe(start);
  expect(diagnosis.includes("Closest")).toBe(start.includes("Closest"));
});

test("its first lines are an annotation, which the HTML report shows at the top", () => {
  expect(run.test("a status of 503").annotations).toContainEqual({
    type: "locator diagnosis",
    description:
      "https://shop.test/cart answered with the status 503. getByRole('button', { name: 'Order' }) cannot be reached",
  });
});

sharedPageTest("a cause is data on the diagnosis", async ({ page, onTestFinished }) => {
  const server = await serve({
    "/gone": (_, response) => response.writeHead(404, { "content-type": "text/html" }).end("<a href=/>Pay later</a>"),
    "/broken": "<script>throw new Error('No cart')</script>",
    "/asks": "<dialog id=d aria-label=Cookies><button>Allow</button></dialog><script>d.showModal()</script>",
  });
  onTestFinished(server.close);
  const causeOn = async (path) => {
    await page.goto(`${server.origin}${path}`);
    const { cause, suggestions, removed } = await diagnose(page.getByRole("button", { name: "Pay" }));
    expect([suggestions, removed]).toEqual([[], false]);
    return cause;
  };
  expect(await causeOn("/gone")).toMatchObject({ kind: "status", status: 404, url: `${server.origin}/gone` });
  expect(await causeOn("/broken")).toMatchObject({ kind: "pageError", error: "Error: No cart" });
  expect(await causeOn("/asks")).toMatchObject({ kind: "dialog", name: "Cookies" });
  await page.goto("about:blank");
});
