import { existsSync, statSync } from "node:fs";
import { join, resolve } from "node:path";

/** Takes some options out of the arguments, and gives their values. `true` marks those that take one. */
export function without(
  args: readonly string[],
  options: Record<string, boolean>,
): { rest: string[]; values: string[] } {
  const [rest, values]: [string[], string[]] = [[], []];
  for (let index = 0; index < args.length; index++) {
    const [name = "", value] = (args[index] ?? "").split(/=(.*)/s);
    if (!Object.hasOwn(options, name)) rest.push(args[index] ?? "");
    else if (value !== undefined) values.push(value);
    else if (options[name] && args[index + 1]?.startsWith("-") === false) values.push(args[++index] ?? "");
  }
  return { rest, values };
}

/** The configuration that Playwright takes with these arguments, and the folder that it runs from. */
export function configOf(args: readonly string[]): { configFile?: string; folder: string } {
  const given = resolve(without(args, { "-c": true, "--config": true }).values.at(-1) ?? ".");
  if (statSync(given, { throwIfNoEntry: false })?.isFile()) return { configFile: given, folder: resolve(given, "..") };
  const names = ["ts", "js", "mts", "mjs", "cts", "cjs"].map((ending) => join(given, `playwright.config.${ending}`));
  return { configFile: names.find((name) => existsSync(name)), folder: given };
}
