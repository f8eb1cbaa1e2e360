import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";

const folder = join(import.meta.dirname, "../cases");

/**
 * Every page object, with its UI and that UI's half. Each of its `links` is one path, parents first: `code` is the
 * locator, `old` and `new` are CSS for the true element, `new` is null if that was removed, and `also` is as good as `new`.
 */
export const suites = readdirSync(folder).flatMap((file) => {
  const { half, suites } = JSON.parse(readFileSync(join(folder, file), "utf8"));
  return suites.map((suite) => ({ ui: basename(file, ".json"), half, ...suite }));
});
