import { basename, join } from "node:path";
import { writeScratch } from "@pomkit/test-support";
import ts from "typescript";
import { expect, test } from "vitest";

const files = {
  "shared.ts": `import { defineLocators } from "pomkit";
export const shared = defineLocators({ toast: (l) => l.getByRole("status") });`,
  "login.ts": `import { defineLocators, locatorsOf, mount, PageObject, type PathsOf } from "pomkit";
import { shared } from "./shared";
export const locators = defineLocators({
  main: (l) => l.getByRole("main").filter({ has: "main.input@other" }),
  "main.input@user": (l) => l.getByLabel("Username"),
  "main.input@other": (l) => l.getByLabel("Other"),
  ...shared,
  ...mount("main", shared),
});
export class Login extends PageObject<PathsOf<typeof locators>> {
  readonly ui = locatorsOf(this, locators);
  protected defineLocators() { this.locatorRegistry.addAll(locators); }
  signIn() { return this.ui["main.input@user"].fill("ada"); }
}`,
  "spec.ts": `import { locatorsOf, type Page } from "pomkit";
import { locators, Login } from "./login";
declare const page: Page, login: Login;
locatorsOf(page, locators)["main.input@user"].click();
login.ui["main.input@user"].click();
login.ui.toast.or(login.ui["main.toast"]);`,
};

const folder = writeScratch(files);
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.Preserve, types: [], skipLibCheck: true }),
  getScriptFileNames: () => Object.keys(files).map((file) => join(folder, file)),
  getScriptVersion: () => "1",
  getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(ts.sys.readFile(file) ?? ""),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
});
const at = (file: keyof typeof files, text) => [join(folder, file), files[file].indexOf(text) + 1] as const;
const linesOf = (places: readonly ts.DocumentSpan[] = []) =>
  places
    .map(
      ({ fileName, textSpan }) =>
        `${basename(fileName)}:${files[basename(fileName)].slice(0, textSpan.start).split("\n").length}`,
    )
    .sort();

test("a path has a definition to go to, also from a module that was spread in", () => {
  expect(
    Object.keys(files).flatMap((file) =>
      service.getSemanticDiagnostics(join(folder, file)).map(({ messageText }) => messageText),
    ),
  ).toEqual([]);
  expect(linesOf(service.getDefinitionAtPosition(...at("spec.ts", "main.input@user")))).toEqual(["login.ts:5"]);
  expect(linesOf(service.getDefinitionAtPosition(...at("spec.ts", "toast")))).toEqual(["shared.ts:2"]);
});

test.for(["login.ts", "spec.ts"] as const)(
  "references and rename, asked in %s, reach the definition and every use",
  (file) => {
    const everywhere = ["login.ts:13", "login.ts:5", "spec.ts:4", "spec.ts:5"];
    const place = at(file, "main.input@user");
    expect(linesOf(service.getReferencesAtPosition(...place))).toEqual(everywhere);
    expect(service.getRenameInfo(...place, {}).canRename).toBe(true);
    expect(linesOf(service.findRenameLocations(...place, false, false, {}))).toEqual(everywhere);
  },
);
