import fc from "fast-check";
import { expect, test } from "vitest";
import { after, before, button, head, project } from "../project";

/** An expression, what must stand before it in its file, and why it cannot be edited, if it cannot. */
interface Shape {
  code: string;
  setUp: string;
  reason?: string;
}

const files: Record<string, string> = {};
let names = 0;
const fresh = () => `n${names++}`;
const decoy = () => `export const ${fresh()} = ["lend", "do-lend"];\n`;

/** Moves an expression to a file of its own. */
function exported({ code, setUp, reason }: Shape, parameters?: string): Shape {
  const name = fresh();
  files[`${name}.ts`] = `${setUp}${decoy()}export const ${name} = ${parameters ? `(${parameters}) => ` : ""}${code};\n`;
  return {
    code: parameters ? `${name}(${parameters})` : name,
    setUp: `import { ${name} } from "./${name}";\n`,
    reason,
  };
}
const declared =
  (declare: (name, code) => string, use: (name, code) => string = (name) => name) =>
  (shape: Shape): Shape => {
    const name = fresh();
    return { ...shape, code: use(name, shape.code), setUp: `${shape.setUp}${declare(name, shape.code)}\n` };
  };

const literals: (() => Shape)[] = [
  () => ({ code: '"«lend»‹lend-button›"', setUp: "" }),
  () => ({ code: "'«lend»‹lend-button›'", setUp: "" }),
  () =>
    declared(
      (name) => `enum ${name} { Lend = "«lend»‹lend-button›", Other = "lend" }`,
      (name) => `${name}.Lend`,
    )({ code: "", setUp: "" }),
  () => {
    const name = fresh();
    files[`${name}.json`] = '{ "other": "lend", "id": "«lend»‹lend-button›" }';
    return { code: `${name}.id`, setUp: `import ${name} from "./${name}.json" with { type: "json" };\n` };
  },
  () => ({ code: '"LEND".toLowerCase()', setUp: "", reason: "computed" }),
];
/** Each passes a text on unchanged. */
const carriers: ((shape: Shape) => Shape)[] = [
  declared((name, code) => `const ${name} = ${code};`),
  declared(
    (name, code) => `const ${name} = { other: "lend", shed: { id: ${code} } } as const;`,
    (name) => `${name}.shed.id`,
  ),
  declared(
    (name, code) => `class ${name} { static id = ${code}; }`,
    (name) => `${name}.id`,
  ),
  declared(
    (name) => `function ${name}(text: string) { return text; }`,
    (name, code) => `${name}(${code})`,
  ),
  (shape) => exported(shape),
];
const prefixes: ((shape: Shape) => Shape)[] = [
  (shape) => ({ ...shape, code: `\`do-\${${shape.code}}\`` }),
  (shape) => ({ ...shape, code: `"do-" + ${shape.code}` }),
  declared(
    (name) => `import * as ${name} from "node:util";`,
    (name, code) => `${name}.format("do-%s", ${code})`,
  ),
];
/** Each makes a Locator from a text and `page`. */
const makers: ((shape: Shape) => Shape)[] = [
  (shape) => ({ ...shape, code: `page.getByTestId(${shape.code})` }),
  (shape) => ({ ...shape, code: `page\n  .locator("main")\n  .getByTestId(${shape.code})` }),
  declared(
    (name) => `const ${name} = (page, id) => page.getByTestId(id);`,
    (name, code) => `${name}(page, ${code})`,
  ),
  (shape) => {
    const helper = exported({ code: "page.getByTestId(id)", setUp: "" }, "page, id");
    const use = (name, code) => `${name}({ page, id: ${code} })`;
    return declared((name) => `${helper.setUp}function ${name}({ page, id }) { return ${helper.code}; }`, use)(shape);
  },
  declared(
    (name) => `class ${name} { it; constructor(page, id) { this.it = page.getByTestId(id); } }`,
    (name, code) => `new ${name}(page, ${code}).it`,
  ),
];
/** Each keeps a Locator. */
const holders: ((shape: Shape) => Shape)[] = [
  declared(
    (name, code) => `class ${name} { it; constructor(page) { this.it = ${code}; } }`,
    (name) => `new ${name}(page).it`,
  ),
  declared(
    (name, code) => `const ${name} = (page) => ({ get it() { return ${code}; } });`,
    (name) => `${name}(page).it`,
  ),
  (shape) => ({ ...shape, code: `${shape.code}.describe("Lend")` }),
  (shape) => exported(shape, "page"),
];

const some = <Value>(values: Value[]) => fc.array(fc.constantFrom(...values), { maxLength: 2 });
const one = <Value>(values: Value[]) => fc.constantFrom(...values);
const recipes = fc.tuple(one(literals), some(carriers), one(prefixes), some(carriers), one(makers), some(holders));

test(
  "a locator in any shape ends in the right edit or a listed reason, and no other line changes",
  { timeout: 900_000 },
  async () => {
    const html = (id) => JSON.stringify(`<main><h1>Shed</h1>${button(id, "Lend the ladder")}</main>`);
    const shapes = fc.sample(recipes, { seed: 19, numRuns: 40 }).map(([literal, ...steps]) => {
      const shape = steps.flat().reduce((inner, step) => step(inner), literal());
      return { ...exported(shape, "page"), title: fresh() };
    });
    files["a.spec.ts"] = `${head}${shapes.map(({ setUp }) => setUp).join("")}
let page;
test.beforeAll(async ({ browser }) => (page = await browser.newPage()));
test.beforeEach(() => open(page, ${html("do-lend")}, ${html("do-lend-button")}));
${shapes.map(({ title, code }) => `test("${title}", () => expect(${code}).toBeEnabled());`).join("\n")}`;

    const app = project(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, before(text)])));
    const { left, edits, stderr } = await app.json(["--write", "--likely"], { RELEASE: "1" });
    const listed = left.flatMap(({ reason, tests }) => tests.map((title) => `${title} ${reason}`));
    const unreachable = shapes.filter(({ reason }) => reason);
    expect(listed.sort(), stderr).toEqual(
      unreachable.map(({ title, reason }) => `a.spec.ts › ${title} ${reason}`).sort(),
    );
    for (const [name, text] of Object.entries(files)) expect(app.read(name), name).toBe(after(text));
    expect([edits.length, unreachable.length > 0]).toEqual([shapes.length - unreachable.length, true]);
  },
);
