import type { Definition } from "@pomkit/locator-registry/core";
import { printable } from "@pomkit/runtime";
import { stringLiteral, type Quote } from "@pomkit/source-edit";
import { isIndexed } from "../locators/branch";

// Lays out calls as Prettier does at a width of 120, so that a first format changes nothing.

const WIDTH = 120;
const WIDE =
  /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}\u3000-\u303f\u30fc\uff01-\uff60]/gu;

export interface Call {
  name: string;
  /** Values, or a symbol for the variable that it describes. */
  args: readonly unknown[];
}

const fits = (line: string): boolean => line.replace(WIDE, "  ").replace(/\p{M}/gu, "").length <= WIDTH;
const indent = (lines: string[]): string[] => lines.map((line) => `  ${line}`);
const isObject = (value: unknown): value is object =>
  typeof value === "object" && value !== null && !(value instanceof RegExp);
const fieldsOf = (options: object, quote?: Quote): string[] =>
  Object.entries(options).map(([name, value]) => `${name}: ${code(value, quote)}`);
const inline = ({ name, args }: Call, quote?: Quote): string =>
  `${name}(${args.map((value) => code(value, quote)).join(", ")})`;

function code(value: unknown, quote?: Quote): string {
  if (isObject(value)) return `{ ${fieldsOf(value, quote).join(", ")} }`;
  if (typeof value === "symbol") return value.description ?? "";
  return typeof value === "string"
    ? stringLiteral(value, value.includes("'") ? undefined : quote)
    : printable(String(value));
}

/** One call, on one line if it fits between `before` and `after`. */
export function layOutCall(before: string, call: Call, after: string, quote?: Quote): string[] {
  const args = call.args.map((value) => code(value, quote));
  const line = before + inline(call, quote) + after;
  if (fits(line)) return [line];
  const margin = /^ */.exec(before)?.[0] ?? "";
  const list = (items: string[]): string[] => indent(items.map((item) => `${margin}${item},`));
  const last = call.args.at(-1);
  if (!isObject(last)) return [`${before}${call.name}(`, ...list(args), `${margin})${after}`];
  const opening = [...args.slice(0, -1), "{"].join(", ");
  return [`${before}${call.name}(${opening}`, ...list(fieldsOf(last, quote)), `${margin}})${after}`];
}

function callsOf({ strategy: { kind, value, options }, steps, ...flags }: Definition): Call[] {
  const refinements = steps.map((step): Call => {
    if (step.kind === "filter") return { name: "filter", args: [step.options] };
    if (step.kind !== "nth") throw new Error(`Generated locators have no ${step.kind}() step.`);
    return step.index === 0 ? { name: "first", args: [] } : { name: "nth", args: [step.index] };
  });
  const marks = (["portal", "many", "optional"] as const)
    .filter((name) => flags[name])
    .map((name) => ({ name, args: [] }));
  return [{ name: kind, args: options ? [value, options] : [value] }, ...refinements, ...marks];
}

/** Prettier gives each call of a longer chain its own line if one has such an argument. */
const holdsLongPattern = (value: unknown): boolean =>
  value instanceof RegExp ? value.source.length > 5 : isObject(value) && Object.values(value).some(holdsLongPattern);

function layOutProperty(path: string, definition: Definition, quote?: Quote): string[] {
  const head = `  ${/^[a-z]+$/.test(path) ? path : stringLiteral(path, quote)}: (l) =>`;
  const calls = callsOf(definition);
  const chain = `l.${calls.map((call) => inline(call, quote)).join(".")},`;
  const mustBreak = calls.length > 2 && calls.some(({ args }) => args.some(holdsLongPattern));
  if (!mustBreak && fits(`${head} ${chain}`)) return [`${head} ${chain}`];
  if (!mustBreak && fits(`    ${chain}`)) return [head, `    ${chain}`];
  const isLast = (index: number): boolean => index === calls.length - 1;
  const before = calls.length > 1 ? "      ." : "    l.";
  const lines = calls.flatMap((call, index) => layOutCall(before, call, isLast(index) ? "," : "", quote));
  return calls.length > 1 ? [head, "    l", ...lines] : [head, ...lines];
}

/** One property of a `defineLocators` module. */
export function layOutEntry(path: string, definition: Definition, quote?: Quote): string[] {
  const warning = "  // Only an index tells this one apart, so a change of order would silently pick another element.";
  return [...(isIndexed(definition) ? [warning] : []), ...layOutProperty(path, definition, quote)];
}
