import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { writeScratch } from "@pomkit/test-support";
import { expect, test } from "vitest";
import { runCodegen } from "@pomkit/test-support/codegen";
import { runHosted } from "./hosted";

async function update(html: string, content: string | Buffer) {
  const cwd = writeScratch({ "page.html": html, "mine.ts": content });
  const before = statSync(join(cwd, "mine.ts")).ino;
  const { exitCode, stderr } = await runHosted(["page", "page.html", "--out", "mine.ts", "--update"], { cwd });
  const isUntouched = statSync(join(cwd, "mine.ts")).ino === before;
  return {
    exitCode,
    stderr: stderr.replace(/^Loading.*\n/, ""),
    isUntouched,
    bytes: readFileSync(join(cwd, "mine.ts")),
  };
}

test("an unchanged page changes no byte", async () => {
  const html = `<nav><a href="/">Home</a></nav><button>Edit</button><button>Edit</button><button aria-label="Show map"></button>
    <ul><li>Milk <button>Drop</button></li><li>Tea <button>Drop</button></li></ul><iframe srcdoc="<form><input name=q></form>"></iframe>`;
  const { stdout } = await runHosted(["page", "page.html"], { cwd: writeScratch({ "page.html": html }) });
  expect(await update(html, stdout)).toEqual({
    exitCode: 0,
    stderr: 'Found nothing to add to "mine.ts".\n',
    isUntouched: true,
    bytes: Buffer.from(stdout),
  });
});

const EDITED = `import { defineLocators, PageObject, step } from 'pomkit';

const SAVE = 'Save';
// Søren wrote this.
const locators = defineLocators({
    editor: (l) => l.locator('form'),
    'editor.save': (l) => l.getByRole('button', { name: SAVE }).describe('Save'), // The blue one.
    // 'editor.link@help': (l) => l.getByText('Help'),
    'editor.gone': (l) => l.getByLabel('Fax'),
    'editor.maybe': (l) => l.getByRole('alert').optional(),
    'editor.button@print': (l) => l.getByText(translate('Print')),
    both: (l) => l.getByRole('heading'),
    card: (l) => l.locator('aside').filter({ has: 'mine' }) // No comma.
});

export class Mine extends PageObject {
    protected defineLocators() {
        this.locatorRegistry.addAll(locators);
        this.locatorRegistry.add('mine').getByRole('link', { name: /terms/i });
    }

    @step()
    async save() {}
}
`;

test("new controls are added in the file's own style, all else stays, and lost paths are listed", async () => {
  const html = `<form><label>Ada's note <input></label><button>Save</button><button>Print</button><a href="/h">Help</a></form>
    <aside><a href="/t">Terms</a></aside><h1>One</h1><h2>Two</h2>`;
  const encode = (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le");
  const { exitCode, stderr, bytes } = await update(html, encode(EDITED));
  expect(exitCode, stderr).toBe(0);
  const expected = EDITED.replace(
    "('Print')),\n",
    `$&    'editor.input@adasNote': (l) => l.getByLabel("Ada's note"),\n`,
  ).replace(
    " // No comma.\n",
    `,$&    'heading@one': (l) => l.getByRole('heading', { name: 'One' }),
    'heading@two': (l) => l.getByRole('heading', { name: 'Two' }),\n`,
  );
  expect(bytes.toString("utf16le")).toBe(encode(expected).toString("utf16le"));
  expect(stderr).toMatchInlineSnapshot(`
    "Added to "mine.ts": 3 paths, 0 by CSS or id, 0 by index.
      editor.input@adasNote
      heading@one
      heading@two
    These paths no longer match, and were left as they are:
      editor.gone: no match
      both: 2 matches
    These paths were not checked, since only running the file would tell their locators:
      editor.button@print
    "
  `);
  expect((await update(html, bytes)).isUntouched).toBe(true);
});

test("a module on one line stays valid, and a new path does not take an old one's name", async () => {
  const old = `defineLocators({ "button@go": (l) => l.getById("old") });`;
  const { bytes } = await update("<button>Go</button>", old);
  expect(String(bytes)).toBe(
    old.replace(" });", `,\n  "button@go2": (l) => l.getByRole("button", { name: "Go" }), });`),
  );
});

test.for([
  ["const locators = defineLocators({", "Cannot parse"],
  ["export class Mine {}", "it must have one defineLocators({ … }) call, and has 0"],
  ["defineLocators({}); defineLocators({});", "and has 2"],
  ["defineLocators(shared);", "is not written out as an object"],
  ["defineLocators({\n...shared });", "line 2 has a spread or a computed key"],
  ["defineLocators<Paths>({});", "has a type argument"],
])("%j is refused and left whole", async ([text, message]) => {
  const result = await update("<button>Go</button>", text!);
  expect(result).toMatchObject({ exitCode: 1, isUntouched: true, bytes: Buffer.from(text!) });
  expect(result.stderr).toContain(message);
});

test.for([
  [[], "--update needs --out"],
  [["--out", "none.ts"], 'Cannot read "none.ts": there is no such file'],
  [["--out", "none.ts", "--force"], "cannot be used with option '--force'"],
] as const)("--update with %j is refused", async ([flags, message]) => {
  const { exitCode, stderr } = await runCodegen(["page", "page.html", "--update", ...flags], { cwd: writeScratch() });
  expect(exitCode).toBe(1);
  expect(stderr).toContain(message);
});
