import { bare, COMPUTED, isFields, Module, valueAt, type Syntax, type Value } from "@pomkit/source-edit";
import type { Call } from "../output/layout";

/** A value as plain data, or `COMPUTED` if any part of it is. */
function dataOf(value: Value): unknown {
  if (!isFields(value)) return value;
  const fields = Object.entries(value.fields).map(([key, field]) => [key, dataOf(field)] as const);
  return value.isOpen || fields.some(([, field]) => field === COMPUTED) ? COMPUTED : Object.fromEntries(fields);
}

/** Reads what a user's code says without running it. */
export class CallReader {
  readonly #module: Module;

  constructor(tree: Syntax.File) {
    this.#module = new Module("", tree);
  }

  /** The calls in `start.a(1).b(2)`, if `isStart` knows the start and every argument is a literal or a constant. */
  callsOf(wrapped: Syntax.Node, isStart: (node: Syntax.Node) => boolean): Call[] | undefined {
    const node = bare(wrapped);
    if (isStart(node)) return [];
    if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression") return undefined;
    const { object, property, computed } = node.callee;
    const before = this.callsOf(object, isStart);
    const args = node.arguments.map((argument) => this.valueOf(argument));
    if (!before || computed || property.type !== "Identifier" || args.includes(COMPUTED)) return undefined;
    return [...before, { name: property.name, args }];
  }

  valueOf(node: Syntax.Node): unknown {
    return dataOf(valueAt({ node, module: this.#module }));
  }
}
