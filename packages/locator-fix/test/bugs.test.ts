import { chownSync, statSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { after, before, button, configOf, head, project } from "./project";

const main = (html) => JSON.stringify(`<main><h1>Shed</h1><section>${html}</section></main>`);
/** The new release renames the button, and has a bug too unless `onclick` is given: it no longer goes away. */
const opening = (id, onclick = "") =>
  `await open(page, ${main(button(id, `Lend ${id}`))}, ${main(button(`${id}-button`, `Lend ${id}`, onclick))});`;
const testOf = (title, ...lines) => `test("${title}", async ({ page }) => {\n  ${lines.join("\n  ")}\n});\n`;
const link = (id) => `page.getByTestId("«${id}»‹${id}-button›")`;
const dead = (id) => `page.getByTestId("${id}")`;
/** The link is proven in one test, and checked in another that a dead link cannot fail. */
const withCheck = (id, ...check) =>
  testOf(`${id} shows`, opening(id), `await expect(${link(id)}).toBeEnabled();`) +
  testOf(id, opening(id), `await page.getByRole("button").click();`, ...check);

/** Each is mended with its link, and then fails on the bug. */
const exposed = {
  rake: testOf(
    "rake",
    opening("rake"),
    `await ${link("rake")}.click();`,
    `await expect(${link("rake")}).toBeHidden();`,
  ),
  hoe: withCheck("hoe", `await expect(${link("hoe")}).toHaveCount(0);`),
  axe: withCheck("axe", `await ${link("axe")}.waitFor({ state: "detached" });`),
  saw: withCheck("saw", `if (await ${link("saw")}.isVisible()) throw new Error("Still there");`),
  awl: withCheck("awl", `expect(await ${link("awl")}.count()).toBe(0);`),
  file: withCheck("file", `await expect(page.locator("section").filter({ hasNot: ${link("file")} })).toBeAttached();`),
  vice: withCheck("vice", `await expect(page.getByRole("alert").or(${link("vice")})).not.toBeVisible();`),
  pick: withCheck("pick", `await expect.soft(page.locator('[data-testid="«pick»‹pick-button›"]')).toBeHidden();`),
  adze: withCheck("adze", `await expect(${link("adze")}).toBeAbsent();`),
};

const label = (text) => main(`<button id="pay" onclick="document.title = 'Paid'">${text}</button>`);
const pays = (title, name, old, now, end = `await expect(page).toHaveTitle("Paid");`) =>
  testOf(
    title,
    `await open(page, ${label(old)}, ${label(now)});`,
    `await page.getByRole("button", { name: ${name} }).click();`,
    end,
  );

/** Each is listed with this reason, and no line of it changes. */
const refused = {
  key: ["notTheLocator", pays("key", '"Pay now"', "Pay now", "checkout.payButton")],
  constant: [
    "expectedValue",
    `const NAME = "Buy seeds";\n${pays("constant", "NAME", "Buy seeds", "Buy the seeds", `await expect(page.locator("#pay")).toHaveText(NAME);`)}`,
  ],
  ignored: [
    "ignored",
    testOf("ignored", opening("mop", "this.remove()"), `await ${dead("mop")}.click(); // pomkit-fix-ignore`),
  ],
  computed: [
    "computed",
    testOf(
      "computed",
      opening("pail"),
      `await ${dead("pail")}.click();`,
      `for (const id of ["pail"]) await expect(page.getByTestId(id)).toBeHidden();`,
    ),
  ],
  unreached: [
    "severalPlaces",
    testOf(
      "unreached",
      opening("hose"),
      `await ${dead("hose")}.click();`,
      `if (process.env.NEVER) await expect(${dead("hose")}).toBeHidden();`,
    ),
  ],
};

const tools = (id) =>
  main(`<ul>${["Rake", "Hoe", "Spade"].map((name) => `<li data-testid="${id}">${name}</li>`).join("")}</ul>`);
/** Each is mended, and passes. */
const mended = {
  handler:
    testOf("handler shows", opening("tip", "this.remove()"), `await expect(${link("tip")}).toBeEnabled();`) +
    testOf(
      "handler",
      opening("tip", "this.remove()"),
      `await page.addLocatorHandler(${link("tip")}, (it) => it.click());`,
      `await page.locator("h1").click();`,
    ),
  direct: testOf(
    "direct",
    opening("twine", "this.remove()"),
    `await page.click('[data-testid="«twine»‹twine-button›"]');`,
  ),
  part: testOf(
    "part",
    opening("cane", "this.remove()"),
    `await page.locator('section >> [data-testid="«cane»‹cane-button›"]').click();`,
  ),
  list: testOf(
    "list",
    `await open(page, ${tools("tool")}, ${tools("tool-row")});`,
    `await expect(page.getByTestId("«tool»‹tool-row›")).toHaveCount(3);`,
  ),
  copy: `${testOf("copy", opening("sieve", "this.remove()"), `await ${link("sieve")}.click();`)}const unused = (page) => ${dead("sieve")};\n`,
  sibling: `import { shears } from "../pages/shed";\n${testOf("sibling", opening("shears", "this.remove()"), "await shears(page).click();")}`,
  flaky: `import { appendFileSync, readFileSync } from "node:fs";
const isSecondRun = (name) => (appendFileSync(name, process.env.RELEASE ?? ""), readFileSync(name, "utf8") === "11");
test("flakes once", () => expect(isSecondRun("other.txt")).toBe(false));
${testOf("flakes once on its edit", opening("trowel", "this.remove()"), `await ${link("trowel")}.click();`, `expect(isSecondRun("own.txt")).toBe(false);`)}`,
};

const specs = {
  ...exposed,
  ...mended,
  ...Object.fromEntries(Object.entries(refused).map(([name, [, text]]) => [name, text])),
};
const sources = {
  ...Object.fromEntries(Object.entries(specs).map(([name, text]) => [`e2e/${name}.spec.ts`, head + text])),
  "pages/shed.ts": `export const shears = (page) => ${link("shears")};\n`,
};
const app = project(
  {
    ...Object.fromEntries(Object.entries(sources).map(([name, text]) => [name, before(text)])),
    "package.json": '{ "workspaces": ["e2e", "pages"] }',
    "e2e/playwright.config.js": configOf({
      maxFailures: 1,
      workers: 2,
      projects: [{ name: "wide" }, { name: "narrow" }],
    }),
  },
  "e2e",
);
const isRoot = process.getuid?.() === 0;
const shed = join(app.folder, "pages/shed.ts");
let owner: number;
let recorded: string;
let result: Awaited<ReturnType<typeof app.json>>;
beforeAll(async () => {
  if (isRoot) chownSync(shed, 1000, 1000);
  owner = statSync(shed).uid;
  const { stdout, exitCode } = await app.run(["record", "--project=wide"]);
  expect(exitCode, stdout).toBe(0);
  recorded = stdout;
  result = await app.json(["--write", "--likely", "--project=wide"], { RELEASE: "1" });
}, 1_500_000);

const leftIn = (name) => result.left.filter(({ file }) => file === `${name}.spec.ts`);

test.for(Object.keys(sources))("%s has just the lines changed that made a mended link", (name) => {
  expect(app.read(name), result.stderr).toBe(after(sources[name]));
});

test.for(Object.keys(exposed))("the check on the %s can fail again, and does", (name) => {
  expect(leftIn(name)).toMatchObject([{ reason: "notTheLocator", tests: [`wide › ${name}.spec.ts › ${name}`] }]);
});

test.for(Object.entries(refused))("%s is listed, and stays red", ([name, [reason]]) => {
  expect(leftIn(name)).toMatchObject([{ reason, tests: [`wide › ${name}.spec.ts › ${name}`] }]);
});

test("exactly those tests fail, whatever maxFailures says and whichever test flakes", () => {
  const after = Object.keys({ ...exposed, ...refused }).length;
  expect(result).toMatchObject({ exitCode: 1, passed: false, failed: { after } });
});

test("a text that looks like a bug is called so", () => {
  expect(leftIn("key")[0]?.message).toBe(`The page's text looks broken: "checkout.payButton".`);
});

test("a copy that no test reached is listed", () => {
  expect(leftIn("copy")).toMatchObject([
    { reason: "severalPlaces", line: 7, tests: [], suggestion: "getByTestId('sieve-button')" },
  ]);
});

test("a run of some projects names the others", () => {
  expect(result.partial).toEqual({ reason: "--project", projectsNotRun: ["narrow"] });
});

test("a file keeps its owner, and one outside the working folder is named from the project's root", () => {
  expect(statSync(shed).uid).toBe(owner);
  expect(result.diff).toContain("+++ b/pages/shed.ts\n");
});

test("record lists the links that never matched, and no check that has a twin", () => {
  expect(recorded).toMatch(
    /unable to fail: 2\n {2}pick\.spec\.ts:\d+ {2}locator\('\[data-testid="pick"\]'\)\n {2}vice\.spec\.ts:\d+ {2}getByRole\('alert'\)/,
  );
});
