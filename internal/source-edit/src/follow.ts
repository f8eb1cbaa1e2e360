import type { CallExpression, Class, NewExpression, Node, OptionalCallExpression } from "@babel/types";
import { exportsOf, givenInClass, nameOfKey, nameOfMember, readingOf, resultsOf, wholeExportOf } from "./members";
import { isFunction, type Binding, type FunctionNode, type Module } from "./module";
import { bare, rangeOf } from "./syntax";

export type Call = CallExpression | OptionalCallExpression | NewExpression;

/** One line of a stack trace. */
export interface Frame {
  module: Module;
  offset: number;
}

/** An expression, with all that is known of how the program came to it. */
export interface Expression {
  node: Node;
  /** Without it no name is followed. */
  module?: Module;
  /** The stack at the time when it ran, from its own line on. That says which call a parameter came from. */
  frames?: readonly Frame[];
  /** The calls that were followed into a function on the way here. */
  calls?: ReadonlyMap<Node, Expression>;
  depth?: number;
}

/** Ends a circle of names, and keeps the alternatives few. */
const [MAX_DEPTH, MAX_ALTERNATIVES] = [24, 400];

export const isCall = (node: Node | undefined): node is Call =>
  node?.type === "CallExpression" || node?.type === "OptionalCallExpression" || node?.type === "NewExpression";

export const isMember = (node: Node | undefined): node is Extract<Node, { type: "MemberExpression" }> =>
  node?.type === "MemberExpression" || node?.type === "OptionalMemberExpression";

const isClass = (node: Node | undefined): node is Class =>
  node?.type === "ClassDeclaration" || node?.type === "ClassExpression";

/** Another expression in the same surroundings. */
export const beside = (at: Expression, node: Node): Expression => ({ ...at, node, depth: (at.depth ?? 0) + 1 });

const holds = (node: Node, offset: number): boolean => rangeOf(node).start <= offset && offset < rangeOf(node).end;

/** The name that a function is called by, if it has one. */
export function nameOfFunction(node: Node, module: Module): string | undefined {
  const parent = module.parentOf(node);
  if ("id" in node && node.id?.type === "Identifier") return node.id.name;
  if (parent?.type === "VariableDeclarator") return nameOfKey(parent.id);
  if (parent?.type === "AssignmentExpression" && isMember(parent.left)) return nameOfKey(parent.left.property);
  return nameOfMember(node) ?? (parent && nameOfMember(parent));
}

/** The call that a function's parameters came from: one that was followed, or the one that the stack shows. */
function callerOf(owner: FunctionNode, at: Expression): Expression | undefined {
  const { module, frames = [], calls } = at;
  const isInside = (frame?: Frame): boolean => frame?.module === module && holds(owner, frame?.offset ?? -1);
  if (calls?.has(owner) || !module || !isInside(frames[0])) return calls?.get(owner);
  const name = nameOfFunction(owner, module);
  // A decorator or a step can stand between the two.
  for (const [index, frame] of frames.entries()) {
    if (isInside(frame) && index === 0) continue;
    const there = (node: Node): Expression => ({
      node,
      module: frame.module,
      frames: frames.slice(index),
      depth: at.depth,
    });
    const callsIt = ({ callee, type }: Call): boolean =>
      name === "constructor"
        ? type === "NewExpression" || callee.type === "Super"
        : (name !== undefined && nameOfKey(isMember(callee) ? callee.property : callee) === name) ||
          follow(beside(there(callee), callee)).some(({ node }) => node === owner);
    // After an `await`, a frame points at that word.
    const candidates = frame.module.nodes
      .filter((node) => holds(node, frame.offset))
      .map((node) => (node.type === "AwaitExpression" && node.start === frame.offset ? bare(node.argument) : node));
    const call = candidates.filter(isCall).findLast(callsIt);
    if (call) return there(call);
  }
  return undefined;
}

function inModule(at: Expression, specifier: string): Expression[] {
  const module = at.module?.imported(specifier);
  return module ? [{ node: module.tree, module, depth: (at.depth ?? 0) + 1 }] : [];
}

function ofBinding(binding: Binding, at: Expression): Expression[] {
  const withFallback = (found: Expression[]): Expression[] =>
    found.length === 0 && binding.fallback ? follow(beside(at, binding.fallback)) : found;
  const taken = (whole: Expression[]): Expression[] =>
    withFallback(binding.keys.reduce((found, key) => found.flatMap((each) => membersOf(each, key)), whole));
  if (binding.kind === "value") return taken(follow(beside(at, binding.node)));
  if (binding.kind === "import") return taken(inModule(at, binding.from));
  const call = binding.kind === "parameter" ? callerOf(binding.of, at) : undefined;
  if (binding.kind !== "parameter" || !call || !isCall(call.node)) return [];
  const given = call.node.arguments.slice(0, binding.index + 1);
  if (given.some(({ type }) => type === "SpreadElement")) return [];
  const argument = given[binding.index];
  return taken(argument ? follow({ ...call, node: argument, depth: (at.depth ?? 0) + 1 }) : []);
}

function inClass(at: Expression, key: string, isStatic: boolean): Expression[] {
  const { node, module } = at;
  if (!isClass(node) || !module) return [];
  const own = givenInClass(node, key, isStatic, module).flatMap((each) => follow(beside(at, each)));
  if (own.length > 0 || !node.superClass) return own;
  return follow(beside(at, node.superClass)).flatMap((parent) => inClass(parent, key, isStatic));
}

/** What a member of a followed expression can be. Without a key, that is any member of an object or a list. */
export function membersOf(at: Expression, key: string | undefined): Expression[] {
  const { node, module } = at;
  const all = (nodes: Node[]): Expression[] => nodes.flatMap((each) => follow(beside(at, each)));
  const isWanted = (member: Node): boolean => key === undefined || nameOfMember(member) === key;
  if (!module || (at.depth ?? 0) > MAX_DEPTH) return [];
  if (node.type === "ObjectExpression") {
    const given = node.properties.map((property) =>
      property.type === "SpreadElement"
        ? all([property.argument]).flatMap((each) => membersOf(each, key))
        : all(isWanted(property) ? readingOf(property, module) : []),
    );
    return key === undefined ? given.flat() : (given.findLast(({ length }) => length > 0) ?? []);
  }
  if (node.type === "TSEnumDeclaration")
    return all(node.members.filter(isWanted).flatMap((each) => readingOf(each, module)));
  if (node.type === "TSModuleDeclaration" && key !== undefined && node.body) {
    // `namespace A.B {}` is one namespace inside another.
    if (node.body.type === "TSModuleDeclaration") return nameOfKey(node.body.id) === key ? [beside(at, node.body)] : [];
    return ofBinding(module.bindingOf(key, node.body), at);
  }
  if (node.type === "ArrayExpression")
    return all(
      node.elements.flatMap((each, index) => (each && (key ?? String(index)) === String(index) ? [each] : [])),
    );
  if (node.type === "File") {
    const whole = all(wholeExportOf(module));
    if (whole.length > 0) return key === "default" ? whole : whole.flatMap((each) => membersOf(each, key));
    return exportsOf(module, key ?? "").flatMap((each) =>
      "type" in each
        ? all([each])
        : inModule(at, each.from).flatMap((it) => (each.key === "*" ? it : membersOf(it, each.key))),
    );
  }
  if (key === undefined) return [];
  if (node.type === "NewExpression")
    return all([node.callee]).flatMap((each) => inClass(withCall(each, at), key, false));
  if (node.type !== "ThisExpression") return inClass(at, key, true);
  const ancestors = module.ancestorsOf(node);
  const member = ancestors.find(({ type }) => /^(ObjectMethod|Class(Private|Accessor)?(Method|Property))$/.test(type));
  const owner =
    member &&
    ancestors.slice(ancestors.indexOf(member)).find((each) => isClass(each) || each.type === "ObjectExpression");
  if (!owner) return [];
  return isClass(owner)
    ? inClass(beside(at, owner), key, "static" in member && member.static === true)
    : membersOf(beside(at, owner), key);
}

/** A function or a class, as one call of it sees it. */
function withCall(callee: Expression, call: Expression): Expression {
  const { node } = callee;
  const owner = isClass(node) ? node.body.body.find((member) => nameOfMember(member) === "constructor") : node;
  return owner ? { ...callee, calls: new Map([...(callee.calls ?? []), [owner, call]]) } : callee;
}

function ofCall(call: Call, at: Expression): Expression[] {
  const {
    callee,
    arguments: [first],
  } = call;
  const name = nameOfKey(isMember(callee) ? callee.property : callee);
  if (name === "freeze" && first) return follow(beside(at, first));
  if (name === "require" && first?.type === "StringLiteral") {
    const file = inModule(at, first.value);
    const whole = file.flatMap((each) =>
      (each.module ? wholeExportOf(each.module) : []).map((node) => beside(each, node)),
    );
    return whole.length > 0 ? whole.flatMap(follow) : file;
  }
  return follow(beside(at, callee)).flatMap((each) =>
    isFunction(each.node) && each.module
      ? resultsOf(each.node, each.module).flatMap((result) => follow(beside(withCall(each, at), result)))
      : [],
  );
}

function step(at: Expression): Expression[] {
  const { node, module } = at;
  if (!module || (at.depth ?? 0) > MAX_DEPTH) return [];
  if (node.type === "Identifier") return ofBinding(module.bindingOf(node.name, node), at);
  if (node.type === "ConditionalExpression")
    return [node.consequent, node.alternate].flatMap((each) => follow(beside(at, each)));
  if (node.type === "LogicalExpression") return [node.left, node.right].flatMap((each) => follow(beside(at, each)));
  if (isCall(node) && node.type !== "NewExpression") return ofCall(node, at);
  if (!isMember(node)) return [];
  const keys = node.computed
    ? follow(beside(at, node.property)).map((each) => nameOfKey(each.node, true))
    : [nameOfKey(node.property)];
  return follow(beside(at, node.object)).flatMap((object) => keys.flatMap((key) => membersOf(object, key)));
}

/**
 * Where an expression's value is written: past constants, fields, imports, parameters and functions that return it.
 * Nothing is run. There are several results where the program chooses, and what cannot be followed stays as it is.
 */
export function follow(expression: Expression): Expression[] {
  const at = { ...expression, node: bare(expression.node) };
  const found = step(at);
  return found.length > 0 && found.length <= MAX_ALTERNATIVES ? found : [at];
}
