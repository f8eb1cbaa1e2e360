import { dirname, resolve } from "node:path";
import { keyOf, Module, nodesIn, parseSource, readSource, valueAt } from "@pomkit/source-edit";

/** The `tsconfig` of Playwright's configuration, which neither a reporter nor a report is told. The file is not run. */
export function tsconfigNamedIn(configFile: string): string | undefined {
  try {
    const module = new Module(configFile, parseSource(readSource(configFile)));
    const property = module.nodes.find((node) => node.type === "ObjectProperty" && keyOf(node) === "tsconfig");
    if (property?.type !== "ObjectProperty") return undefined;
    const value = valueAt({ node: property.value, module });
    // As in `path.join(__dirname, "tests", "tsconfig.json")`.
    const literals = nodesIn(property.value).flatMap((node) => (node.type === "StringLiteral" ? node.value : []));
    const parts = typeof value === "string" ? [value] : literals;
    return parts.length > 0 ? resolve(dirname(configFile), ...parts) : undefined;
  } catch {
    return undefined;
  }
}
