import { quoted, withoutControls } from "@pomkit/runtime";
import { isPortal, type Argument, type LocatorData } from "./data";

function printArgument(argument: Argument): string {
  if (typeof argument === "string") return quoted(argument, "'");
  if (typeof argument !== "object") return String(argument);
  if ("calls" in argument) return printLocator(argument.calls);
  if ("regexp" in argument) return withoutControls(`/${argument.regexp}/${argument.flags}`);
  if ("description" in argument) return withoutControls(argument.description);
  const entries = Object.entries(argument.options).map(([name, value]) => `${name}: ${printArgument(value)}`);
  return `{ ${entries.join(", ")} }`;
}

/** A locator as code, for people to read. It is the same as the registry's print of the same definition. */
export const printLocator = (locator: LocatorData): string =>
  locator.map(({ method, args }) => `${method}(${args.map(printArgument).join(", ")})`).join(".");

/** The same for a link. A plain Locator has no `portal()`, and starts again from the page instead. */
export const printLink = (link: LocatorData, isPlain: boolean): string =>
  isPlain && isPortal(link)
    ? `page.${printLocator(link.filter(({ method }) => method !== "portal"))}`
    : printLocator(link);
