import { isFunction, type ClassSyntax, type Node } from "./syntax";

/** Gives the identifier that declares a variable, for any use of one that is declared inside the class. */
export type Variables = (use: Node | undefined) => Node | undefined;

const BLOCKS = ["BlockStatement", "ForStatement", "ForInStatement", "ForOfStatement", "SwitchStatement"];

/** The identifiers that a parameter, a declaration or an assignment binds. */
export function namesBoundBy(pattern: Node | null | undefined): Node[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern];
    case "AssignmentPattern":
      return namesBoundBy(pattern.left);
    case "RestElement":
      return namesBoundBy(pattern.argument);
    case "ArrayPattern":
      return pattern.elements.flatMap(namesBoundBy);
    case "ObjectPattern":
      return pattern.properties.flatMap((part) => namesBoundBy(part.type === "Property" ? part.value : part));
    case "VariableDeclaration":
      return pattern.declarations.flatMap(({ id }) => namesBoundBy(id));
    default:
      return [];
  }
}

/** Whether an identifier stands for a variable, and is not the name of a property. */
export function isVariable(syntax: ClassSyntax, node: Node): node is Node & { name: string } {
  if (node.type !== "Identifier") return false;
  const [parent] = syntax.around(node);
  if (!parent || !("computed" in parent) || parent.computed) return true;
  return parent.type === "MemberExpression" ? parent.object === node : parent.value === node;
}

export function variablesOf(syntax: ClassSyntax): Variables {
  const scopes = new Map<Node | undefined, Node[]>();
  const declare = (scope: Node | undefined, names: Node[]): void => {
    scopes.set(scope, [...(scopes.get(scope) ?? []), ...names]);
  };
  const blockOf = (node: Node): Node | undefined => syntax.around(node).find(({ type }) => BLOCKS.includes(type));
  for (const node of syntax.nodes) {
    if (isFunction(node)) declare(node, node.params.flatMap(namesBoundBy));
    if (node.type === "CatchClause") declare(node, namesBoundBy(node.param));
    if (node.type === "FunctionDeclaration" || node.type === "ClassDeclaration")
      declare(blockOf(node), namesBoundBy(node.id));
    if (node.type !== "VariableDeclaration") continue;
    declare(node.kind === "var" ? syntax.around(node).find(isFunction) : blockOf(node), namesBoundBy(node));
  }
  return (use) => {
    if (!use || !isVariable(syntax, use)) return undefined;
    const visible = syntax.around(use).flatMap((scope) => scopes.get(scope) ?? []);
    return visible.find((declared) => declared.type === "Identifier" && declared.name === use.name);
  };
}
