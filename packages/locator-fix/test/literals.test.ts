/* eslint-disable @typescript-eslint/no-restricted-imports -- pure functions, which no user calls */
import { join } from "node:path";
import { readLocator } from "@pomkit/locator-data";
import { writeScratch } from "@pomkit/test-support";
import { expect, test } from "vitest";
import { propose } from "../src/plan/propose";
import { tsconfigNamedIn } from "../src/source/named-tsconfig";
import { Project } from "../src/source/project";
import { after, before } from "./project";

const RENAME = ["getByTestId('lend')", "getByTestId('lend-button')"];
const CSS = [`locator('[data-testid="lend"]')`, `locator('[data-testid="lend-button"]')`];
const NAME = ["getByRole('button', { name: 'Save' })", "getByRole('button', { name: 'Save order' })"];
const RESTYLE = ["locator('.save')", "getByRole('button', { name: 'Save' })"];

/**
 * Edits the link that `①`, `②` and `③` are the stack of, innermost first. `➊` is the call of a later step, and `④`
 * a call such as `page.click`.
 */
function edit(given, [code, to], { owner, selector }: { owner?: string; selector?: string } = {}) {
  const files: Record<string, string> = typeof given === "string" ? { "a.ts": given } : given;
  const plain = (text) => text.replace(/[①-④➊]/g, "");
  const folder = writeScratch(
    Object.fromEntries(Object.entries(files).map(([name, text]) => [name, plain(before(text))])),
  );
  const placesOf = (marks) =>
    Array.from(marks as string).flatMap((mark) =>
      Object.entries(files).flatMap(([name, text]) => {
        const [start, rest] = before(text).split(mark);
        const lines = plain(start).split("\n");
        return rest === undefined
          ? []
          : { file: join(folder, name), line: lines.length, column: Number(lines.at(-1).length) + 1 };
      }),
    );
  const isDirect = placesOf("④").length > 0;
  selector ??= /^locator\('(.*?)'\)/.exec(code)?.[1];
  const origins = [
    { stack: placesOf("④①②③"), selector, isDirect },
    ...placesOf("➊").map((place) => ({ stack: [place] })),
  ];
  const project = new Project(folder, tsconfigNamedIn(join(folder, "playwright.config.ts")));
  const link = { owner, path: code, locator: readLocator(code), above: [], page: "", origins };
  const { mend, refusal } = propose(link, readLocator(to), { project, checkUnchanged: () => undefined });
  const expected = Object.fromEntries(Object.entries(files).map(([name, text]) => [name, plain(after(text))]));
  const actual = Object.fromEntries(Object.entries(files).map(([name, text]) => [name, plain(before(text))]));
  if (!refusal) actual[mend.file.path.slice(folder.length + 1)] = mend.file.textWith([mend.rewrite]);
  return { actual, expected, reason: refusal?.reason };
}

const L = "«lend»‹lend-button›";
const byId = "const byId = (page, id) => page.①getByTestId(id);";

const edited: Record<string, Parameters<typeof edit>> = {
  "a literal that is also written elsewhere": [
    `const a = page.getByTestId("lend");\nconst b = page.①getByTestId("${L}");`,
    RENAME,
  ],
  "the second of two on one line": [`f(page.getByTestId("lend"), page.①getByTestId("${L}"));`, RENAME],
  "a getter": [`class A { get b() { return this.page.①getByTestId('${L}'); } }`, RENAME],
  "a constant, and not one that it shadows": [
    `const ID = "lend";\nfunction f() { const ID = "${L}"; page.①getByTestId(ID); }`,
    RENAME,
  ],
  "a variable that is given a value once": [
    `let id;\nbeforeEach(() => { id = "${L}"; });\npage.①getByTestId(id);`,
    RENAME,
  ],
  "an enum": [`enum Id { Lend = "${L}", Other = "lend" }\npage.①getByTestId(Id.Lend);`, RENAME],
  "a frozen object, in another file": [
    {
      "ids.ts": `export const IDS = Object.freeze({ shed: { lend: '${L}' } } as const);`,
      "a.ts": `import { IDS as ids } from "./ids.js";\npage.①getByTestId(ids.shed.lend);`,
    },
    RENAME,
  ],
  "a destructured constant, through an index file": [
    {
      "ids/shed.ts": `export default { lend: "${L}" };`,
      "ids/index.ts": `export { default as shed } from "./shed";`,
      "a.ts": `import * as all from "./ids";\nconst { lend } = all.shed;\npage.①getByTestId(lend);`,
    },
    RENAME,
  ],
  "a JSON file": [
    {
      "ids.json": `{\n  "lend": "${L}"\n}\n`,
      "a.ts": `import ids from "./ids.json" with { type: "json" };\npage.①getByTestId(ids.lend);`,
    },
    RENAME,
  ],
  CommonJS: [
    {
      "ids.cjs": `module.exports = { lend: "${L}" };`,
      "a.cjs": `const { lend } = require("./ids.cjs");\npage.①getByTestId(lend);`,
    },
    RENAME,
  ],
  "an import by tsconfig's paths": [
    {
      "tsconfig.json": `{ /* Aliases */ "compilerOptions": { "paths": { "@ids/*": ["./x/*"] } } }`,
      "x/shed.ts": `export const LEND = "${L}";`,
      "a.ts": `import { LEND } from "@ids/shed";\npage.①getByTestId(LEND);`,
    },
    RENAME,
  ],
  "a field of a parent class": [
    `class A { protected ids = { lend: "${L}" }; }\nclass B extends A { f() { this.page.①getByTestId(this.ids.lend); } }`,
    RENAME,
  ],
  "a static field, and one set in the constructor": [
    `class A { static ID = "${L}"; #id; constructor() { this.#id = A.ID; } f() { page.①getByTestId(this.#id); } }`,
    RENAME,
  ],
  "a helper's argument": [`${byId}\nbyId(page, "lend");\n②byId(page, "${L}");`, RENAME],
  "a helper in a helper": [
    `${byId}\nfunction button({ id }) { return ②byId(page, id); }\n③button({ id: "${L}" });`,
    RENAME,
  ],
  "a helper that has awaited": [`async function f(id) { await x; page.①getByTestId(id); }\n②await f("${L}");`, RENAME],
  "a parameter's default": [`function f(id = "${L}") { page.①getByTestId(id); }\n②f();`, RENAME],
  "a constructor's argument": [
    `class A { constructor(id) { this.a = page.①getByTestId(id); } }\n②new A("${L}");`,
    RENAME,
  ],
  "a key that a helper is given": [
    `const IDS = { a: "${L}", b: "lend" };\nconst f = (key) => page.①getByTestId(IDS[key]);\n②f("a");`,
    RENAME,
  ],
  "the branch that was taken": [`page.①getByTestId(isPhone ? "menu" : "${L}");`, RENAME],
  "a template's argument": ['const f = (id) => page.①locator(`[data-testid="${id}"]`);\n' + `②f("${L}");`, CSS],
  "a template's fixed part, beside data": [
    "for (const id of ids) page.①getByTestId(`«row»‹line›-${id}`);",
    ["getByTestId('row-7')", "getByTestId('line-7')"],
  ],
  "a function that returns a selector": [
    "const css = (id) => '[data-testid=\"' + id + '\"]';\n" + `page.①locator(css("${L}"));`,
    CSS,
  ],
  "util.format's pattern": [
    `const ROW = "«.row»‹.line›[data-n='%d']";\npage.①locator(util.format(ROW, n));`,
    [`locator('.row[data-n=\\'7\\']')`, `locator('.line[data-n=\\'7\\']')`],
    { selector: ".row[data-n='7']" },
  ],
  "util.format's argument": [`page.①locator(format('[data-testid="%s"]', "${L}"));`, CSS],
  "a name in shorthand": [`const f = (name) => page.①getByRole("button", { name });\n②f("«Save»‹Save order›");`, NAME],
  "options in a constant": [
    `const options = { name: "«Save»‹Save order›" };\npage.①getByRole("button", options);`,
    NAME,
  ],
  "a constant that is a title too": [
    `const NAME = "«Save»‹Save order›";\ntest(NAME, () => page.①getByRole("button", { name: NAME }));`,
    NAME,
  ],
  "a filter on another line": [
    `const rows = page.①getByRole("row");\nconst tea = rows.➊filter({ hasText: "«Tea»‹Green tea›" });`,
    ["getByRole('row').filter({ hasText: 'Tea' })", "getByRole('row').filter({ hasText: 'Green tea' })"],
  ],
  "a link that has a hidden check": [
    `page.①getByTestId("lend")«»‹.visible()›.click();`,
    [RENAME[0], `${RENAME[0]}.visible()`],
  ],
  "a link that asks for visible matches": [
    `page.①getByTestId("${L}").visible();`,
    RENAME.map((code) => `${code}.filter({ visible: true })`),
  ],
  "one part of a selector": [
    `page.①locator("form >> «.save»‹.store›");`,
    ["locator('.save')", "locator('.store')"],
    { selector: "form >> .save" },
  ],
  "a constant that no selector can mend": [
    `const SAVE = ".save";\npage.①«locator(SAVE)»‹getByRole("button", { name: "Save" })›;`,
    RESTYLE,
  ],
  "page.click": [`await page.④click('[data-testid="${L}"]');`, CSS],
  "page.fill with a constant": [
    `const S = { lend: '[data-testid="${L}"]' };\nawait page.④fill(S.lend, "x");\nawait page.waitForSelector(S.lend);`,
    CSS,
  ],
  "page.click that needs a role": [
    `await page.④«click(".save", »‹getByRole("button", { name: "Save" }).click(›{ force: true });`,
    RESTYLE,
  ],
  "waitForSelector that needs a role": [
    `await page.④«waitForSelector(".save"»‹getByRole("button", { name: "Save" }).waitFor(›);`,
    RESTYLE,
  ],
  "a plain Locator into a chain": [
    `page.①«getByTestId("lend")»‹getByRole("dialog").getByText("Lend")›.click();`,
    [RENAME[0], "getByRole('dialog').getByText('Lend')"],
  ],
  "an import by the paths of a tsconfig that is referred to": [
    {
      "tsconfig.json": `{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }`,
      "tsconfig.app.json": `{ "compilerOptions": { "paths": { "@ids/*": ["./x/*"] } } }`,
      "x/shed.ts": `export const LEND = "${L}";`,
      "a.ts": `import { LEND } from "@ids/shed";\npage.①getByTestId(LEND);`,
    },
    RENAME,
  ],
  ...Object.fromEntries(
    ['"./e2e/paths.json"', 'path.join(__dirname, "e2e", "paths.json")'].map((tsconfig) => [
      `an import by the paths of the tsconfig that Playwright's configuration gives as ${tsconfig}`,
      [
        {
          "playwright.config.ts": `export default defineConfig({ tsconfig: ${tsconfig} });`,
          "e2e/paths.json": `{ "compilerOptions": { "paths": { "@ids/*": ["../x/*"] } } }`,
          "x/shed.ts": `export const LEND = "${L}";`,
          "a.ts": `import { LEND } from "@ids/shed";\npage.①getByTestId(LEND);`,
        },
        RENAME,
      ],
    ]),
  ),
  "a path with a constant": [`const ID = "${L}";\nadd("lend").①getByTestId(ID);`, RENAME, { owner: "Shed" }],
  "text that would leave a template": [
    "page.①getByText(`«Hi»‹\\`Hi\\${x}› ${name}`);",
    ["getByText('Hi Ada')", "getByText('`Hi${x} Ada')"],
  ],
};

test.for(Object.entries(edited))("it edits %s, and nothing else", ([, args]) => {
  const { actual, expected, reason } = edit(...args);
  expect({ reason, files: actual }).toEqual({ reason: undefined, files: expected });
});

const save = `const NAME = "Save";\npage.①getByRole("button", { name: NAME });`;
const refused: [string, string, ...Parameters<typeof edit>][] = [
  ["expectedValue", "a constant that is an expected value", `${save}\nexpect(button).toHaveText(NAME);`, NAME],
  [
    "expectedValue",
    "a constant that is compared",
    `${save}\nexpect((await button.textContent()) === NAME).toBe(true);`,
    NAME,
  ],
  ["expectedValue", "a constant that is typed", `${save}\nfield.fill(\`\${NAME}!\`);`, NAME],
  [
    "expectedValue",
    "a constant that a helper types",
    `${save}\nclass A { enter({ text }) { this.field.fill(text); } }\na.enter({ text: NAME });`,
    NAME,
  ],
  [
    "expectedValue",
    "a constant that is sent to the server",
    `${save}\nrequest.post("/a", { data: { name: NAME } });`,
    NAME,
  ],
  [
    "expectedValue",
    "a constant that another file expects under another name",
    {
      "a.ts": `export ${save}`,
      "b.ts": `import { NAME as N } from "./a";\nconst all = { n: N };\nexpect(x).toBe(all.n);`,
    },
    NAME,
  ],
  [
    "expectedValue",
    "an argument that its helper also types",
    `function f(name) { field.fill(name); page.①getByRole("button", { name }); }\n②f("Save");`,
    NAME,
  ],
  ["ignored", "a comment on the line", `page.①getByTestId("lend"); // pomkit-fix-ignore`, RENAME],
  [
    "ignored",
    "a comment above a long statement",
    `// pomkit-fix-ignore: the app is wrong\nawait page\n  .①getByTestId("lend");`,
    RENAME,
  ],
  [
    "ignored",
    "a comment above a constant",
    `// pomkit-fix-ignore\nconst ID = "lend";\n\npage.①getByTestId(ID);`,
    RENAME,
  ],
  ["computed", "a value from outside", `page.①getByTestId(process.env.ID);`, RENAME],
  ["computed", "a loop's data", `for (const id of ["lend"]) page.①getByTestId(id);`, RENAME],
  ["computed", "a variable that changes", `let id = "lend";\nid = next(id);\npage.①getByTestId(id);`, RENAME],
  ["computed", "a parameter whose caller is not on the stack", `${byId}\nbyId(page, "lend");`, RENAME],
  [
    "computed",
    "a change of the data beside a fixed part",
    "page.①getByText(`Delete ${name} now`);",
    ["getByText('Delete Tea now')", "getByText('Delete Teapot now')"],
  ],
  ["computed", "two literals that could each be the one", `page.①getByTestId(isPhone ? "lend" : "lend");`, RENAME],
  [
    "computed",
    "another kind of link for a helper's argument",
    `const f = (css) => page.①locator(css);\n②f(".save");`,
    RESTYLE,
  ],
  ["computed", "constants that refer to one another", `const a = b, b = a;\npage.①getByTestId(a);`, RENAME],
  ["outsideProject", "an installed package", { "node_modules/pages/index.js": `page.①getByTestId("lend");` }, RENAME],
  ["cannotExpress", "a portal for a plain Locator", `page.①getByTestId("lend");`, [RENAME[0], `${RENAME[0]}.portal()`]],
  [
    "cannotExpress",
    "a chain for a path",
    `add("a").①getByTestId("lend");`,
    [RENAME[0], `locator('nav').${RENAME[1]}`],
    { owner: "Shed" },
  ],
  ["cannotExpress", "a secret", `page.①getByTestId("lend");`, [RENAME[0], "getByText('[redacted]')"]],
];

test.for(refused)("it gives the reason %s for %s", ([reason, , ...args]) => {
  expect(edit(...args).reason).toBe(reason);
});

test("a comment at the end of one line does not bind the next", () => {
  expect(edit(`f(); // pomkit-fix-ignore\npage.①getByTestId("lend");`, RENAME).reason).toBeUndefined();
});
