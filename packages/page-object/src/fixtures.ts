import { compileFunction } from "node:vm";
import type { Fixtures, Page } from "@playwright/test";
import { invalidArgument, isPage, warnOfUnknownOptions } from "@pomkit/runtime";
import { buildOn, checkPageClass, type PageClass } from "./build";

/** The fixtures that `pageFixtures` makes from these classes, for `test.extend<…>` calls that add others too. */
export type PageFixtures<Classes extends Record<string, PageClass>> = {
  [Name in keyof Classes]: InstanceType<Classes[Name]>;
};

type Use = (value: object) => Promise<void>;

/** Playwright reads a fixture's dependencies from the text of its first parameter, so the name must be in the source. */
function dependingOn(name: string, fixture: (page: unknown, use: Use) => Promise<void>): unknown {
  if (typeof name !== "string" || !/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name))
    throw invalidArgument("pageFixtures(classes, { page })", 'the name of a fixture, such as "adminPage"', name);
  const make = compileFunction(`return ({ ${name}: page }, use) => fixture(page, use);`, ["fixture"]);
  return (make as (body: typeof fixture) => unknown)(fixture);
}

/**
 * Fixtures that build each class on another fixture's page, for tests with several roles.
 *
 * @example
 * export const test = withAdminPage.extend(pageFixtures({ adminCart: CartPage }, { page: "adminPage" }));
 */
export function pageFixtures<Classes extends Record<string, PageClass>, Name extends string>(
  classes: Classes,
  options: { page: Name },
): Fixtures<PageFixtures<Classes>, object, Record<NoInfer<Name>, Page>>;
/**
 * Fixtures for `test.extend`. Each class is built with `(page)`, and only for the tests that name it.
 *
 * @example
 * export const test = base.extend(pageFixtures({ loginPage: LoginPage, cartPage: CartPage }));
 */
export function pageFixtures<Classes extends Record<string, PageClass>>(
  classes: Classes,
): Fixtures<PageFixtures<Classes>>;
export function pageFixtures(classes: Record<string, PageClass>, options: { page?: string } = {}): object {
  warnOfUnknownOptions("pageFixtures()", options, ["page"]);
  const { page: source = "page" } = options;
  const fixtures = Object.entries(classes).map(([name, Class]): [string, unknown] => {
    checkPageClass(Class, `pageFixtures(): ${name}`);
    const fixture = (page: unknown, use: Use): Promise<void> => {
      if (source === "page" || isPage(page)) return use(buildOn(page as Page, Class));
      throw invalidArgument(`pageFixtures(): ${name}`, `a Page from the fixture "${source}"`, page);
    };
    return [name, dependingOn(source, fixture)];
  });
  return Object.fromEntries(fixtures);
}
