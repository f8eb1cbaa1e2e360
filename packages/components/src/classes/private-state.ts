import {
  isConstructor,
  isFunction,
  isSelf,
  keyOf,
  memberOf,
  nodesIn,
  type ClassMember,
  type ClassSyntax,
  type Node,
} from "./syntax";
import { isVariable, namesBoundBy, type Variables } from "./variables";

/** What a class keeps under the identity of `this`, where no other object can have it. */
export interface PrivateState {
  readonly isPresent: boolean;
  /** For each method that stores its argument there, the members that read what it stored. */
  readonly readersAfter: ReadonlyMap<string, readonly string[]>;
}

interface Use {
  readonly slot: string;
  readonly node: Node;
  /** What is written, if anything is. */
  readonly values: readonly Node[];
}

/** `this.#a`, or a WeakMap from outside the class that meets `this` in a call, which is what compilers make of that. */
function usesIn(syntax: ClassSyntax, variableOf: Variables, node: Node): Use[] {
  if (node.type === "MemberExpression" && node.property.type === "PrivateIdentifier") {
    const [parent] = syntax.around(node);
    const values = parent?.type === "AssignmentExpression" && parent.left === node ? [parent.right] : [];
    return [{ slot: `#${node.property.name}`, node, values }];
  }
  if (node.type !== "CallExpression") return [];
  const { callee, arguments: args } = node;
  const isMapCall = callee.type === "MemberExpression" && ["get", "set", "add", "has"].includes(keyOf(callee) ?? "");
  const parts = isMapCall ? [callee.object, ...args] : args;
  const pair = parts.slice(0, 2);
  if (!pair.some((part) => isSelf(syntax, part))) return [];
  return pair.flatMap((part) =>
    isVariable(syntax, part) && !variableOf(part) ? [{ slot: part.name, node, values: parts.slice(2) }] : [],
  );
}

/** @param hasAddedAccessors A compiler has defined accessors outside the class's text, as for `accessor` fields. */
export function privateStateOf(syntax: ClassSyntax, variableOf: Variables, hasAddedAccessors: boolean): PrivateState {
  const uses = syntax.nodes.flatMap((node) => usesIn(syntax, variableOf, node));
  const isSetUp = ({ node }: Use): boolean => {
    const member = memberOf(syntax, node);
    const depth = syntax.around(node).filter(isFunction).length;
    return isConstructor(member) ? depth === 1 : member.type === "PropertyDefinition" && depth === 0;
  };
  const lowered = uses.filter(
    (use) => isSetUp(use) && (hasAddedAccessors || uses.some((other) => other.slot === use.slot && !isSetUp(other))),
  );
  const declared = syntax.members.map(keyOf).filter((key) => key?.startsWith("#"));
  const slots = new Set([...declared, ...lowered.map(({ slot }) => slot)]);

  const storesArgument = (member: ClassMember, { values }: Use): boolean => {
    const parameters = member.type === "MethodDefinition" ? member.value.params.flatMap(namesBoundBy) : [];
    const read = values.flatMap((value) => nodesIn(value)).map(variableOf);
    return parameters.some((parameter) => read.includes(parameter));
  };
  const readersOf = (slot: string, seen: string[]): string[] =>
    uses
      .filter((use) => use.slot === slot && !isSetUp(use))
      .map(({ node }) => keyOf(memberOf(syntax, node)) ?? "")
      .flatMap((key) => (key.startsWith("#") && !seen.includes(key) ? readersOf(key, [...seen, key]) : [key]));

  const readersAfter = new Map<string, string[]>();
  for (const use of uses) {
    const member = memberOf(syntax, use.node);
    const key = keyOf(member);
    if (!key || !slots.has(use.slot) || isConstructor(member) || !storesArgument(member, use)) continue;
    const isSetter = member.type === "MethodDefinition" && member.kind === "set";
    const readers = readersOf(use.slot, []).filter((reader) => isSetter || reader !== key);
    readersAfter.set(key, [...(readersAfter.get(key) ?? []), ...readers]);
  }
  return { isPresent: slots.size > 0, readersAfter };
}
