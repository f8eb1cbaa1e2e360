import type { Definition } from "@pomkit/locator-registry/core";
import type { Item } from "@pomkit/page-reader";

/**
 * What a plain `getByRole` matches among some elements, or `undefined` for any other definition. Playwright takes a
 * twentieth of a second for such a query on a large page, and the facts already hold the answer.
 */
export function matchesByRole({ strategy, steps }: Definition, items: readonly Item[]): Item[] | undefined {
  const { name = "", exact, ...rest } = strategy.options ?? {};
  if (strategy.kind !== "getByRole" || typeof name !== "string" || steps.length > 0 || Object.keys(rest).length > 0)
    return undefined;
  const wanted = name.replace(/\s+/g, " ").trim();
  const isNamed = ({ fullName }: Item): boolean =>
    exact === true && name !== "" ? fullName === wanted : fullName.toLowerCase().includes(wanted.toLowerCase());
  return items.filter((item) => item.ariaRole === strategy.value && item.exposed && isNamed(item));
}
