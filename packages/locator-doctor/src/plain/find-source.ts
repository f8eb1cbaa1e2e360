import { readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { changeDefinition, type Chain, type Strategy } from "@pomkit/locator-registry/core";
import { type SourceLocation } from "@pomkit/runtime";
import { currentTest } from "@pomkit/runtime/current-test";
import { CallReader } from "./literals";
import { projectFolder, sourceFilesIn } from "./project-files";

const TIME_LIMIT = 400;
/** Playwright prints these as steps of their own, or not at all. */
const UNPRINTED = /^(has|hasNot|hasText|hasNotText)$/;

/** What stands before a call in a comment, or before one that declares a path or a component. */
const NOT_PLAIN = /^\s*(\/\/|\/?\*)|\badd\([^()]*\)\.$|\(l\) => l\.$|\$$/;

const printedIn = (options: unknown): object =>
  Object.fromEntries(
    Object.entries(options ?? {}).filter(([name, value]) => !UNPRINTED.test(name) && (name !== "exact" || value)),
  );

function spells(text: string, at: number, { value, options }: Strategy): boolean {
  try {
    const [first, second] = new CallReader(text, at).call().args;
    const printed = typeof first === "string" ? first.replace(/^css=|^xpath=(?=\/\/|\.\.)/, "") : first;
    return [first, printed].some((each) => isDeepStrictEqual([each, printedIn(second)], [value, printedIn(options)]));
  } catch {
    return false;
  }
}

function callsIn(file: string, strategy: Strategy): SourceLocation[] {
  let text: string;
  try {
    text = readFileSync(file, "utf8");
  } catch {
    return [];
  }
  const names = strategy.kind === "locator" ? "locator|frameLocator" : strategy.kind;
  return Array.from(text.matchAll(new RegExp(`\\b(?:${names})\\s*\\(`, "g"))).flatMap(({ index }) => {
    if (!spells(text, index, strategy)) return [];
    const lines = text.slice(0, index).split("\n");
    const before = lines.at(-1) ?? "";
    return NOT_PLAIN.test(before) ? [] : [{ file, line: lines.length, column: before.length + 1 }];
  });
}

/** Where a plain Locator's call is written: on the line that failed, or else once in its files or in the project. */
function findSource(strategy: Strategy, stack: readonly SourceLocation[]): SourceLocation | undefined {
  const near = [...new Set(stack.map(({ file }) => file))].flatMap((file) => callsIn(file, strategy));
  const onTheLine = near.find((call) => stack.some(({ file, line }) => call.file === file && call.line === line));
  if (near.length > 0) return onTheLine ?? (near.length === 1 ? near[0] : undefined);
  const config = currentTest()?.config;
  const deadline = performance.now() + TIME_LIMIT;
  const found: SourceLocation[] = [];
  for (const file of config ? sourceFilesIn(projectFolder(config)) : []) {
    found.push(...callsIn(file, strategy));
    if (found.length > 1 || performance.now() > deadline) return undefined;
  }
  return found[0];
}

/** A plain chain in which one link knows its place in the source, since a Locator keeps no note of that. */
export function withSource(chain: Chain, index: number | undefined, stack: readonly SourceLocation[]): Chain {
  return chain.map((link, position) => {
    if (position !== index) return link;
    const source = findSource(link.definition.strategy, stack);
    return { ...link, definition: changeDefinition(link.definition, { source: () => source }) };
  });
}
