import type { File, Node } from "@babel/types";
import { childrenOf, keyOf, nodesIn } from "./syntax";

export type FunctionNode = Extract<Node, { params: unknown; body: unknown }>;

/** What a name stands for, before the `keys` of a destructuring are taken from it. */
export type Binding = { keys: string[]; fallback?: Node } & (
  | { kind: "value"; node: Node }
  | { kind: "parameter"; of: FunctionNode; index: number }
  | { kind: "import"; from: string }
  | { kind: "unknown" | "unset" }
);

/** Opens the file that an import names, if it can be read. */
export type Importer = (specifier: string, from: Module) => Module | undefined;

export const isFunction = (node: Node | undefined): node is FunctionNode =>
  /^(Function(Declaration|Expression)|ArrowFunctionExpression|ObjectMethod|Class(Private)?Method)$/.test(
    node?.type ?? "",
  );

/** How a pattern reaches a name. `null` if it binds the name in a way that cannot be followed. */
function pathTo(name: string, pattern: Node | null): Pick<Binding, "keys" | "fallback"> | null | undefined {
  switch (pattern?.type) {
    case "Identifier":
      return pattern.name === name ? { keys: [] } : undefined;
    case "TSParameterProperty":
      return pathTo(name, pattern.parameter);
    case "AssignmentPattern": {
      const path = pathTo(name, pattern.left);
      return path?.keys.length === 0 ? { ...path, fallback: pattern.right } : path;
    }
    case "RestElement":
      return pathTo(name, pattern.argument) === undefined ? undefined : null;
    case "ObjectPattern":
    case "ArrayPattern": {
      const parts: (Node | null)[] = pattern.type === "ObjectPattern" ? pattern.properties : pattern.elements;
      for (const [index, part] of parts.entries()) {
        const path = pathTo(name, part?.type === "ObjectProperty" ? part.value : part);
        const key = part?.type === "ObjectProperty" ? keyOf(part) : String(index);
        if (path !== undefined) return path && key !== undefined ? { ...path, keys: [key, ...path.keys] } : null;
      }
      return undefined;
    }
    default:
      return undefined;
  }
}

/** A parsed file, and what its names stand for. */
export class Module {
  readonly path: string;
  readonly tree: File;
  readonly nodes: readonly Node[];
  readonly #parents = new Map<Node, Node>();
  readonly #importer: Importer | undefined;
  /** Each assignment to a variable, by the variable's name. */
  readonly #writes = new Map<string, Node[]>();

  constructor(path: string, tree: File, importer?: Importer) {
    this.path = path;
    this.tree = tree;
    this.nodes = nodesIn(tree);
    this.#importer = importer;
    for (const node of this.nodes) {
      for (const child of childrenOf(node)) this.#parents.set(child, node);
      const target =
        node.type === "AssignmentExpression" ? node.left : node.type === "UpdateExpression" && node.argument;
      if (!target || target.type === "MemberExpression") continue;
      for (const each of nodesIn(target))
        if (each.type === "Identifier") this.#writes.set(each.name, [...(this.#writes.get(each.name) ?? []), node]);
    }
  }

  parentOf(node: Node): Node | undefined {
    return this.#parents.get(node);
  }

  /** From the parent upward. */
  ancestorsOf(node: Node): Node[] {
    const ancestors: Node[] = [];
    for (let above = this.parentOf(node); above; above = this.parentOf(above)) ancestors.push(above);
    return ancestors;
  }

  imported(specifier: string): Module | undefined {
    return this.#importer?.(specifier, this);
  }

  /** What a name stands for at a node. A variable has a value only if it is given one exactly once. */
  bindingOf(name: string, at: Node): Binding {
    const [scope, declared] = this.#declarationOf(name, at) ?? [];
    const writes = (this.#writes.get(name) ?? []).filter((write) => this.#declarationOf(name, write)?.[0] === scope);
    const [write, another] = writes;
    if (declared && !write) return declared;
    const isOnly = declared?.kind === "unset" && !another;
    if (isOnly && write?.type === "AssignmentExpression" && write.operator === "=" && write.left.type === "Identifier")
      return { kind: "value", node: write.right, keys: [] };
    return { kind: "unknown", keys: [] };
  }

  #declarationOf(name: string, at: Node): [scope: Node, Binding] | undefined {
    for (const scope of [at, ...this.ancestorsOf(at)]) {
      const binding = declaredIn(scope, name);
      if (binding) return [scope, binding];
    }
    return undefined;
  }
}

function declaredBy(statement: Node | null | undefined, name: string, isLoop = false): Binding | undefined {
  switch (statement?.type) {
    case "ExportNamedDeclaration":
    case "ExportDefaultDeclaration":
      return declaredBy(statement.declaration, name);
    case "FunctionDeclaration":
    case "ClassDeclaration":
    case "TSEnumDeclaration":
    case "TSModuleDeclaration":
      return statement.id?.type === "Identifier" && statement.id.name === name
        ? { kind: "value", node: statement, keys: [] }
        : undefined;
    case "ImportDeclaration": {
      const item = statement.specifiers.find(({ local }) => local.name === name);
      const imported = item?.type === "ImportSpecifier" ? item.imported : undefined;
      const key = imported && (imported.type === "Identifier" ? imported.name : imported.value);
      const keys = item?.type === "ImportNamespaceSpecifier" ? [] : [key ?? "default"];
      return item && { kind: "import", from: statement.source.value, keys };
    }
    case "VariableDeclaration":
      for (const { id, init } of statement.declarations) {
        const path = pathTo(name, id);
        if (path === undefined) continue;
        if (path && init) return { kind: "value", node: init, ...path };
        return { kind: path && !isLoop ? "unset" : "unknown", keys: [] };
      }
      return undefined;
    default:
      return undefined;
  }
}

function declaredIn(scope: Node, name: string): Binding | undefined {
  if (isFunction(scope)) {
    const parameters = (scope.params as Node[]).filter((each) => each.type !== "Identifier" || each.name !== "this");
    for (const [index, parameter] of parameters.entries()) {
      const path = pathTo(name, parameter);
      if (path !== undefined)
        return path ? { kind: "parameter", of: scope, index, ...path } : { kind: "unknown", keys: [] };
    }
  }
  if (scope.type === "CatchClause" && pathTo(name, scope.param ?? null) !== undefined)
    return { kind: "unknown", keys: [] };
  if (scope.type === "ForStatement") return declaredBy(scope.init, name, true);
  if (scope.type === "ForOfStatement" || scope.type === "ForInStatement") return declaredBy(scope.left, name, true);
  const statements =
    scope.type === "SwitchStatement"
      ? scope.cases.flatMap(({ consequent }) => consequent)
      : /^(Program|BlockStatement|StaticBlock|TSModuleBlock)$/.test(scope.type)
        ? (scope as { body: Node[] }).body
        : [];
  for (const statement of statements) {
    const binding = declaredBy(statement, name);
    if (binding) return binding;
  }
  return undefined;
}
