import type { CallExpression } from "acorn";
import { isConstructor, isSelf, nodesIn, sharesThis, type ClassSyntax, type Node } from "./syntax";
import { isVariable, namesBoundBy, type Variables } from "./variables";

/** What a constructor does with its arguments. Each number counts from the first, and `Infinity` is all of them. */
export interface Signature {
  readonly declared: number;
  /** How many go to `super` as they came. */
  readonly forwarded: number;
  /** How many it needs for anything else. */
  readonly used: number;
}

const IMPLICIT: Signature = { declared: 0, forwarded: Infinity, used: 0 };

export const superCallsIn = (syntax: ClassSyntax): CallExpression[] =>
  syntax.nodes.filter(
    (node): node is CallExpression =>
      node.type === "CallExpression" && node.callee.type === "Super" && isSelf(syntax, node.callee),
  );

export function signatureOf(syntax: ClassSyntax, variableOf: Variables): Signature {
  const constructor = syntax.members.find(isConstructor)?.value;
  if (!constructor) return IMPLICIT;
  const { params } = constructor;
  const nodes = nodesIn(constructor);
  const assigned = nodes.flatMap((node) => (node.type === "AssignmentExpression" ? namesBoundBy(node.left) : []));
  const isArguments = (node: Node): boolean =>
    isVariable(syntax, node) && node.name === "arguments" && sharesThis(syntax, node);
  const isUntouched = (node: Node, parameter: Node | undefined): boolean =>
    parameter !== undefined && variableOf(node) === parameter && !assigned.map(variableOf).includes(parameter);

  const handedOn = new Set<Node>();
  function countForwarded({ arguments: args }: CallExpression): number {
    for (const [index, argument] of args.entries()) {
      const parameter = params[index];
      if (argument.type === "SpreadElement") {
        const rest = parameter?.type === "RestElement" ? parameter.argument : undefined;
        if (!isUntouched(argument.argument, rest) && !(index === 0 && isArguments(argument.argument))) return index;
        handedOn.add(argument.argument);
        return Infinity;
      }
      if (!isUntouched(argument, parameter?.type === "AssignmentPattern" ? parameter.left : parameter)) return index;
      handedOn.add(argument);
    }
    return args.length;
  }
  const counts = superCallsIn(syntax).map(countForwarded);

  function reachOf(node: Node): number {
    if (isArguments(node)) return Infinity;
    const variable = variableOf(node);
    if (!variable) return 0;
    const index = params.findIndex((parameter) => namesBoundBy(parameter).includes(variable));
    const parameter = params[index];
    // A pattern reads its argument even if nothing reads what it binds.
    if (variable === node)
      return parameter && nodesIn(parameter).some(({ type }) => type === "ObjectPattern" || type === "ArrayPattern")
        ? index + 1
        : 0;
    return parameter?.type === "RestElement" ? Infinity : index + 1;
  }
  return {
    declared: params.length,
    forwarded: counts.length > 0 ? Math.min(...counts) : 0,
    used: Math.max(0, ...nodes.filter((node) => !handedOn.has(node)).map(reachOf)),
  };
}

/** Whether what reached the base class is all that these constructors need, the most derived first, to run again. */
export function canRunAgain(signatures: readonly Signature[]): boolean {
  let [arriving, needed] = [Infinity, 0];
  for (const { used, forwarded } of signatures) {
    needed = Math.max(needed, Math.min(used, arriving));
    arriving = Math.min(arriving, forwarded);
  }
  return needed <= arriving;
}
