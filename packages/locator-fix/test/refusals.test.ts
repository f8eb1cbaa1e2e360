import { beforeAll, expect, test } from "vitest";
import { project } from "./project";

const pages = `export class Tools {
  constructor(page) {
    // pomkit-fix-ignore
    this.first = page.getByRole("button", { name: "Merge branches" });
    this.named = (name) => page.getByRole("button", { name });
    this.shared = page.getByRole("button", { name: "Share folder" });
    this.decoy = page.getByRole("button", { name: "Delete account" });
  }
}`;

const spec = `import { appendFileSync } from "node:fs";
import { expect, test } from "pomkit";
import outside from "../outside";
import busy from "./busy";
import { Tools } from "./pages";
const on = async (page, html) => { await page.setContent(html); return new Tools(page); };
const buttons = (...names) => names.map((name) => \`<button>\${name}</button>\`).join("");

test("not to be edited", async ({ page }) => {
  const tools = await on(page, buttons("Merge the branches", "Rename the file", "Fetch the logs"));
  await expect.soft(tools.first).toBeEnabled();
  await expect.soft(tools.named(["Rename", "file"].join(" "))).toBeEnabled();
  await expect.soft(outside(page)).toBeEnabled();
});
test("changing file", async ({ page }) => {
  appendFileSync("busy.ts", "// Typed meanwhile.\\n");
  await on(page, buttons("Sort the rows"));
  await expect(busy(page)).toBeEnabled();
});
test("wrong element", async ({ page }) => {
  await (await on(page, buttons("Delete an account picture"))).decoy.click();
  await expect(page).toHaveTitle("Goodbye");
});
test("new page", async ({ page }) => { await expect((await on(page, buttons("Share the folder"))).shared).toBeEnabled(); });
test("old page", async ({ page }) => { await expect((await on(page, buttons("Share folder"))).shared).toBeEnabled(); });
`;

// The name of a folder above the project does not make its files a library's.
const app = project(
  {
    "dist/outside.ts": `import { $getByRole } from "pomkit";
      export default (page) => $getByRole("button", { name: "Fetch logs" }).on(page).locator;`,
    "dist/app/busy.ts": 'export default (page) => page.getByRole("button", { name: "Sort rows" });\n',
    "dist/app/pages.ts": pages,
    "dist/app/a.spec.ts": spec,
  },
  "dist/app",
);
let result: Awaited<ReturnType<typeof app.json>>;
beforeAll(async () => {
  result = await app.json(["--write", "--likely"]);
}, 900_000);

const leftFor = (text) => result.left.find(({ path }) => path?.includes(text));

test("no file is changed, and the exit code is 1", () => {
  expect(result).toMatchObject({ edits: [], diff: "", passed: false, exitCode: 1 });
  expect(app.changed()).toEqual(["dist/app/busy.ts"]);
  expect(app.read("dist/app/busy.ts")).toContain('"Sort rows"');
});

test.for([
  ["Merge branches", "ignored", "pages.ts", 4],
  ["Rename file", "computed", "pages.ts", 5],
  ["Fetch logs", "outsideProject", "../outside.ts", 2],
  ["Sort rows", "fileChanged", "busy.ts", 1],
  ["Delete account", "didNotHelp", "pages.ts", 7],
  ["Share folder", "brokeAnother", "pages.ts", 6],
] as const)("%s is listed as %s, with its file and line", ([text, reason, file, line]) => {
  expect(leftFor(text)).toMatchObject({ reason, file, line });
});

test("the test that an edit broke is named", () => {
  expect(leftFor("Share folder")?.message).toBe("Its edit broke a.spec.ts › old page, and was taken back.");
});
