import {
  createDefinition,
  createStrategy,
  mapOperands,
  operandsOf,
  refinements,
  strategyKinds,
  type Definition,
  type StrategyKind,
} from "@pomkit/locator-registry/core";
import { PomkitError, show } from "@pomkit/runtime";
import {
  bare,
  keyOf,
  nodesIn,
  parseSource,
  rangeOf,
  readSource,
  type SourceFile,
  type Syntax,
} from "@pomkit/source-edit";
import { chainOf, type Branch } from "../locators/branch";
import type { Call } from "../output/layout";
import { CallReader } from "./calls";

/** A page object that exists already. */
export interface WrittenFile {
  file: SourceFile;
  tree: Syntax.File;
  /** The argument of its `defineLocators`. */
  module: Syntax.ObjectExpression;
  branches: Branch[];
  /** The paths whose locators only running the file would tell. */
  unchecked: string[];
  /** The paths that are commented out, which says that they are not wanted. */
  declined: string[];
}

/** Gives a path's calls, or nothing if they cannot be read. */
type Entries = Map<string, () => Call[] | undefined>;

const isCallOf = (node: Syntax.Node, name: string): node is Syntax.CallExpression => {
  if (node.type !== "CallExpression") return false;
  const callee = node.callee.type === "MemberExpression" ? node.callee.property : node.callee;
  return callee.type === "Identifier" && callee.name === name;
};

/** The calls of `(l) => l.getByRole("main")`. */
function callsOfEntry(property: Syntax.Node, reader: CallReader): Call[] | undefined {
  const entry = property.type === "ObjectProperty" ? bare(property.value) : property;
  if (entry.type !== "ArrowFunctionExpression" && entry.type !== "FunctionExpression" && entry.type !== "ObjectMethod")
    return undefined;
  const [parameter] = entry.params;
  const [first] = entry.body.type === "BlockStatement" ? entry.body.body : [];
  const result = first?.type === "ReturnStatement" ? first.argument : entry.body;
  if (!result || parameter?.type !== "Identifier") return undefined;
  return reader.callsOf(result, (node) => node.type === "Identifier" && node.name === parameter.name);
}

/** The paths that methods register with `add("path").getByRole(…)`. */
function addedIn(nodes: Syntax.Node[], reader: CallReader): Entries {
  const entries: Entries = new Map();
  for (const node of nodes) {
    if (node.type !== "ExpressionStatement") continue;
    const start = nodesIn(node).find((inner) => isCallOf(inner, "add") && rangeOf(inner).start === rangeOf(node).start);
    const [argument, options] = start?.type === "CallExpression" && start !== node.expression ? start.arguments : [];
    const path = argument && reader.valueOf(argument);
    if (typeof path !== "string") continue;
    entries.set(path, () => (options ? undefined : reader.callsOf(node.expression, (inner) => inner === start)));
  }
  return entries;
}

function definitionOf(read?: () => Call[] | undefined): Definition | undefined {
  try {
    const [first, ...rest] = read?.() ?? [];
    if (!first || !strategyKinds.includes(first.name as StrategyKind)) return undefined;
    const start = createDefinition(createStrategy(first.name as StrategyKind, first.args[0], first.args[1]));
    return rest.reduce((definition, { name, args }) => refinements[name as "nth"](definition, args[0]), start);
  } catch {
    // A call or an argument that the registry does not take.
    return undefined;
  }
}

/** Builds the tree. A path is left out if its locator, its parent's, or one that it refers to cannot be read. */
function branchesOf(entries: Entries): Pick<WrittenFile, "branches" | "unchecked"> {
  const branches: Branch[] = [];
  const trails = new Map<string, Branch[] | undefined>();

  /** Puts chains in the place of the paths that a definition refers to, as a registry does. */
  function bind(definition: Definition, isInside: boolean, depth: number): Definition | undefined {
    const bound = mapOperands(definition, (operand, use) => {
      if (typeof operand !== "string" || depth > 10) return operand;
      if (!isInside && use === "combined") {
        const trail = trailOf(operand);
        return trail ? { from: "root", chain: chainOf(trail) } : operand;
      }
      const own = definitionOf(entries.get(operand));
      const link = own && bind(own, true, depth + 1);
      return link ? { from: "match", chain: [{ name: operand, definition: link }] } : operand;
    });
    return operandsOf(bound).some(({ operand }) => typeof operand === "string") ? undefined : bound;
  }

  function trailOf(path: string): Branch[] | undefined {
    if (trails.has(path)) return trails.get(path);
    trails.set(path, undefined);
    const parent = [...entries.keys()]
      .filter((other) => path.startsWith(`${other}.`))
      .sort()
      .at(-1);
    const above = parent === undefined ? [] : trailOf(parent);
    const own = definitionOf(entries.get(path));
    const definition = own && bind(own, false, 0);
    if (!above || !definition) return undefined;
    const branch = { definition, children: [], written: { path, count: 0 } };
    (above.at(-1)?.children ?? branches).push(branch);
    trails.set(path, [...above, branch]);
    return trails.get(path);
  }
  return { branches, unchecked: [...entries.keys()].filter((path) => !trailOf(path)) };
}

/** Reads the paths of a page object without running it, or refuses it. */
export function readWrittenFile(path: string): WrittenFile {
  const file = readSource(path);
  const tree = parseSource(file);
  const refuse = (why: string): Error =>
    new PomkitError("POMKIT_NOT_UNDERSTOOD", `Cannot update ${show(path)}: ${why}`);
  const nodes = nodesIn(tree);
  // A page object has a method of the same name, which takes no argument.
  const calls = nodes.filter((node) => isCallOf(node, "defineLocators")).filter((call) => call.arguments.length > 0);
  const [argument] = calls[0]?.arguments ?? [];
  if (!argument || calls.length > 1)
    throw refuse(`it must have one defineLocators({ … }) call, and has ${calls.length}.`);
  const module = bare(argument);
  if (module.type !== "ObjectExpression")
    throw refuse("the argument of defineLocators is not written out as an object.");
  if (calls[0]?.typeParameters)
    throw refuse("defineLocators has a type argument, which new paths would not be part of.");

  const reader = new CallReader(tree);
  const entries = addedIn(nodes, reader);
  for (const property of module.properties) {
    const key = keyOf(property);
    if (key === undefined)
      throw refuse(`line ${property.loc?.start.line ?? 0} has a spread or a computed key, so its paths are not known.`);
    entries.set(key, () => callsOfEntry(property, reader));
  }
  const comments = (tree.comments ?? []).map(({ value }) => value).join("\n");
  const declined = [...comments.matchAll(/^[\s*]*["']?([^\s"']+?)["']?: \(?\w+\)? =>/gm)].map(([, name = ""]) => name);
  return { file, tree, module, declined: declined.filter((name) => !entries.has(name)), ...branchesOf(entries) };
}
