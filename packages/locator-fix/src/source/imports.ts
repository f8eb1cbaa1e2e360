import { isCall, keyOf, nodesIn, rangeOf, valueOf, type Edit, type Syntax } from "@pomkit/source-edit";
import { nameOf } from "./parts";
import { Printer } from "./printer";
import { Refusal } from "./refusal";

const PACKAGE = /^(pomkit|@pomkit\/components)$/;
const FINDER = /^\$(getBy\w+)?$/;

const localNameOf = (item: Syntax.Node): string =>
  item.type === "ImportSpecifier" ? item.local.name : (keyOf(item) ?? "");

/** The names in braces of each `import` or `require` of pomkit's components. */
function importListsIn(nodes: Syntax.Node[]): Syntax.Node[][] {
  const lists = nodes.map((node): Syntax.Node[] => {
    if (node.type === "ImportDeclaration" && node.importKind !== "type" && PACKAGE.test(node.source.value))
      return node.specifiers.filter(({ type }) => type === "ImportSpecifier");
    if (node.type !== "VariableDeclarator" || node.id.type !== "ObjectPattern" || !node.init || !isCall(node.init))
      return [];
    const from = nameOf(node.init) === "require" && valueOf(node.init.arguments[0]);
    return typeof from === "string" && PACKAGE.test(from) ? node.id.properties : [];
  });
  return lists.filter((list) => list.length > 0);
}

/** The edits that import the finders which other edits call, and drop those that they took the last use of. */
export function importEdits(
  tree: Syntax.Node,
  text: string,
  finders: readonly string[],
  edits: readonly Edit[],
): Edit[] {
  const nodes = nodesIn(tree);
  const lists = importListsIn(nodes);
  const imported = nodes.flatMap((node) => (node.type === "ImportSpecifier" ? [node] : []));
  const known = [...imported, ...lists.flat()].map(localNameOf);
  const missing = [...new Set(finders)].filter((name) => !known.includes(name));
  const list = lists.find((items) => items.some((item) => FINDER.test(localNameOf(item)))) ?? lists[0];
  if (!list && missing.length === 0) return [];
  if (!list)
    throw new Refusal(
      "cannotExpress",
      `It needs ${missing.join(" and ")}, and the file has no import of pomkit to add that to.`,
    );

  const isEdited = (node: Syntax.Node): boolean =>
    edits.some(({ start, end }) => start <= rangeOf(node).start && rangeOf(node).end <= end);
  const stays = (item: Syntax.Node): boolean => {
    const name = localNameOf(item);
    const own = nodesIn(item);
    const uses = nodes.filter((node) => node.type === "Identifier" && node.name === name && !own.includes(node));
    return !FINDER.test(name) || finders.includes(name) || uses.length === 0 || !uses.every(isEdited);
  };
  return new Printer(text, '"', (name) => name).list(list, stays, missing);
}
