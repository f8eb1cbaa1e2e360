import type { Fixtures, Page } from "@playwright/test";
import { buildOn, checkPageClass, type PageClass } from "./build";

/** The fixtures that `pageFixtures` makes from these classes, for `test.extend<…>` calls that add others too. */
export type PageFixtures<Classes extends Record<string, PageClass>> = {
  [Name in keyof Classes]: InstanceType<Classes[Name]>;
};

/**
 * Fixtures for `test.extend`. Each class is built with `(page)`, and only for the tests that name it.
 *
 * @example
 * export const test = base.extend(pageFixtures({ loginPage: LoginPage, cartPage: CartPage }));
 */
export function pageFixtures<Classes extends Record<string, PageClass>>(
  classes: Classes,
): Fixtures<PageFixtures<Classes>> {
  const fixtures = Object.entries(classes).map(([name, Class]) => {
    checkPageClass(Class, `pageFixtures(): ${name}`);
    return [name, ({ page }: { page: Page }, use: (value: object) => Promise<void>) => use(buildOn(page, Class))];
  });
  return Object.fromEntries(fixtures) as Fixtures<PageFixtures<Classes>>;
}
