// A closure cannot be looked into, so what one may hold is read from the code that made it.
import type { CallExpression } from "acorn";
import { superCallsIn } from "./signature";
import { isConstructor, isFunction, isSelf, keyOf, memberOf, nodesIn, type ClassSyntax, type Node } from "./syntax";
import { namesBoundBy, type Variables } from "./variables";

/** Something that holds a value: a variable, `"this"`, `"target"`, `".field"`, or `"method()"` for its arguments. */
export type Holder = Node | string;

/** The value of `from` may end up in `to`. */
export interface Flow {
  readonly from: Holder;
  readonly to: Holder;
  /** It goes into a closure, or to other code that may keep it. Otherwise `to` is only derived from it. */
  readonly isKept: boolean;
}

/** Stands for the fields that a class sets without naming them. */
export const ANY_FIELD = ".*";
const STORING_METHODS = ["push", "unshift", "splice", "set", "add"];

/** The field that a call defines, as `Object.defineProperty` and every compiler's helper do. */
function fieldDefinedBy({ arguments: [, name, value] }: CallExpression): string | undefined {
  return value && name?.type === "Literal" && typeof name.value === "string" ? `.${name.value}` : undefined;
}

/** Whether a step from a node out to its parent puts the value where it may be kept. */
function keeps(parent: Node, child: Node | undefined): boolean {
  // A first argument is where a component is, and a filter is part of that. Both follow their parent by themselves.
  if (parent.type === "Property")
    return parent.key.type !== "Identifier" || !["has", "hasNot"].includes(parent.key.name);
  if (parent.type !== "NewExpression" && parent.type !== "CallExpression") return isFunction(parent);
  return child?.type !== "ObjectExpression" && parent.arguments.findIndex((argument) => argument === child) > 0;
}

/** Every way in which a class's code moves a value, regardless of order and of conditions. */
export function flowsOf(syntax: ClassSyntax, variableOf: Variables): Flow[] {
  const flows: Flow[] = [];

  function sourceOf(node: Node, isKept: boolean): Holder | undefined {
    if (!isSelf(syntax, node)) return variableOf(node);
    const [parent] = syntax.around(node);
    const key = parent?.type === "MemberExpression" && parent.object === node ? keyOf(parent) : undefined;
    return key === undefined || isKept ? "this" : `.${key}`;
  }

  function add(targets: readonly (Holder | undefined)[], value: Node | null | undefined, skipsAwaited = false): void {
    if (!value) return;
    // Compilers put a decorator's set-up before a field's value.
    if (value.type === "SequenceExpression") {
      add(targets, value.expressions.at(-1), skipsAwaited);
      return;
    }
    for (const node of nodesIn(value)) {
      if (node.type !== "Identifier" && !isSelf(syntax, node)) continue;
      const outward = [node, ...syntax.around(node)];
      const path = outward.slice(0, outward.indexOf(value) + 1);
      const from = sourceOf(node, path.some(isFunction));
      // A variable of the value's own holds only what the rest of the value gives it.
      if (typeof from === "object" && from.start >= value.start && from.end <= value.end) continue;
      if (!from || (skipsAwaited && !path.some(isFunction) && path.some(({ type }) => type === "AwaitExpression")))
        continue;
      const isKept = path.some((parent, index) => keeps(parent, path[index - 1]));
      for (const to of targets) if (to) flows.push({ from, to, isKept });
    }
  }

  /** The variable or the field at the start of `a.b.c`. */
  function holderOf(node: Node | undefined): Holder | undefined {
    if (isSelf(syntax, node)) return ANY_FIELD;
    if (node?.type !== "MemberExpression") return variableOf(node);
    return isSelf(syntax, node.object) ? `.${keyOf(node) ?? "*"}` : holderOf(node.object);
  }

  function addAssignment(left: Node, value: Node | null | undefined): void {
    // What a method reads from the page and stores in a collaborator is data.
    if (left.type === "MemberExpression") add([holderOf(left)], value, !isSelf(syntax, left.object));
    else add(namesBoundBy(left).map(variableOf), value);
  }

  function addCall(call: CallExpression): void {
    const { callee, arguments: args } = call;
    const [receiver, method = ""] = callee.type === "MemberExpression" ? [callee.object, keyOf(callee)] : [];
    const addAll = (to: Holder | undefined, values: readonly Node[]): void =>
      values.forEach((value) => add([to], value, true));
    for (const callback of (args as Node[]).filter(isFunction)) {
      for (const value of [callee, ...args.filter((other) => other !== callback)]) {
        add(callback.params.flatMap(namesBoundBy), value);
      }
    }
    if (isSelf(syntax, callee)) addAll("constructor()", args);
    else if (isSelf(syntax, receiver)) addAll(`${method}()`, args);
    else if (method === "assign") addAll(holderOf(args[0]), args.slice(1));
    else if (isSelf(syntax, args[0]) && fieldDefinedBy(call)) addAll(fieldDefinedBy(call), args.slice(2));
    else addAll(STORING_METHODS.includes(method) ? holderOf(receiver) : variableOf(callee), args);
  }

  for (const node of syntax.nodes) {
    const [at] = node.type === "ThisExpression" && isSelf(syntax, node) ? syntax.around(node) : [];
    // Once `this` is handed to other code, that may have set any field.
    if (
      at &&
      !/^(Member|Return)/.test(at.type) &&
      !(at.type === "CallExpression" && at.arguments[0] === node && fieldDefinedBy(at))
    )
      flows.push({ from: "this", to: ANY_FIELD, isKept: at.type !== "NewExpression" });
    if (node.type === "VariableDeclarator") addAssignment(node.id, node.init);
    if (node.type === "AssignmentExpression" || node.type === "AssignmentPattern") addAssignment(node.left, node.right);
    if (node.type === "ForOfStatement") addAssignment(node.left, node.right);
    if (node.type === "FunctionDeclaration" || node.type === "ClassDeclaration") add([node.id ?? undefined], node);
    if (node.type === "CallExpression") addCall(node);
    if (node.type === "ReturnStatement") add([`.${keyOf(memberOf(syntax, node)) ?? "*"}`], node.argument);
    if (node.type !== "VariableDeclarator" || !node.init || !isFunction(node.init)) continue;
    // The parameters of a local function get what it is called with.
    for (const to of node.init.params.flatMap(namesBoundBy)) flows.push({ from: node.id, to, isKept: false });
  }
  for (const member of syntax.members) {
    const key = isConstructor(member) ? "constructor" : (keyOf(member) ?? "*");
    if (member.type === "PropertyDefinition") add([`.${key}`], member.value);
    else
      for (const to of member.value.params.flatMap(namesBoundBy)) flows.push({ from: `${key}()`, to, isKept: false });
  }
  return flows;
}

/** The variables that a constructor gives to `super` as its first argument. */
export function targetFlowsOf(syntax: ClassSyntax, variableOf: Variables): Flow[] {
  const targets = superCallsIn(syntax).flatMap((call) => variableOf(call.arguments[0]) ?? []);
  return targets.map((to) => ({ from: "target", to, isKept: false }));
}

/** The text of each arrow function that uses the instance's `this` or `super`. */
export function arrowsUsingThis(syntax: ClassSyntax): string[] {
  return syntax.nodes
    .filter((node) => node.type === "ArrowFunctionExpression" && nodesIn(node).some((inner) => isSelf(syntax, inner)))
    .map(({ start, end }) => syntax.text.slice(start, end));
}
