import { stringLiteral } from "@pomkit/source-edit";
import { layOutCall, layOutEntry } from "./layout";
import type { Entry } from "./paths";

interface PageDescription {
  className: string;
  url: URL;
  entries: Entry[];
  waitFor?: string;
}

function splitUrl({ protocol, host, pathname, search, hash }: URL): [base: string, path: string] {
  const cut = protocol === "file:" ? pathname.lastIndexOf("/") : 0;
  // A doubled slash at the start of the path would be lost when the two are joined.
  const start = Math.max(cut, pathname.search(/\/(?!\/)/));
  return [`${protocol}//${host}${pathname.slice(0, start)}`, pathname.slice(start) + search + hash];
}

/** A blank line sets off each top-level parent with its children. */
function layOutEntries(entries: Entry[]): string[] {
  const isNested = (index: number): boolean => entries[index]?.path.includes(".") ?? false;
  return entries.flatMap(({ path, definition }, index) => {
    const startsBlock = index > 0 && !isNested(index) && (isNested(index - 1) || isNested(index + 1));
    return [...(startsBlock ? [""] : []), ...layOutEntry(path, definition)];
  });
}

function arrivalActions(selector: string): string[] {
  return [
    "",
    "  protected override pageActionsToPerformAfterNavigation() {",
    `    const ready = this.page.locator(${stringLiteral(selector)});`,
    "    return [() => ready.filter({ visible: true }).first().waitFor()];",
    "  }",
  ];
}

/** The text of the generated file. All that came from the page is inside string literals. */
export function sourceOf({ className, url, entries, waitFor }: PageDescription): string {
  return [
    'import type { Page } from "@playwright/test";',
    'import { defineLocators, PageObject, type PathsOf } from "pomkit";',
    "",
    "const locators = defineLocators({",
    ...layOutEntries(entries),
    "});",
    "",
    `export class ${className} extends PageObject<PathsOf<typeof locators>> {`,
    "  constructor(page: Page) {",
    ...layOutCall("    ", { name: "super", args: [Symbol("page"), ...splitUrl(url)] }, ";"),
    "  }",
    "",
    "  protected defineLocators() {",
    "    this.locatorRegistry.addAll(locators);",
    "  }",
    ...(waitFor === undefined ? [] : arrivalActions(waitFor)),
    "}",
    "",
  ].join("\n");
}
