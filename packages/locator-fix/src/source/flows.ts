import { isStrategyName } from "@pomkit/locator-data";
import {
  follow,
  isCall,
  isFormatCall,
  isFunction,
  isMember,
  nameOfFunction,
  nameOfKey,
  nameOfMember,
  nodesIn,
  spellingsOf,
  type Call,
  type Expression,
  type FunctionNode,
  type Module,
  type Syntax,
} from "@pomkit/source-edit";
import { isDirectCall } from "./direct";
import { nameOf, receiverOf } from "./parts";
import type { Project } from "./project";

/** A value goes through these unchanged, or as a part of a text. */
const CARRIES =
  /^(TemplateLiteral|TS(As|Satisfies|NonNull)Expression|LogicalExpression|AwaitExpression|SpreadElement)$/;
const LOCATES = /^(\$(getBy\w+|frameLocator|table|combobox)?|filter|hasText|hasNotText|addSchema)$/;
/** A title, a log line or an error's message checks nothing. */
const TELLS = /^(test|it|describe|step|withStep|log|info|debug|warn|error|Error|skip|only|fixme|attach)$/;

interface Place {
  node: Syntax.Node;
  module: Module;
  /** The value is at these keys of the node's. */
  keys: string[];
}

/** Follows a literal forward through a project, to see whether anything but a locator gets it. */
class Flow {
  readonly #project: Project;
  readonly #literal: Syntax.Node;
  readonly #seen = new Set<Syntax.Node>();

  constructor(project: Project, literal: Syntax.Node) {
    this.#project = project;
    this.#literal = literal;
  }

  /** The first place that takes the value as something else than a locator. */
  from(place: Place): Expression | undefined {
    const { node, module, keys } = place;
    const parent = module.parentOf(node);
    if (!parent || this.#seen.has(node)) return undefined;
    this.#seen.add(node);
    const up = (more: string[] = keys): Expression | undefined => this.from({ node: parent, module, keys: more });
    if (CARRIES.test(parent.type) || (parent.type === "BinaryExpression" && parent.operator === "+")) return up();
    if (parent.type === "ConditionalExpression") return parent.test === node ? undefined : up();
    if (parent.type === "ArrayExpression" && isCall(module.parentOf(parent))) return up();
    if (isMember(parent) && parent.object === node) {
      const key = nameOfKey(parent.property, parent.computed);
      if (keys.length > 0) return key === undefined || key === keys[0] ? up(keys.slice(1)) : undefined;
      return isCall(module.parentOf(parent))
        ? this.from({ ...place, node: module.parentOf(parent) ?? parent })
        : undefined;
    }
    if (isCall(parent)) return parent.callee === node ? undefined : this.#intoCall(parent, place);
    if (parent.type === "ObjectProperty" && parent.value === node) {
      const [object = parent, key = ""] = [module.parentOf(parent), nameOfMember(parent)];
      // A whole object that is handed to a call, or one that is kept and read by its keys.
      const isHandedOn = isCall(module.ancestorsOf(object).find(({ type }) => !/^(Object|Array|TS)/.test(type)));
      return (isHandedOn ? this.from({ node: object, module, keys: [key, ...keys] }) : undefined) ?? this.#byName(key);
    }
    if (parent.type === "BinaryExpression" || parent.type.startsWith("JSX")) return { node, module };
    return this.#intoName(parent, place);
  }

  /** The value is given a name, or is what a function returns. */
  #intoName(parent: Syntax.Node, { node, module, keys }: Place): Expression | undefined {
    const owner = parent.type === "ReturnStatement" ? module.ancestorsOf(node).find(isFunction) : parent;
    const target =
      parent.type === "VariableDeclarator"
        ? parent.id
        : parent.type === "AssignmentExpression" || parent.type === "AssignmentPattern"
          ? parent.left
          : undefined;
    if (target === node) return undefined;
    const scope = module.ancestorsOf(node).find(isFunction);
    if (target && scope && !isMember(target)) return this.#usesOf(target, scope, module, keys);
    if (target) return this.#byName(nameOfKey(isMember(target) ? target.property : target));
    return this.#byName(owner && (isFunction(owner) ? nameOfFunction(owner, module) : nameOfMember(owner)));
  }

  /** Every expression in the project that has this name, and gives the literal. */
  #byName(name: string | undefined): Expression | undefined {
    if (!name) return undefined;
    const givesIt = (at: Expression): boolean =>
      spellingsOf(at).some((pieces) => pieces.some(({ literal }) => literal?.at.node === this.#literal));
    for (const { module } of this.#project.filesWith(name)) {
      const names = new Set([name]);
      for (const node of module.nodes) {
        if (node.type === "ImportSpecifier" && nameOfKey(node.imported) === name) names.add(node.local.name);
        if (node.type === "ObjectProperty" && nameOfMember(node) === name) names.add(nameOfKey(node.value) ?? name);
        const own = isMember(node) ? nameOfKey(node.property, node.computed) : isRead(node, module) && nameOfKey(node);
        if (!own || !names.has(own)) continue;
        const parent = module.parentOf(node);
        const read = isCall(parent) && parent.callee === node ? parent : node;
        const found = givesIt({ node: read, module }) && this.from({ node: read, module, keys: [] });
        if (found) return found;
      }
    }
    return undefined;
  }

  /** Every use, within a function, of what a pattern binds to the value. */
  #usesOf(pattern: Syntax.Node, scope: Syntax.Node, module: Module, keys: string[]): Expression | undefined {
    if (pattern.type === "AssignmentPattern") return this.#usesOf(pattern.left, scope, module, keys);
    if (pattern.type === "TSParameterProperty") return { node: pattern, module };
    if (pattern.type === "ObjectPattern") {
      const property = pattern.properties.find((each) => nameOfMember(each) === keys[0]);
      return property?.type === "ObjectProperty"
        ? this.#usesOf(property.value, scope, module, keys.slice(1))
        : undefined;
    }
    if (pattern.type !== "Identifier") return { node: pattern, module };
    for (const node of nodesIn(scope)) {
      const isUse =
        node.type === "Identifier" && node.name === pattern.name && node !== pattern && isRead(node, module);
      const found = isUse && this.from({ node, module, keys });
      if (found) return found;
    }
    return undefined;
  }

  #intoCall(call: Call, { node, module, keys }: Place): Expression | undefined {
    const [name, index] = [nameOf(call), (call.arguments as Syntax.Node[]).indexOf(node)];
    if (isFormatCall(call) || /^(freeze|RegExp|String)$/.test(name)) return this.from({ node: call, module, keys });
    const isSelector = isDirectCall(call) && index < (name === "dragAndDrop" ? 2 : 1) && isOnPage(call);
    if (isStrategyName(name) || LOCATES.test(name) || isSelector || call.callee.type === "Super") return undefined;
    if (TELLS.test(name) || (/^(expect|soft)$/.test(name) && index > 0)) return undefined;
    const callees = this.#calleesOf(call, module);
    // A component's constructor takes a selector.
    if (callees.length === 0) return call.type === "NewExpression" && index === 0 ? undefined : { node, module };
    for (const [owner, home] of callees) {
      const parameter = owner.params[index];
      const found = parameter && this.#usesOf(parameter, owner, home, keys);
      // What it returns may hold the value.
      const result =
        found ?? (this.#returnsText(call, module) ? this.from({ node: call, module, keys: [] }) : undefined);
      if (result) return result;
    }
    return undefined;
  }

  #returnsText(node: Call, module: Module): boolean {
    return spellingsOf({ node, module }).some((pieces) => pieces.some(({ literal }) => literal));
  }

  /** The functions that a call can run. A method of an object that cannot be followed is any of that name. */
  #calleesOf(call: Call, module: Module): [FunctionNode, Module][] {
    const known = follow({ node: call.callee, module }).flatMap((at): [FunctionNode, Module][] => {
      const members: Syntax.Node[] = "superClass" in at.node ? at.node.body.body : [];
      const node = members.find((member) => nameOfMember(member) === "constructor") ?? at.node;
      return isFunction(node) && at.module ? [[node, at.module]] : [];
    });
    const name = nameOf(call);
    // These are Playwright's, whatever else has their name.
    const isPlaywrights = /^(fill|type|press|pressSequentially|selectOption|insertText|to[A-Z]\w+)$/.test(name);
    if (known.length > 0 || name === "" || isPlaywrights || call.type === "NewExpression") return known;
    return this.#project
      .filesWith(name)
      .flatMap((file) =>
        file.module.nodes
          .filter(isFunction)
          .flatMap((node): [FunctionNode, Module][] =>
            nameOfFunction(node, file.module) === name ? [[node, file.module]] : [],
          ),
      );
  }
}

/** `page.fill(selector, text)` starts with a selector, and `locator.fill(text)` does not. */
function isOnPage(call: Call): boolean {
  const receiver = receiverOf(call);
  const name = receiver && nameOfKey(isMember(receiver) ? receiver.property : receiver);
  const takesText = /^(fill|type|press|selectOption|setInputFiles|getAttribute|dispatchEvent)$/.test(nameOf(call));
  return !takesText || /page|frame|popup|window/i.test(name ?? "");
}

/** Whether an identifier stands for a value, and is not a key or an import's name. */
function isRead(node: Syntax.Node, module: Module): boolean {
  const parent = module.parentOf(node);
  if (node.type !== "Identifier" || !parent || /Specifier$|^TS(?!As|NonNull|Satisfies)/.test(parent.type)) return false;
  if (isMember(parent)) return parent.object === node || parent.computed;
  return !("key" in parent && parent.key === node && !("computed" in parent && parent.computed));
}

/** A place where a literal's text is also an expected value, typed data or anything else that is no locator. */
export function otherUseOf(project: Project, { node, module }: Expression): Expression | undefined {
  return module && new Flow(project, node).from({ node, module, keys: [] });
}
