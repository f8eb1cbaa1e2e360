import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { entryPoints } from "../../src/api-report.js";
import { copyRepository, packageNamed, packages, readJson, run } from "../../src/repository.js";
import { createProject, folder, NEWEST_PLAYWRIGHT, OLDEST_PLAYWRIGHT, specOf, tarballOf, tarballsFor } from "./project";

const suite = `
import type { Page } from "@playwright/test";
import { $, defineLocators, expect, pageFixtures, PageObject, route, step, test as base, type PathsOf, type Route } from "pomkit";

export const locators = defineLocators({ form: (l) => l.getByRole("form", { name: "Login" }), "form.user": (l) => l.getByLabel("User") });
export const list = $("ul").with({ rows: $("li"), async size() { return this.rows.count(); } });

export class LoginPage extends PageObject<PathsOf<typeof locators>, { urlPathType: Route<"/:language/login"> }> {
  constructor(page: Page) { super(page, "http://localhost", route("/:language/login")); }
  protected defineLocators() { this.locatorRegistry.addAll(locators); }
  get query() { return this.getLocatorSchema("form.user"); }
  @step((name) => "Sign in as " + name)
  async signIn(name: string) { await this.getNestedLocator("form.user").fill(name, { timeout: 2000 }); }
}

export const test = base.extend(pageFixtures({ loginPage: LoginPage }));
// @ts-expect-error the types are not just any
export const typo = (page: LoginPage) => page.getLocator("from");
// @ts-expect-error nor is a malformed literal a path
export const malformed = (page: PageObject<"a" | "a..b">) => page.getLocator("a..b");
`;

const spec = `
import { expect } from "pomkit";
import { list, test } from "./suite.js";
const serve = (page: import("@playwright/test").Page, name: string) =>
  page.route("**", (route) => route.fulfill({ contentType: "text/html", body: '<form aria-label="' + name + '"><input aria-label="User"></form><ul><li>1</ul>' }));

test.use({ logOptions: { redact: "hunter2" } });

test("works", async ({ page, loginPage, log }) => {
  await serve(page, "Login");
  await loginPage.sessionStorage.setOnNextNavigation({ theme: "dark" });
  await loginPage.navigation.gotoThisPage({ params: { language: "en" } });
  await loginPage.signIn("ada");
  await expect(loginPage).toHaveValidLocators();
  expect([await list.size(), await loginPage.sessionStorage.get()]).toEqual([1, { theme: "dark" }]);
  log.info("done");
  console.log("Signed in as hunter2");
});

test("is diagnosed", async ({ page, loginPage }) => {
  await serve(page, "Sign in");
  await loginPage.navigation.gotoThisPage({ params: { language: "en" } });
  await loginPage.signIn("ada");
});
`;

const files = { "suite.ts": suite, "a.spec.ts": spec };

function expectItToWork(project) {
  const printed = project.playwright(
    "a.spec",
    "--grep=works",
    "--trace=on",
    "--reporter=pomkit/redact,list,pomkit/reporter",
  );
  expect(printed).toContain("Signed in as [redacted]");
  expect(printed).toMatch(/LoginPage: 2 of 2[^]*1 passed|1 passed[^]*LoginPage: 2 of 2/);
  expect(() => project.playwright("a.spec", "--grep=is diagnosed")).toThrow(
    /form\.user is broken at form\s+Closest on the page: getByRole\('form', \{ name: 'Sign in' \}\)/,
  );
}

function typeErrors(project, compiler, include) {
  const compilerOptions = {
    strict: true,
    module: "nodenext",
    target: "es2022",
    lib: ["esnext", "dom"],
    types: ["node"],
    // Only the compiler's own libraries. Ours are checked.
    skipDefaultLibCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    outDir: "out",
    rootDir: ".",
  };
  project.write({ "tsconfig.types.json": JSON.stringify({ compilerOptions, include }) });
  return run(project.path, process.execPath, `node_modules/${compiler}/bin/tsc`, "-p", "tsconfig.types.json");
}

const everything = () => packages.map(({ folder: name }) => tarballOf(name));

test.for(["module", "commonjs"])("pomkit works from tarballs in a %s project, without the tools", (type) => {
  const project = createProject(type, [`@playwright/test@${NEWEST_PLAYWRIGHT}`, ...tarballsFor("pomkit")], files);
  expectItToWork(project);
  for (const name of ["commander", "@babel/parser", ".bin/pomkit-fix", ".bin/pomkit-codegen"])
    expect(existsSync(join(project.path, "node_modules", name)), name).toBe(false);
});

test(
  `every package works on Playwright ${OLDEST_PLAYWRIGHT}, where the peer range starts`,
  { timeout: 600_000 },
  () => {
    const helpers = packages.map(({ folder: name }) => name).filter((name) => name !== "pomkit");
    const specs = Object.fromEntries(helpers.map((name) => [`${name}.spec.js`, specOf(name)]));
    const project = createProject("module", [`@playwright/test@${OLDEST_PLAYWRIGHT}`, ...everything()], {
      ...files,
      ...specs,
    });
    expect(project.playwright(...Object.keys(specs))).toContain(`${helpers.length} passed`);
    expectItToWork(project);
    project.write({ "over-cdp.spec.js": specOf("over-cdp") });
    const recorded = run(project.path, "npx", "--no", "--", "pomkit-fix", "record", "over-cdp");
    expect(recorded).toContain("Recorded 1 locator from 1 passing test");
  },
);

test("the published types check under TypeScript 5.9, 6 and 7, as ESM and as CommonJS", () => {
  const compilers = { ts5: "5.9.3", ts6: "6.0.3", ts7: "7.1.2" };
  const install = Object.entries(compilers).map(([alias, version]) => `${alias}@npm:typescript@${version}`);
  const source =
    suite + entryPoints.map(({ specifier }, index) => `export * as entry${index} from "${specifier}";`).join("\n");
  const project = createProject(
    "module",
    [`@playwright/test@${NEWEST_PLAYWRIGHT}`, "@types/node@20", ...install, ...everything()],
    { "a.mts": source, "b.cts": source },
  );
  for (const compiler of Object.keys(compilers))
    expect(typeErrors(project, compiler, ["a.mts", "b.cts"]), compiler).toBe("");
});

test.for(["npm", "pnpm"])(
  "pomkit and its commands work from a git URL of this repository under %s",
  { timeout: 900_000 },
  (manager) => {
    const repository = join(folder, `repository-${manager}`);
    mkdirSync(repository);
    copyRepository(repository);
    const url = `git+${pathToFileURL(repository).href}`;
    // The setting that the guide gives.
    const commit = run(repository, "git", "rev-parse", "HEAD").trim();
    const pnpmSettings = { "pnpm-workspace.yaml": `onlyBuiltDependencies:\n  - "pomkit@${url}#${commit}"\n` };
    const install = [`@playwright/test@${NEWEST_PLAYWRIGHT}`, "@types/node@20", "typescript@6.0.3", url];
    const project = createProject("commonjs", install, { ...files, ...(manager === "pnpm" && pnpmSettings) });
    expect(existsSync(join(project.path, "node_modules/pomkit/skills/pomkit/SKILL.md"))).toBe(true);
    expect(readJson(project.path, "node_modules/pomkit/package.json").version).toBe(
      packageNamed("pomkit").manifest.version,
    );
    expectItToWork(project);
    expect(typeErrors(project, "typescript", Object.keys(files))).toBe("");
    project.write({ "package.json": JSON.stringify({ type: "module" }) });
    expectItToWork(project);
    project.write({
      "codegen.spec.js": specOf("codegen"),
      "fix.spec.js": specOf("locator-fix"),
    });
    expect(project.playwright("codegen.spec", "fix.spec")).toContain("2 passed");
  },
);
