import { isSameLocator, type Call as LocatorCall } from "@pomkit/locator-data";
import { isCall, rangeOf, type Call, type Edit, type Quote, type Syntax } from "@pomkit/source-edit";
import {
  agreementOfParts,
  callsIn,
  callsOfParts,
  nameNodeOf,
  nameOf,
  nodesOfParts,
  receiverOf,
  type DataPart,
} from "./parts";
import { keptTexts } from "./kept-texts";
import { Printer } from "./printer";
import { Refusal } from "./refusal";
import { rewriteSchema } from "./rewrite-schema";
import type { Site } from "./sites";

/** The edits for one link. */
export interface Rewrite {
  edits: Edit[];
  /** The components' functions that the new code calls, such as `$getByRole`. The file must import them. */
  finders: string[];
}

/** A site with what it takes to write there. */
export interface Target {
  site: Site;
  text: string;
  /** The file's usual quote. The link's own first string goes before it. */
  quote: Quote;
  isPlain: boolean;
  /** Whatever the strategy's call does not spell out is a constant, which a literal may replace. */
  isConstant: boolean;
}

const finderOf = (kind: string): string => (kind === "locator" ? "$" : `$${kind}`);

/** The parts of `old` from `start` up to `end` must give way, and the rest is as the suggestion has it. */
function differenceOf(old: DataPart[], wanted: DataPart[]): { start: number; end: number } {
  const isSame = (one?: DataPart, other?: DataPart): boolean =>
    // Operands are not compared, so one with the same name may still be another.
    !!one &&
    !!other &&
    agreementOfParts(one, other) === "same" &&
    (one.value !== undefined || isSameLocator([one.call], [other.call]));
  const most = Math.min(old.length, wanted.length);
  let [start, tail] = [0, 0];
  while (start < most && isSame(old[start], wanted[start])) start++;
  while (tail < most - Math.max(start, 1) && isSame(old.at(-1 - tail), wanted.at(-1 - tail))) tail++;
  return { start, end: old.length - tail };
}

/** Widens a difference to whole calls. Each list has the call that spells each part, and one call can spell several. */
function wholeCalls(
  written: readonly object[],
  wanted: readonly object[],
  grown: number,
  range: { start: number; end: number },
): typeof range {
  const isInside = (calls: readonly object[], at: number): boolean =>
    calls[at] !== undefined && calls[at] === calls[at - 1];
  let { start, end } = range;
  while (isInside(written, start) || isInside(wanted, start)) start--;
  while (isInside(written, end) || isInside(wanted, end + grown)) end++;
  return { start, end };
}

class Rewriter {
  readonly finders: string[] = [];
  readonly printer: Printer;
  readonly #target: Target;

  constructor(target: Target, kept: Map<string, string>) {
    const { start, end } = rangeOf(target.site.parts[0].node);
    const own = /['"]/.exec(target.text.slice(Math.max(start, target.site.anchor), end))?.[0] as Quote | undefined;
    this.#target = target;
    this.printer = new Printer(target.text, own ?? target.quote, (name) => this.#startOfNested(name), kept);
  }

  strategy(written: Call, wanted: LocatorCall): Edit[] {
    const { site, isPlain } = this.#target;
    const [oldName, kind] = [nameOf(written), wanted.method];
    if (site.form === "constructor") return this.#inConstructor(written, wanted);
    const isFrame = oldName === "frameLocator";
    const isSelector = kind === "locator" || kind === "frameLocator";
    if (isFrame && !isSelector && !isPlain) throw new Refusal("cannotExpress", "frameLocator() takes only a selector.");
    const method = isSelector ? (isFrame ? oldName : "locator") : kind;
    const name = site.form === "finder" ? finderOf(method) : method;
    if (site.form === "finder" && !receiverOf(written) && name !== oldName) this.finders.push(name);
    const { end } = rangeOf(written);
    return [
      ...(name === oldName ? [] : [{ ...rangeOf(nameNodeOf(written) ?? written), text: name }]),
      ...this.printer.changeArguments(written, wanted.args),
      ...(isFrame && !isSelector ? [{ start: end, end, text: ".contentFrame()" }] : []),
    ];
  }

  /** Puts steps in the place of others, and those left over after the call `before`. */
  steps(before: Syntax.Node, written: Call[], wanted: LocatorCall[]): Edit[] {
    const edits = written.flatMap((call, index): Edit[] => {
      const next = wanted[index];
      const { end } = rangeOf(call);
      if (!next) return [{ start: rangeOf(receiverOf(call) ?? call).end, end, text: "" }];
      const isAlike = next.method === nameOf(call) && call.arguments.length > 0;
      if (isAlike) return this.printer.changeArguments(call, next.args);
      return [{ start: rangeOf(nameNodeOf(call) ?? call).start, end, text: this.printer.call(next) }];
    });
    const { end } = rangeOf(written.at(-1) ?? before);
    const text = wanted
      .slice(written.length)
      .map((call) => `.${this.printer.call(call)}`)
      .join("");
    if (text && isCall(before) && before.callee.type === "Super")
      throw new Refusal("cannotExpress", "Nothing can be chained to super().");
    return text ? [...edits, { start: end, end, text }] : edits;
  }

  /** A component's constructor takes a selector, or an element for any other strategy. */
  #inConstructor(written: Call, wanted: LocatorCall): Edit[] {
    if (wanted.method === "locator") return this.printer.changeArguments(written, wanted.args);
    const [first = written] = written.arguments;
    const text = this.printer.call(wanted, this.#startOfNested(wanted.method));
    return [{ ...rangeOf(first), text }, ...this.printer.list(written.arguments, (argument) => argument === first, [])];
  }

  #startOfNested(name: string): string {
    const { site, text } = this.#target;
    if (site.form === "finder" || site.form === "constructor") {
      this.finders.push(finderOf(name));
      return finderOf(name);
    }
    const [first] = callsIn(site.parts[0].node);
    const receiver = first && receiverOf(first);
    const from = receiver ? text.slice(rangeOf(receiver).start, rangeOf(receiver).end) : "";
    if (/^(this\.)?#?\w*page$/i.test(from)) return `${from}.${name}`;
    if (from === "this" && first && nameOf(first) === "add") return `this.page.${name}`;
    throw new Refusal(
      "cannotExpress",
      "The suggestion has a locator inside it, and no page is at hand to make it from.",
    );
  }
}

/** The smallest edits that turn the link `old`, as a site spells it, into `wanted`. Throws a Refusal. */
export function rewrite(target: Target, old: DataPart[], wanted: DataPart[]): Rewrite {
  // A link that ran does not show that it is a portal.
  const written = target.site.parts.filter(({ name }) => name !== "portal");
  const grown = wanted.length - old.length;
  const difference = differenceOf(old, wanted);
  const [nodes, calls] = [written.map(({ node }) => node), wanted.map(({ call }) => call)];
  const { start, end } = target.site.form === "schema" ? difference : wholeCalls(nodes, calls, grown, difference);
  if (start === end && grown === 0)
    throw new Refusal("noSuggestion", "The suggestion is what the source says already.");
  if (end > old.length) throw new Refusal("computed", "It is changed at run time.");
  const kept = new Map<string, string>();
  for (const [index, actual] of old.slice(0, end).entries()) {
    const agreement = written[index] ? agreementOfParts(written[index], actual) : "different";
    if (agreement === "different")
      throw new Refusal("computed", "It is refined or changed elsewhere, so this line does not hold all of it.");
    const isReplaceable = target.isConstant && written[index]?.node === written[0]?.node;
    if (agreement !== "maybe" || (index < start && index > 0)) continue;
    const texts =
      difference.start === 0 && written[index] ? keptTexts(target.text, written[index], actual, wanted) : undefined;
    if (!texts && !isReplaceable) throw new Refusal("computed", "An argument is computed.");
    for (const [value, source] of texts ?? []) kept.set(value, source);
  }

  const rewriter = new Rewriter(target, kept);
  const { node } = target.site.parts[0];
  if (node.type === "ObjectExpression")
    return { edits: rewriteSchema(node, wanted, end <= 1 && grown === 0, rewriter.printer), finders: [] };
  // In `locator(selector, { hasText })`, a new selector leaves the options as they are written.
  const [selector] = node.arguments;
  const isSelectorAlone =
    grown === 0 && difference.end === 1 && [old[0]?.name, wanted[0]?.name].join() === "locator,locator";
  const newSelector = wanted[0]?.call.args[0];
  if (isSelectorAlone && end > 1 && selector && newSelector !== undefined)
    return { edits: rewriter.printer.change(selector, newSelector), finders: [] };
  const [from, to] = [nodesOfParts(written.slice(start, end)), callsOfParts(wanted.slice(start, end + grown))];
  const edits =
    start === 0 && to[0]
      ? [...rewriter.strategy(node, to[0]), ...rewriter.steps(node, from.slice(1), to.slice(1))]
      : rewriter.steps(written[start - 1]?.node ?? node, from, to);
  return { edits, finders: rewriter.finders };
}
