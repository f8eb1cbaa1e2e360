import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { after, before, project } from "./project";

const HOSTILE = "Quote it \"'`); process.exit(3); \\";

const html = `
  <form aria-label="Customer log in"><button data-ok>Send the details</button><a href="#" data-ok>Reset your password</a></form>
  <button data-ok>Print the invoice</button> <button data-ok>Export the report</button>
  <button data-ok>Archive the ticket</button> <button data-ok>Invite a colleague</button>
  <button data-ok>Upload a picture</button> <button data-ok>Renew the licence</button>
  <button data-ok>Duplicate the board</button> <button data-ok>Rotate the secret</button>
  <button data-ok>Translate the manual</button> <button data-ok>Water the plants</button>
  <button data-ok aria-label="Bold">B</button> <button data-ok aria-label="Italic">I</button>
  <button data-ok aria-label="Underline">U</button> <button data-ok aria-label="Strikethrough">S</button>
  <span data-ok id="grand-total"></span> <span data-ok id="shipping-cost-box"></span>
  <nav aria-label="Chapter list"><a href="#" data-ok>Tea</a><a href="#">Rice</a></nav>
  <button data-ok>${HOSTILE}</button>`;

/** Each file as it is, with `«old»‹new›` where it must change. */
const sources = {
  "add.ts": `import { PageObject } from "pomkit";

export class Login extends PageObject<string> {
  constructor(page) { super(page, "http://localhost", "/"); }
  protected defineLocators() {
    this.add("form").getByRole("form", { name: «"Customer login"»‹"Customer log in"› }).describe("The form");
    this.add("form.send").getByRole("button", { name: «"Send details"»‹"Send the details"› }); // Stays "Send details".
    this.add("bold").«getByTitle("Bold")»‹getByRole("button", { name: "Bold" })›;
  }
}
export default (page) => ["form.send", "bold"].map((path) => new Login(page).getNestedLocator(path));
`,
  "module.ts": `\ufeffimport { createRegistryWithAccessors, defineLocators } from 'pomkit'\r
\r
const locators = defineLocators({\r
\tprint: (l) =>\r
\t\tl.getByRole('button', {\r
\t\t\t// Größe\r
\t\t\tname: «'Print invoice'»‹'Print the invoice'›,\r
\t\t}),\r
\ttotal: (l) => l.getById(«'total'»‹'grand-total'›),\r
})\r
export default (page) => {\r
\tconst { registry, add } = createRegistryWithAccessors<any>(page)\r
\tregistry.addAll(locators)\r
\tconst seed = registry.createReusable.getByRole('button', { name: «'Water plants'»‹'Water the plants'› })\r
\tadd('water', { reuse: seed })\r
\treturn ['print', 'total', 'water'].map((path) => registry.getLocator(path))\r
}`,
  "schema.ts": `import { createRegistryWithAccessors, GetByMethod } from "pomkit";

const archive = { role: "button", roleOptions: { name: «"Archive ticket"»‹"Archive the ticket"› }, locatorMethod: GetByMethod.role } as const;
export default (page) => {
  const { registry } = createRegistryWithAccessors<any>(page);
  registry.addSchema("export", { role: "button", roleOptions: { name: «"Export report"»‹"Export the report"› }, locatorMethod: GetByMethod.role });
  registry.addSchema("archive", archive);
  registry.addSchema("italic", {
    «title: "Italic"»‹role: "button"›,
    locatorMethod: GetByMethod.«title»‹role,
    roleOptions: { name: "Italic" }›,
  });
  return ["export", "archive", "italic"].map((path) => registry.getLocator(path));
};
`,
  "components.ts": `import { $, «$getByTitle»‹$getByRole› } from "pomkit";

const body = $("body").with({ underline: «$getByTitle("Underline")»‹$getByRole("button", { name: "Underline" })› });
const invite = $("body").$getByRole("button", { name: «"Invite colleague"»‹"Invite a colleague"› });
export default (page) => [body.on(page).underline.locator, invite.on(page).locator];
`,
  "plain.js": `export class Reader {
  constructor(page) {
    this.chapters = page
      .getByRole('navigation', { name: «'Chapters list'»‹'Chapter list'› })
      .getByRole('link');
    this.strike = page.«getByTitle('Strikethrough')»‹getByRole('button', { name: 'Strikethrough' })›;
    this.shipping = page.locator(«"#shipping-cost"»‹"#shipping-cost-box"›);
  }
  chapter(name) { return this.chapters.filter({ hasText: name }); }
}
export default (page) => { const reader = new Reader(page); return [reader.chapter("Tea"), reader.strike, reader.shipping]; };
`,
  "saved.cjs": `module.exports = (page) => [
  page.getByRole(\`button\`, { name: «\`Upload picture\`»‹"Upload a picture"› }),
  page.getByRole("button", { name: «"Quote it exit process 3"»‹${JSON.stringify(HOSTILE)}› }),
];
`,
};
const legacy = (name) =>
  Buffer.from(`// Gr\xf6\xdfe\nexport default (page) => [page.getByRole("button", { name: "${name}" })];\n`, "latin1");

const names = [...Object.keys(sources), "legacy.ts"];
const spec = `import { expect, test } from "pomkit";
${names.map((name, index) => `import file${index} from "./${name}";`).join("\n")}
const check = (locatorsOn) => async ({ page }) => {
  await page.setContent(${JSON.stringify(html)});
  for (const locator of locatorsOn(page)) await expect.soft(locator).toHaveAttribute("data-ok");
};
${names.map((name, index) => `test("${name}", check(file${index}));`).join("\n")}
`;

const app = project({
  ...Object.fromEntries(Object.entries(sources).map(([name, text]) => [name, before(text)])),
  "legacy.ts": legacy("Renew licence"),
  "a.spec.ts": spec,
});
let result: Awaited<ReturnType<typeof app.json>>;
beforeAll(async () => {
  result = await app.json(["--write", "--likely"]);
}, 900_000);

test("one pass mends every link, a parent and its child together, and the tests pass", () => {
  expect(result).toMatchObject({ left: [], passed: true, exitCode: 0, failed: { before: names.length, after: 0 } });
  expect(result.stderr.match(/Running .* again/g)).toHaveLength(1);
});

test.for(Object.entries(sources))("%s has the broken links changed, and every other byte kept", ([name, text]) => {
  expect(app.read(name)).toBe(after(text));
});

test("a file in a legacy code page stays in it", () => {
  expect(readFileSync(join(app.folder, "legacy.ts"))).toEqual(legacy("Renew the licence"));
});

test("the data names each edit's file, line, codes and tests", () => {
  expect(result.edits).toContainEqual({
    file: "add.ts",
    line: 7,
    path: "form.send",
    from: "getByRole('button', { name: 'Send details' })",
    to: "getByRole('button', { name: 'Send the details' })",
    confidence: "likely",
    answer: { by: "likely", question: expect.any(String) },
    written: true,
    tests: ["a.spec.ts › add.ts"],
  });
});
