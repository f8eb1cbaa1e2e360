// How a new line reaches the page or a row, which is as its neighbours do.
import type { BrokenLink } from "@pomkit/fix-protocol";
import { bare, isCall, isFunction, isMember, nodesIn, rangeOf, type Call, type Syntax } from "@pomkit/source-edit";
import { callAt } from "./direct";
import { callsIn, nameOf, receiverOf } from "./parts";
import type { Project } from "./project";
import { isPage, isStrategyCall, rootOf, textOf, type Statement } from "./statement";

/** What a locator's first call is made on. */
export interface Receiver {
  /** Without it, the call is a component's function, such as `$getByRole`. */
  text?: string;
  /** It is a component, whose calls start with `$`. */
  isComponent?: boolean;
}

const holds = (outer: Syntax.Node, inner: Syntax.Node): boolean =>
  rangeOf(outer).start <= rangeOf(inner).start && rangeOf(inner).end <= rangeOf(outer).end;

const usesComponents = ({ file }: Statement): boolean =>
  file.module.nodes.some((node) => node.type === "ImportSpecifier" && /^(\$|WebElement$)/.test(node.local.name));

/** A page that some code makes a locator from, or navigates. */
function pageUsedIn(
  statement: Statement,
  code: Syntax.Node,
  test: (text: string) => boolean = () => true,
): string | undefined {
  const calls = nodesIn(code)
    .filter(isCall)
    .filter((call) => isStrategyCall(call) || /^(goto|click|fill)$/.test(nameOf(call)));
  const pages = calls.flatMap((call) => receiverOf(call) ?? []).filter((node) => !isCall(node) && isPage(node));
  return pages.map((node) => textOf(statement.file, node)).find(test);
}

/** The page that a statement's call is on. */
export function pageOf(statement: Statement, link: BrokenLink): Receiver | undefined {
  const { file, node, scope, subject, call } = statement;
  const owner = file.module.ancestorsOf(node).find(({ type }) => /^Class(Declaration|Expression)$/.test(type));
  const isPath = subject !== undefined && callsIn(subject).some((each) => /^get(Nested)?Locator/.test(nameOf(each)));
  const own = pageUsedIn(statement, node) ?? (isPath ? `${textOf(file, rootOf(subject))}.page` : undefined);
  if (own !== undefined) return { text: own };
  if (link.owner !== undefined && usesComponents(statement)) return {};
  const field =
    owner &&
    /\b(?:private|protected|public|readonly) (?:readonly )?(_?page)\b|this\.([#_]?page)\b/.exec(textOf(file, owner));
  const text =
    pageUsedIn(
      statement,
      scope,
      (each) => each.startsWith("this.") || file.module.bindingOf(each, node).kind !== "unknown",
    ) ??
    (file.module.bindingOf("page", node).kind === "unknown" ? undefined : "page") ??
    (field ? `this.${field[1] ?? field[2] ?? ""}` : undefined);
  if (text !== undefined) return { text };
  // Every Locator knows its page.
  const locator = subject && subject !== call && textOf(file, subject);
  return locator ? { text: `${locator}${link.owner === undefined ? "" : ".locator"}.page()` } : undefined;
}

/** The call of a link's strategy, if it is in this file. */
export function strategyCallOf(project: Project, { file }: Statement, link: BrokenLink): Call | undefined {
  const [place] = link.origins[0]?.stack ?? [];
  const call = place && project.isAt(place.file, file) ? callAt(file, file.offsetOf(place)) : undefined;
  return call && isStrategyCall(call) ? call : undefined;
}

/** A link's parent, if the statement can name it as the source does. That may hold a parameter, which picks the row. */
export function parentOf(project: Project, statement: Statement, link: BrokenLink): Receiver | undefined {
  const { file, scope, subject } = statement;
  const strategy = strategyCallOf(project, statement, link);
  const receiver = strategy && receiverOf(strategy);
  if (strategy && receiver && link.above.length + Number(link.owner !== undefined) > 0) {
    const definedIn = file.module.ancestorsOf(strategy).find(isFunction);
    const needsNothing = rootOf(receiver).type === "ThisExpression" && !definedIn?.params.length;
    const isNear = definedIn === undefined || holds(definedIn, scope) || needsNothing;
    if (
      isNear &&
      !callsIn(strategy).some((call) => nameOf(call) === "add") &&
      (link.owner === undefined || nameOf(strategy).startsWith("$"))
    )
      return { text: textOf(file, receiver), isComponent: link.owner !== undefined };
  }
  if (!subject || link.owner === undefined) return undefined;
  const path = nodesIn(subject).find((node) => node.type === "StringLiteral" && node.value === link.path);
  const parentPath = link.path.replace(/\.[^.]*$/, "");
  if (path && parentPath !== link.path) {
    const literal = textOf(file, path);
    return { text: textOf(file, subject).replace(literal, () => literal.replace(link.path, () => parentPath)) };
  }
  const child = bare(subject);
  return isMember(child) && link.above.length > 0 ? { text: textOf(file, child.object), isComponent: true } : undefined;
}
