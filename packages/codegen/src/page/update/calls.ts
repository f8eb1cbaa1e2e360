import { bare, keyOf, nodesIn, type Syntax } from "@pomkit/source-edit";
import type { Call } from "../output/layout";

// Reads what a user's code says without running it.

/** Stands for a value that only running the code would tell. */
const COMPUTED = Symbol("computed");

export class CallReader {
  /** What each name that is declared only once, as a constant, is given. */
  readonly #constants = new Map<string, Syntax.Node | undefined>();

  constructor(tree: Syntax.Node) {
    for (const node of nodesIn(tree)) {
      if (node.type !== "VariableDeclaration") continue;
      for (const { id, init } of node.declarations) {
        if (id.type !== "Identifier") continue;
        this.#constants.set(
          id.name,
          node.kind === "const" && !this.#constants.has(id.name) ? (init ?? undefined) : undefined,
        );
      }
    }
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

  valueOf(wrapped: Syntax.Node, depth = 0): unknown {
    const node = bare(wrapped);
    const inner = (child?: Syntax.Node): unknown => (child && depth < 20 ? this.valueOf(child, depth + 1) : COMPUTED);
    if (node.type === "StringLiteral" || node.type === "NumericLiteral" || node.type === "BooleanLiteral")
      return node.value;
    if (node.type === "RegExpLiteral") return new RegExp(node.pattern, node.flags);
    if (node.type === "Identifier") return inner(this.#constants.get(node.name));
    if (node.type === "UnaryExpression" && node.operator === "-" && node.argument.type === "NumericLiteral")
      return -node.argument.value;
    if (node.type === "TemplateLiteral") {
      const values = node.expressions.map(inner);
      const raw = node.quasis.map(({ value }) => value.cooked ?? "");
      return values.includes(COMPUTED) ? COMPUTED : String.raw({ raw }, ...values);
    }
    if (node.type !== "ObjectExpression") return COMPUTED;
    const fields = node.properties.map((field) => [
      keyOf(field),
      field.type === "ObjectProperty" ? inner(field.value) : COMPUTED,
    ]);
    return fields.some(([key, value]) => key === undefined || value === COMPUTED)
      ? COMPUTED
      : Object.fromEntries(fields);
  }
}
