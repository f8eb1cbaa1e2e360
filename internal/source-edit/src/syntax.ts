import { parse, parseExpression, type ParserPlugin } from "@babel/parser";
import type { File, Node, TSAsExpression } from "@babel/types";
import { gistOf, PomkitError, show, printable } from "@pomkit/runtime";
import type { Quote } from "./print";
import type { SourceFile } from "./source-file";

function dialectsOf(path: string): ParserPlugin[][] {
  // In a .ts file, `<T>value` is a cast.
  const language: ParserPlugin[] = /\.[cm]?ts$/i.test(path)
    ? ["typescript"]
    : /\.tsx$/i.test(path)
      ? ["typescript", "jsx"]
      : ["jsx"];
  // Only the older decorators go on parameters, and only the newer after `export`.
  return (["decorators", "decorators-legacy"] as const).map((decorators) => [
    ...language,
    decorators,
    "decoratorAutoAccessors",
    "deprecatedImportAssert",
  ]);
}

/** A JSON file, as a program of one expression. */
function parseJson(text: string): File {
  const [file, expression] = [parse("0"), parseExpression(text)];
  Object.assign(file.program.body[0] ?? {}, { expression });
  return file;
}

/** Babel's tree of a file, whose offsets count in `text`. Throws `POMKIT_NOT_PARSED`. */
export function parseSource({ path, text }: Pick<SourceFile, "path" | "text">): File {
  const errors: unknown[] = [];
  for (const plugins of dialectsOf(path)) {
    try {
      if (/\.json$/i.test(path)) return parseJson(text);
      return parse(text, {
        plugins,
        sourceType: "unambiguous",
        allowAwaitOutsideFunction: true,
        allowReturnOutsideFunction: true,
        allowUndeclaredExports: true,
        attachComment: false,
      });
    } catch (error) {
      errors.push(error);
    }
  }
  const [cause] = errors;
  throw new PomkitError("POMKIT_NOT_PARSED", `Cannot parse ${show(path)}: ${printable(gistOf(cause))}`, { cause });
}

const isNode = (value: unknown): value is Node => typeof (value as Partial<Node> | null)?.type === "string";

export const childrenOf = (node: Node): Node[] =>
  Object.entries(node)
    .flatMap(([key, value]: [string, unknown]) => (key === "comments" ? [] : value))
    .filter(isNode);

/** A node and all that are below it, each before its children. */
export function nodesIn(top: Node): Node[] {
  const nodes: Node[] = [];
  const waiting = [top];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    nodes.push(node);
    for (const child of childrenOf(node).reverse()) waiting.push(child);
  }
  return nodes;
}

/** The expression under `as`, `satisfies` and `!`. */
export function bare(node: Node): Node {
  return /^TS(As|Satisfies|NonNull)Expression$/.test(node.type) ? bare((node as TSAsExpression).expression) : node;
}

/** The name of an object's property or method, unless only running the code would tell. */
export function keyOf(property: Node): string | undefined {
  if (property.type !== "ObjectProperty" && property.type !== "ObjectMethod") return undefined;
  const { key, computed } = property;
  return key.type === "StringLiteral" ? key.value : key.type === "Identifier" && !computed ? key.name : undefined;
}

/** Where a node is in the text. */
export const rangeOf = ({ start, end }: Node): { start: number; end: number } => ({ start: start ?? 0, end: end ?? 0 });

/** The quote that most of the strings in a file have. */
export function quoteOf(tree: Node): Quote {
  const quotes = nodesIn(tree).flatMap((node) => (node.type === "StringLiteral" ? String(node.extra?.raw)[0] : []));
  return quotes.filter((quote) => quote === "'").length > quotes.length / 2 ? "'" : '"';
}
