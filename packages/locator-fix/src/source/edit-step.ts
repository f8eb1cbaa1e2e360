// The edit of a changed flow: a line more, a line less, or two clicks for one `selectOption`.
import type { BrokenLink, Step } from "@pomkit/fix-protocol";
import { isPortal, isSameLocator, isStrategyName, type LocatorData } from "@pomkit/locator-data";
import { bare, isCall, propertiesOf, rangeOf, valueOf, type Edit } from "@pomkit/source-edit";
import { editLink, type LinkEdit } from "./edit-link";
import { nameNodeOf } from "./parts";
import { Printer } from "./printer";
import type { Project } from "./project";
import { pageOf, parentOf, strategyCallOf, type Receiver } from "./receiver";
import { Refusal } from "./refusal";
import { statementOf, statementsOf, textOf, type Statement } from "./statement";

function refuse(): never {
  throw new Refusal("cannotExpress", "There is no place for the line.");
}

/** Writes lines beside one statement, in its style. */
class Lines {
  readonly edits: Edit[] = [];
  readonly finders: string[] = [];
  readonly #statement: Statement;
  readonly #indent: string;
  readonly #end: string;

  constructor(statement: Statement) {
    const { file, node } = statement;
    this.#statement = statement;
    this.#indent = /^[ \t]*/.exec(file.textOfLine(file.lineAt(rangeOf(node).start)))?.[0] ?? "";
    this.#end = textOf(file, node).endsWith(";") ? ";" : "";
  }

  /** @param kept The source of each text that is to stay an expression. */
  locator({ text, isComponent }: Receiver, calls: LocatorData, kept?: Map<string, string>): string {
    const { file } = this.#statement;
    const printer = new Printer(file.original.text, file.quote, refuse, kept);
    const nameOf = (method: string): string =>
      (isComponent ?? text === undefined) && isStrategyName(method)
        ? method === "locator"
          ? "$"
          : `$${method}`
        : method;
    if (text === undefined) this.finders.push(nameOf(calls[0]?.method ?? ""));
    const own = calls.filter(({ method }) => method !== "portal");
    return [text ?? [], own.map((call) => printer.call(call, nameOf(call.method)))].flat().join(".");
  }

  clickBefore(locator: string): void {
    const { start } = rangeOf(this.#statement.node);
    this.edits.push({ start, end: start, text: `await ${locator}.click()${this.#end}\n${this.#indent}` });
  }

  clickAfter(locator: string): void {
    const { file, node, call } = this.#statement;
    if (node.type === "ReturnStatement") {
      if (bare(node.argument?.type === "AwaitExpression" ? node.argument.argument : (node.argument ?? node)) !== call)
        refuse();
      this.edits.push({ start: rangeOf(node).start, end: rangeOf(call).start, text: "await " });
    }
    // A comment at the end of the line stays with its statement.
    const end =
      rangeOf(node).end + (/^[ \t]*\/\/.*/.exec(file.original.text.slice(rangeOf(node).end))?.[0].length ?? 0);
    this.edits.push({ start: end, end, text: `\n${this.#indent}await ${locator}.click()${this.#end}` });
  }

  remove(): void {
    const { file, node } = this.#statement;
    const [{ start, end }, { text }] = [rangeOf(node), file.original];
    if (node.type !== "ExpressionStatement") refuse();
    const [before] = /(?<=^|[\r\n])[ \t]*$/.exec(text.slice(Math.max(start - 200, 0), start)) ?? [];
    const [after] = /^[ \t]*(\/\/.*)?(\r\n?|\n)/.exec(text.slice(end)) ?? [];
    const isAlone = before !== undefined && after !== undefined;
    this.edits.push({
      start: isAlone ? start - before.length : start,
      end: end + (isAlone ? after.length : 0),
      text: "",
    });
  }

  /** Puts a locator from the page in the place of the statement's own. */
  replaceSubject(locator: string): void {
    const subject = this.#statement.subject ?? refuse();
    this.edits.push({ ...rangeOf(subject), text: locator });
  }
}

/** Turns the statement's `selectOption` into a click, and adds one on the option. */
function clickOption(lines: Lines, statement: Statement, page: Receiver, link: BrokenLink, step: Step): void {
  const { file, call } = statement;
  const [selector, given] = link.origins[0]?.isDirect ? call.arguments : [undefined, call.arguments[0]];
  const argument = given && bare(given);
  const option = argument?.type === "ObjectExpression" ? [...propertiesOf(argument).values()][0]?.value : argument;
  const args = [selector ? textOf(file, selector) : [], step.isForced ? "{ force: true }" : []].flat();
  lines.edits.push({
    start: rangeOf(nameNodeOf(call) ?? refuse()).start,
    end: rangeOf(call).end,
    text: `click(${args.join(", ")})`,
  });
  // An option that the test computes stays computed.
  const isComputed = option !== undefined && typeof valueOf(option) === "symbol";
  const kept = isComputed ? new Map([[step.given ?? refuse(), textOf(file, option)]]) : undefined;
  lines.clickAfter(lines.locator(page, step.locator ?? refuse(), kept));
}

/** The edit of the link itself, where it becomes another. It may be none, if the statement takes the new locator. */
function editOfLocator(
  project: Project,
  lines: Lines,
  statement: Statement,
  link: BrokenLink,
  to: LocatorData,
): LinkEdit[] {
  if (isSameLocator(link.locator, to) && !isPortal(to)) return [];
  const fromPage = (): LinkEdit[] => {
    lines.replaceSubject(lines.locator(pageOf(statement, link) ?? refuse(), to));
    return [];
  };
  // A plain Locator has no `portal()`, and starts again from the page instead.
  if (link.owner === undefined && isPortal(to)) return fromPage();
  try {
    return [editLink(project, link, to)];
  } catch (error) {
    const isAtTop = link.above.length === 0 || isPortal(to);
    if (error instanceof Refusal && isAtTop && isCall(statement.subject) && strategyCallOf(project, statement, link))
      return fromPage();
    throw error;
  }
}

/** The step's own edit first, and then that of the link's locator if it needs one. Throws a Refusal. */
export function editStep(project: Project, link: BrokenLink, to: LocatorData, step: Step): [LinkEdit, ...LinkEdit[]] {
  const [own] = statementsOf(project, link);
  const statement = step.kind === "select" ? (own?.subject ? own : refuse()) : statementOf(project, link);
  const lines = new Lines(statement);
  const page = (): Receiver => pageOf(statement, link) ?? refuse();
  if (step.kind === "drop") lines.remove();
  else if (step.kind === "confirm") lines.clickAfter(lines.locator(page(), step.locator ?? refuse()));
  else if (step.kind === "select") clickOption(lines, statement, page(), link, step);
  else {
    const parent = step.inParent && parentOf(project, statement, link);
    lines.clickBefore(
      parent && step.inParent ? lines.locator(parent, step.inParent) : lines.locator(page(), step.locator ?? refuse()),
    );
  }
  const others = editOfLocator(project, lines, statement, link, to);
  const { edits, finders } = lines;
  return [{ file: statement.file, offset: rangeOf(statement.node).start, rewrite: { edits, finders } }, ...others];
}
