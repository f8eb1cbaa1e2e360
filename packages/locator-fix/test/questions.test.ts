import { execFileSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { launchOptions } from "@pomkit/test-support/chromium";
import { beforeAll, expect, test } from "vitest";
import { configOf, project } from "./project";

const acts = `onclick="press(this)"`;
const done = `await expect(page.locator("output")).toHaveText("done");`;
const scene = (html, old, now, ...lines) => ({ pages: [html(old), html(now)], body: lines.join("\n  ") });
const relabelled = (old, now) =>
  scene(
    (name) => `<button class=action ${acts}>${name}</button> <button>Back</button>`,
    old,
    now,
    `await page.getByRole("button", { name: "${old}" }).click();`,
    done,
  );
/** The test id changes too, and is all that the test goes by. */
const behindNewId = (html, old, now) =>
  scene(
    ([id, part]) => html(`data-testid=${id} ${acts}`, part),
    ["act", old],
    ["act-now", now],
    `await page.getByTestId("act").click();`,
    done,
  );

/** A user would notice each of these. */
const noticeable = {
  target: relabelled("Deploy to staging", "Deploy to production"),
  sign: relabelled("Refund 15.00", "Refund -15.00"),
  word: behindNewId((marks, name) => `<button ${marks}>${name}</button>`, "Konto sperren", "Konto löschen"),
  row: behindNewId(
    (marks, name) => `<table><tr><td>${name}<td><button>Edit</button> <button ${marks}>Delete</button></table>`,
    "Ada",
    "Bob",
  ),
  role: behindNewId((marks, tag) => `<${tag} ${marks}>Go to checkout</${tag}>`, "button", "div"),
  state: behindNewId((marks, state) => `<button ${marks} aria-pressed=${state}>Mute</button>`, "false", "true"),
  type: behindNewId((marks, type) => `<button ${marks} type=${type}>Apply</button>`, "submit", "reset"),
  href: behindNewId((marks, href) => `<a ${marks} href=#${href}>Policy</a>`, "privacy", "cookies"),
  handle: scene(
    (name) => `<button id=wipe ${acts}>${name}</button>`,
    "Wipe the cache",
    "Wipe the disk",
    `await page.getByText("Wipe the cache").evaluate((it) => it.click());`,
  ),
  presence: scene(
    (id) => `<section data-testid=${id}><h2>Team</h2><p>Four members</p></section>`,
    "viewer-dashboard",
    "admin-dashboard",
    `await expect(page.getByTestId("viewer-dashboard")).toBeVisible();`,
  ),
  total: scene(
    ([total, title]) => `<p id=sum>Total: ${total} EUR</p><h2>${title}</h2><input type=password aria-label=PIN>`,
    [42, "Upload complete"],
    [43, "Upload failed"],
    `await page.getByLabel("PIN").fill("walrus" + "tusk");`,
    `await expect(page.getByText("Total: 42 EUR")).toBeVisible();`,
    `await expect(page.getByRole("heading", { name: "Upload complete" })).toBeVisible();`,
  ),
};
const bugs = {
  key: relabelled("Print labels", "printLabels"),
  opener: scene(
    (html) => `<section aria-label=Loan>${html}</section>`,
    `<button ${acts}>Renew</button> <button>Return</button>`,
    `<button ${acts} aria-label="More actions" aria-haspopup=menu aria-expanded=false>⋮</button>`,
    `await page.getByRole("button", { name: "Renew" }).click();`,
  ),
};
const markup = behindNewId((marks) => `<button ${marks}>Create shelf</button>`, "", "");
const scenes = { ...noticeable, ...bugs, markup };

const pagesOf = (release) =>
  `{\n${Object.entries(scenes)
    .map(([name, { pages }]) => `"${name}": ${JSON.stringify(pages[release])}`)
    .join(",\n")}\n}\n`;
const spec = `import { appendFileSync, readFileSync } from "node:fs";
import { expect, test } from "pomkit";
async function open(page, name, html = JSON.parse(readFileSync("app.json", "utf8"))[name]) {
  const script = "<script>const press = () => note().then(() => (document.querySelector('output').value = 'done'))</script>";
  await page.exposeFunction("note", () => appendFileSync("pressed.txt", name + "\\n"));
  await page.route("**/*", (route) => route.fulfill({ contentType: "text/html; charset=utf-8", body: "<main><h1>Library</h1>" + html + "<output></output></main>" + script }));
  await page.goto("http://localhost/" + name);
}
${Object.entries(scenes)
  .map(([name, { body }]) => `test("${name}", async ({ page }) => {\n  await open(page, "${name}");\n  ${body}\n});`)
  .join("\n")}
// The first of these is not the one that is recorded.
for (const user of ["Bob", "Ada"])
  test("greets " + user, async ({ page }) => {
    const id = readFileSync("app.json", "utf8").includes("act-now") ? "greeting-text" : "greeting";
    await open(page, "greeting", "<p id=" + id + ">Hello " + user + "</p>");
    await expect(page.locator("#greeting")).toContainText("Hello");
  });
`;

const app = project({
  "playwright.config.js": configOf({ use: { launchOptions: launchOptions(), actionTimeout: 1500 } }),
  "package.json": '{ "type": "module" }',
  "a.spec.ts": spec,
  "app.json": pagesOf(0),
  ".gitignore": "pressed.txt\ntest-results\n",
});
const git = (...args) =>
  execFileSync("git", ["-c", "user.name=a", "-c", "user.email=a@example.com", ...args], {
    cwd: app.folder,
    encoding: "utf8",
  });
const write = (name, text) => writeFileSync(join(app.folder, name), text);
const SLOW = { timeout: 600_000 };

let result: Awaited<ReturnType<typeof app.json>>;
const questionsOf = (name, { questions } = result) =>
  questions.filter(({ tests }) => tests.includes(`a.spec.ts › ${name}`));
beforeAll(async () => {
  expect((await app.run(["record", "--grep-invert=Bob"])).exitCode).toBe(0);
  git("init", "-q");
  git("add", ".");
  git("commit", "-qm", "Before");
  write("app.json", pagesOf(1));
  write("pressed.txt", "");
  result = await app.json(["--write"]);
}, 900_000);

test("only changes of markup are edited, and nothing else is pressed but a menu's opener", () => {
  expect(
    result.edits.map(({ tests, confidence }) => [tests.join(), confidence]),
    result.stderr,
  ).toEqual([
    ["a.spec.ts › markup", "sure"],
    ["a.spec.ts › greets Bob,a.spec.ts › greets Ada", "sure"],
  ]);
  expect(new Set(app.read("pressed.txt").trim().split("\n"))).toEqual(new Set(["markup", "opener"]));
  expect(result.failed.after).toBe(Object.keys({ ...noticeable, ...bugs }).length);
});

test.for(Object.keys(noticeable))("the change of %s is a question, and is left as notSure", (name) => {
  const [question] = questionsOf(name);
  expect(question?.choices[0]?.diff).toMatch(/^--- a\/a\.spec\.ts/);
  expect(result.left).toContainEqual(expect.objectContaining({ line: question?.line, reason: "notSure" }));
});

test("a question says what was, what is, and why it is asked", () => {
  expect(questionsOf("target")).toMatchObject([
    {
      was: 'button "Deploy to staging"',
      why: 'Its name changed: "staging" is now "production".',
      choices: [
        { locator: "getByRole('button', { name: 'Deploy to production' })", now: 'button "Deploy to production"' },
      ],
    },
  ]);
});

test("a run goes on past a question in an assertion, and its snapshot has no field's value", () => {
  const questions = questionsOf("total");
  expect(questions).toHaveLength(2);
  expect(app.read(questions[0]!.snapshot!)).toMatch(/heading "Upload failed"[^]*textbox "PIN"/);
  expect(app.read(questions[0]!.snapshot!) + app.read(".pomkit-fix/last-run.json")).not.toContain("walrus");
});

test("a broken text gets no question, and a menu's opener is no choice for what it may hold", () => {
  expect([questionsOf("key"), questionsOf("opener").flatMap(({ choices }) => choices)]).toEqual([[], []]);
});

test("what it keeps for the answers is outside version control", () => {
  expect(existsSync(join(app.folder, ".pomkit-fix"))).toBe(true);
  expect(git("status", "--porcelain", "--", ":!locator-memory")).toBe(" M a.spec.ts\n M app.json\n");
});

test(
  "an answer runs its own test alone, and the output has the bugs, the questions and the edit in that order",
  SLOW,
  async () => {
    const { stdout, stderr, exitCode } = await app.run(["--write", "--accept", questionsOf("target")[0]!.id]);
    expect([exitCode, stderr.match(/^ {2}[✓✗].*/gm)]).toEqual([1, ["  ✓ 1/1 a.spec.ts › target"]]);
    const { id } = questionsOf("sign")[0]!;
    const parts = [
      "^Not edited:\n.*\n +Probably a bug",
      `Question ${id}:`,
      `To accept: npx --no -- pomkit-fix --write --accept ${id}\n`,
      "Accepted:",
      "\n--- a/a.spec.ts",
      "Made 1 edit.*To answer: .*\n$",
    ];
    expect(stdout).toMatch(new RegExp(parts.join("[^]*")));
  },
);

test("an id that has been answered is outdated", async () => {
  const { stderr, exitCode } = await app.run(["--write", "--accept", questionsOf("target")[0]!.id]);
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining("unknown or outdated")]);
});

test("--since accepts the words that the application's diff changed, and names their line", SLOW, async () => {
  // By now the refund's sign is in the commit that is compared with.
  write("app.json", pagesOf(0).replace("Refund 15", "Refund -15"));
  git("commit", "-qam", "Refund");
  write("app.json", pagesOf(1));
  const { edits, questions } = await app.json(["--since", "HEAD", "--grep", "sign|word|state"]);
  expect(edits).toMatchObject([{ tests: ["a.spec.ts › word"], answer: { by: "since", evidence: "app.json:4" } }]);
  expect(questions.flatMap(({ tests }) => tests)).toEqual(["a.spec.ts › sign", "a.spec.ts › state"]);
  expect(await app.run(["--since", "nowhere"])).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining('"nowhere"'),
  });
});
