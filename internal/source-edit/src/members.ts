import type { Class, Node } from "@babel/types";
import { isFunction, type FunctionNode, type Module } from "./module";
import { bare, nodesIn } from "./syntax";

/** The name that a key spells, with `#` for a private one. */
export function nameOfKey(key: Node, isComputed = false): string | undefined {
  if (key.type === "PrivateName") return `#${key.id.name}`;
  if (key.type === "StringLiteral" || key.type === "NumericLiteral") return String(key.value);
  return key.type === "Identifier" && !isComputed ? key.name : undefined;
}

/** The name of a property, a method, a field or an enum's member. */
export function nameOfMember(member: Node): string | undefined {
  if (member.type === "TSEnumMember") return nameOfKey(member.id);
  return "key" in member ? nameOfKey(member.key, "computed" in member && member.computed) : undefined;
}

/** What a function can return. */
export function resultsOf({ body }: FunctionNode, module: Module): Node[] {
  if (body.type !== "BlockStatement") return [body];
  const isOwn = (node: Node): boolean => module.ancestorsOf(node).find(isFunction) === module.parentOf(body);
  return nodesIn(body).flatMap((node) => (node.type === "ReturnStatement" && isOwn(node) && node.argument) || []);
}

/** What reading a member gives: its value, a getter's results, or a method itself. */
export function readingOf(member: Node, module: Module): Node[] {
  if (isFunction(member)) return "kind" in member && member.kind === "get" ? resultsOf(member, module) : [member];
  if (member.type === "TSEnumMember") return member.initializer ? [member.initializer] : [];
  return "value" in member && typeof member.value === "object" && member.value ? [member.value as Node] : [];
}

/** Everything that a class itself gives a member, where it declares it or assigns to it. */
export function givenInClass(node: Class, key: string, isStatic: boolean, module: Module): Node[] {
  const members = node.body.body.filter((member) => ("static" in member && member.static === true) === isStatic);
  const declared = members.filter((member) => nameOfMember(member) === key).flatMap((each) => readingOf(each, module));
  const assigned = members.flatMap(nodesIn).flatMap((each) => {
    if (each.type !== "AssignmentExpression" || each.left.type !== "MemberExpression") return [];
    const { object, property, computed } = each.left;
    return object.type === "ThisExpression" && nameOfKey(property, computed) === key ? [each.right] : [];
  });
  return [...declared, ...assigned];
}

/** Where a module's export comes from: a node of its own, or another module's export. `"*"` is all of that module. */
export function exportsOf({ tree }: Module, key: string): (Node | { from: string; key: string })[] {
  return tree.program.body.flatMap((statement): (Node | { from: string; key: string })[] => {
    switch (statement.type) {
      case "ExportDefaultDeclaration":
        return key === "default" ? [statement.declaration] : [];
      case "ExportAllDeclaration":
        return key === "default" ? [] : [{ from: statement.source.value, key }];
      case "ExportNamedDeclaration": {
        const { declaration, specifiers, source } = statement;
        const declared: Node[] =
          declaration?.type === "VariableDeclaration" ? declaration.declarations : declaration ? [declaration] : [];
        const ids = declared.flatMap((each) => ("id" in each && each.id ? nodesIn(each.id) : []));
        const named = specifiers.filter(({ exported }) => nameOfKey(exported) === key);
        return [
          ...ids.filter((id) => id.type === "Identifier" && id.name === key).slice(0, 1),
          ...named.map((each) => {
            const local = each.type === "ExportSpecifier" ? each.local : undefined;
            return source ? { from: source.value, key: local?.name ?? "*" } : (local ?? each);
          }),
        ];
      }
      case "ExpressionStatement":
        return assignedTo(statement.expression, new RegExp(`^(module\\.)?exports\\.${key.replace(/\W/g, "\\$&")}$`));
      default:
        return [];
    }
  });
}

function pathOf(node: Node): string {
  if (node.type === "MemberExpression")
    return `${pathOf(node.object)}.${nameOfKey(node.property, node.computed) ?? ""}`;
  return node.type === "Identifier" ? node.name : "";
}

const assignedTo = (node: Node, target: RegExp): Node[] =>
  node.type === "AssignmentExpression" && target.test(pathOf(node.left)) ? [bare(node.right)] : [];

/** What `require` gives for a module that is one value: a JSON file, or one that sets `module.exports`. */
export function wholeExportOf({ path, tree }: Module): Node[] {
  const expressions = tree.program.body.flatMap((each) =>
    each.type === "ExpressionStatement" ? [each.expression] : [],
  );
  return /\.json$/i.test(path) ? expressions : expressions.flatMap((each) => assignedTo(each, /^module\.exports$/));
}
