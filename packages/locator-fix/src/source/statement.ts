// The statement that a changed flow adds a line beside, or removes.
import type { BrokenLink } from "@pomkit/fix-protocol";
import { isStrategyName } from "@pomkit/locator-data";
import { escapeRegExp } from "@pomkit/runtime";
import {
  bare,
  isCall,
  isFunction,
  isMember,
  nameOfKey,
  nodesIn,
  rangeOf,
  type Call,
  type Syntax,
} from "@pomkit/source-edit";
import { copiesOf } from "./copies";
import { callAt } from "./direct";
import type { EditedFile } from "./edited-file";
import { callsIn, nameOf, partsOfData, receiverOf } from "./parts";
import type { Project } from "./project";
import { Refusal } from "./refusal";

/** A statement that a test's call was made in, or one that called the function which made it. */
export interface Statement {
  file: EditedFile;
  node: Syntax.Node;
  call: Call;
  /** The locator that the call is on, or that an assertion is about. A caller's statement has none. */
  subject?: Syntax.Node;
  /** The function that it is in. */
  scope: Syntax.Node;
}

export const textOf = (file: EditedFile, node: Syntax.Node): string =>
  file.original.text.slice(rangeOf(node).start, rangeOf(node).end);

export const isStrategyCall = (call: Call): boolean =>
  nameOf(call) === "$" || isStrategyName(nameOf(call).replace(/^\$/, ""));

/** What an expression starts with: `row` in `row.getByRole("button").first()`. */
export function rootOf(expression: Syntax.Node): Syntax.Node {
  const node = bare(expression);
  if (node.type === "AwaitExpression") return rootOf(node.argument);
  return isMember(node) ? rootOf(node.object) : isCall(node) && isMember(node.callee) ? rootOf(node.callee) : node;
}

function subjectOf(call: Call): Syntax.Node | undefined {
  const assertion = nodesIn(call.callee)
    .filter(isCall)
    .find((each) => /^(expect|soft)$/.test(nameOf(each)));
  return assertion ? (assertion.arguments[0] ?? receiverOf(assertion)) : receiverOf(call);
}

/** Whether a statement serves whatever element its function is given, as a base class's `click(locator)` does. */
function isGeneral({ file: { module }, subject, call }: Statement): boolean {
  const isParameter = (node: Syntax.Node): boolean =>
    node.type === "Identifier" && !/page$/i.test(node.name) && module.bindingOf(node.name, node).kind === "parameter";
  const strategy = subject && callsIn(subject).findLast(isStrategyCall);
  const [first] = call.arguments;
  if (strategy) return strategy.arguments.flatMap(nodesIn).some((node) => isParameter(node) && !isKey(node));
  return (
    subject !== undefined &&
    (isParameter(bare(subject)) || (isPage(subject) && first !== undefined && isParameter(first)))
  );

  function isKey(node: Syntax.Node): boolean {
    const parent = module.parentOf(node);
    return parent?.type === "ObjectProperty" && parent.key === node && !parent.shorthand;
  }
}

/** Whether an expression is `page`, `this.page`, `adminPage` or the like. A page object can have such a name too. */
export function isPage(expression: Syntax.Node): boolean {
  const node = bare(expression);
  return /(page|popup)$/i.test(nameOfKey(isMember(node) ? node.property : node) ?? "");
}

/** The statements behind a link's call, from the innermost on. Each stands in a block of an async function. */
export function statementsOf(project: Project, { stack }: Pick<BrokenLink, "stack">): Statement[] {
  return stack.flatMap((place, depth): Statement[] => {
    const file = project.open(place.file);
    const offset = file?.offsetOf(place) ?? 0;
    // After an `await`, a frame points at that word.
    const awaited = file?.module.nodes.find((node) => node.type === "AwaitExpression" && node.start === offset);
    const call =
      awaited?.type === "AwaitExpression" && isCall(awaited.argument) ? awaited.argument : file && callAt(file, offset);
    if (!file || !call) return [];
    const ancestors = file.module.ancestorsOf(call);
    const [node, scope] = [
      ancestors.find(({ type }) => /(Statement|Declaration)$/.test(type)),
      ancestors.find(isFunction),
    ];
    const isOwn = node && scope && ancestors.indexOf(node) < ancestors.indexOf(scope);
    if (!isOwn || file.module.parentOf(node)?.type !== "BlockStatement" || !("async" in scope && scope.async))
      return [];
    return [{ file, node, call, scope, subject: depth === 0 ? subjectOf(call) : undefined }];
  });
}

/** Where a maintainer would change the flow: in the page object's method, unless that serves any element. */
export function statementOf(project: Project, link: Pick<BrokenLink, "stack">): Statement {
  const [first, caller] = statementsOf(project, link);
  if (!first) throw new Refusal("cannotExpress", "There is no place for the line.");
  return caller && isGeneral(first) ? caller : first;
}

/** Whether an assertion in the source names the element of a statement. A test that fails earlier never comes to it. */
function isCheckedInSource(project: Project, link: BrokenLink, { subject }: Statement): boolean {
  const [strategy] = partsOfData(link.locator);
  if (strategy && copiesOf(project, strategy, link.owner === undefined).some(({ isCheck }) => isCheck)) return true;
  const node = subject && bare(isCall(subject) && !isStrategyCall(subject) ? subject.callee : subject);
  const isPath =
    link.owner !== undefined &&
    node &&
    /^get(Nested)?Locator/.test(nameOfKey(isMember(node) ? node.property : node) ?? "");
  const name = isPath
    ? link.path
    : node && !isCall(node) && !isPage(node)
      ? nameOfKey(isMember(node) ? node.property : node)
      : undefined;
  if (name === undefined || /^(first|last|nth|filter)$/.test(name)) return false;
  const word = `(?<![\\w$])${escapeRegExp(name)}(?![\\w$.])`;
  return (
    project.filesWith(
      new RegExp(
        `expect(\\.soft)?\\([^;\\n]*?${word}[^;\\n]*?\\)\\s*\\.\\s*(not|to)|(?<![\\w$])${escapeRegExp(name)}\\.expect\\(`,
      ),
    ).length > 0
  );
}

/** Whether a link's step can be dropped: it is a statement of its own, and nothing checks its element. */
export function mayRemoveStatement(project: Project, link: BrokenLink): boolean {
  try {
    const statement = statementOf(project, link);
    return statement.node.type === "ExpressionStatement" && !isCheckedInSource(project, link, statement);
  } catch {
    return false;
  }
}
