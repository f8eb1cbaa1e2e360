import type { Page } from "@playwright/test";
import { locatorTree, type HasLocatorTree } from "@pomkit/locator-registry/core";
import { PomkitError, show } from "@pomkit/runtime";

/** A class whose constructor takes a page. It need not extend `PageObject`. */
export type PageClass<Instance extends object = object> = new (page: Page) => Instance;

export function checkPageClass(value: unknown, where: string): void {
  if (typeof value === "function") return;
  const message = `${where} must be a class, but it is ${show(value)}. If it is imported, look for an import cycle.`;
  throw new PomkitError("POMKIT_INVALID_ARGUMENT", message);
}

/** Builds a page object and defines its locators at once, so that a mistake in them is thrown to the caller. */
export function buildOn<Instance extends object>(page: Page, Class: PageClass<Instance>): Instance {
  const instance = new Class(page);
  (instance as Partial<HasLocatorTree>)[locatorTree]?.();
  return instance;
}
