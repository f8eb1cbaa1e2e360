import type * as Acorn from "acorn";

export type Node = Acorn.AnyNode;
type FunctionNode = Acorn.FunctionExpression | Acorn.ArrowFunctionExpression | Acorn.FunctionDeclaration;
export type ClassMember = Acorn.MethodDefinition | Acorn.PropertyDefinition;

/** A class as the running program has it: after whichever compiler, and so without types. */
export interface ClassSyntax {
  readonly text: string;
  /** Its instance fields and methods. */
  readonly members: readonly ClassMember[];
  /** Every node inside those. */
  readonly nodes: readonly Node[];
  /** The nodes around one, from its parent out to its member. */
  readonly around: (node: Node) => Node[];
}

const isNode = (value: unknown): value is Node => typeof (value as Partial<Node> | null)?.type === "string";

export const isFunction = (node: Node): node is FunctionNode =>
  node.type === "FunctionExpression" || node.type === "ArrowFunctionExpression" || node.type === "FunctionDeclaration";

/** A node and all that it holds. */
export function nodesIn(node: Node, visit?: (child: Node, parent: Node) => void, found: Node[] = []): Node[] {
  found.push(node);
  for (const child of (Object.values(node) as unknown[]).flat().filter(isNode)) {
    visit?.(child, node);
    nodesIn(child, visit, found);
  }
  return found;
}

/** The name of a member or of the property that is accessed, unless it is computed. A private one keeps its `#`. */
export function keyOf(node: ClassMember | Acorn.MemberExpression): string | undefined {
  const key = node.type === "MemberExpression" ? node.property : node.key;
  if (key.type === "PrivateIdentifier") return `#${key.name}`;
  if (key.type === "Literal") return String(key.value);
  return key.type === "Identifier" && !node.computed ? key.name : undefined;
}

/** The member that a node is written in. */
export const memberOf = (syntax: ClassSyntax, node: Node): ClassMember =>
  (syntax.around(node).at(-1) ?? node) as ClassMember;

export const isConstructor = (member: ClassMember): member is Acorn.MethodDefinition & { kind: "constructor" } =>
  member.type === "MethodDefinition" && member.kind === "constructor";

/** Whether a node's `this` and `arguments` are its member's, and not those of a function or a class inside that. */
export function sharesThis(syntax: ClassSyntax, node: Node): boolean {
  const around = syntax.around(node);
  const inside = around.slice(0, around.at(-1)?.type === "MethodDefinition" ? -2 : -1);
  return !inside.some((at) => at.type === "ClassBody" || (isFunction(at) && at.type !== "ArrowFunctionExpression"));
}

/** Whether a node is the `this` or the `super` of the instance. */
export const isSelf = (syntax: ClassSyntax, node: Node | undefined): boolean =>
  (node?.type === "ThisExpression" || node?.type === "Super") && sharesThis(syntax, node);

function parse(text: string): Node | undefined {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- a suite with no classes never loads the parser
  const acorn = require("acorn") as typeof Acorn;
  const outOfContext = {
    allowImportExportEverywhere: true,
    allowAwaitOutsideFunction: true,
    checkPrivateFields: false,
  };
  try {
    return acorn.parseExpressionAt(text, 0, { ecmaVersion: "latest", ...outOfContext });
  } catch {
    return undefined;
  }
}

/** A class's syntax, or `undefined` if it has none to read, as when it is native or compiled down to a function. */
export function syntaxOf(type: unknown): ClassSyntax | undefined {
  const text = Function.prototype.toString.call(type);
  const root = parse(text);
  if (root?.type !== "ClassExpression") return undefined;
  const members = root.body.body.filter(
    (member): member is ClassMember => member.type !== "StaticBlock" && !member.static,
  );
  const parents = new Map<Node, Node>();
  const nodes = members.flatMap((member) => nodesIn(member, (child, parent) => parents.set(child, parent)));
  const around = (node: Node): Node[] => {
    const found: Node[] = [];
    for (let at = parents.get(node); at; at = parents.get(at)) found.push(at);
    return found;
  };
  return { text, members, nodes, around };
}
