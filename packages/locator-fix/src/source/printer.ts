import type { Argument, Call as LocatorCall } from "@pomkit/locator-data";
import { printable } from "@pomkit/runtime";
import { bare, keyOf, propertiesOf, rangeOf, stringLiteral, valueOf } from "@pomkit/source-edit";
import type { Call, Edit, Quote, Syntax } from "@pomkit/source-edit";
import { agreementOf } from "./agreement";
import { valueOfArgument } from "./parts";
import { Refusal } from "./refusal";

function refuse(): never {
  throw new Refusal("cannotExpress", "The suggestion holds something that is not a literal.");
}

/** Writes a locator in a file's style. Every string is printed afresh, so that no text can leave its quotes. */
export class Printer {
  readonly #text: string;
  readonly #quote: Quote;
  readonly #kept: Map<string, string>;
  readonly #startOfNested: (name: string) => string;

  /**
   * @param startOfNested How a locator inside an argument starts, given the name of its first call.
   * @param kept The source of each text or pattern that is to stay an expression, by its value.
   */
  constructor(text: string, quote: Quote, startOfNested: (name: string) => string, kept = new Map<string, string>()) {
    this.#kept = kept;
    this.#text = text;
    this.#quote = quote;
    this.#startOfNested = startOfNested;
  }

  string(text: string): string {
    return stringLiteral(text, this.#quote);
  }

  value(argument: Argument): string {
    if (typeof argument === "string") return this.#kept.get(argument) ?? this.string(argument);
    if (typeof argument !== "object") return String(argument);
    if ("options" in argument)
      return `{ ${Object.entries(argument.options)
        .map((entry) => this.#property(entry))
        .join(", ")} }`;
    if ("calls" in argument)
      return argument.calls
        .map((call, index) => this.call(call, index === 0 ? this.#startOfNested(call.method) : call.method))
        .join(".");
    const pattern = valueOfArgument(argument);
    return pattern instanceof RegExp ? (this.#kept.get(String(pattern)) ?? printable(String(pattern))) : refuse();
  }

  call({ method, args }: LocatorCall, name = method): string {
    return `${name}(${args.map((argument) => this.value(argument)).join(", ")})`;
  }

  /** The smallest edits that turn one argument into another. */
  change(written: Syntax.Node, wanted: Argument): Edit[] {
    const old = bare(written);
    if (agreementOf(valueOf(old), valueOfArgument(wanted)) === "same") return [];
    const { start, end } = rangeOf(written);
    if (this.#kept.size > 0 && this.value(wanted) === this.#text.slice(start, end)) return [];
    if (old.type !== "ObjectExpression" || typeof wanted !== "object" || !("options" in wanted))
      return [{ ...rangeOf(old), text: this.value(wanted) }];
    const options = new Map(Object.entries(wanted.options));
    const changed = [...propertiesOf(old)].flatMap(([key, { value, shorthand }]) => {
      const option = options.get(key);
      const edits = option === undefined ? [] : this.change(value, option);
      return edits.map((edit) => (shorthand ? { ...edit, text: `${key}: ${edit.text}` } : edit));
    });
    const added = [...options].filter(([key]) => !propertiesOf(old).has(key)).map((entry) => this.#property(entry));
    return [...changed, ...this.list(old.properties, (property) => options.has(keyOf(property) ?? ""), added)];
  }

  /** The same for a call's arguments. */
  changeArguments(written: Call, wanted: readonly Argument[]): Edit[] {
    const old: Syntax.Node[] = written.arguments;
    return [
      ...old.flatMap((argument, index) => (wanted[index] === undefined ? [] : this.change(argument, wanted[index]))),
      ...this.list(
        old,
        (argument) => old.indexOf(argument) < wanted.length,
        wanted.slice(old.length).map((each) => this.value(each)),
      ),
    ];
  }

  #property([key, value]: [string, Argument]): string {
    const text = this.value(value);
    return text === key ? key : `${key}: ${text}`;
  }

  /** Drops items from a list with commas, and adds some at its end. A list with an item on each line stays one. */
  list(items: readonly Syntax.Node[], stays: (item: Syntax.Node) => boolean, added: string[]): Edit[] {
    const ranges = items.map(rangeOf);
    const [first, last] = [ranges[0], ranges.at(-1)];
    if (!first || !last) throw new Refusal("cannotExpress", "It is written with an empty list of options.");
    const separator = `,${/\r?\n[ \t]*$/.exec(this.#text.slice(Math.max(last.start - 200, 0), last.start))?.[0] ?? " "}`;
    const firstKept = items.findIndex(stays);
    if (firstKept < 0) return [{ start: first.start, end: last.end, text: added.join(separator) }];
    const dropped = items.flatMap((item, index): Edit[] => {
      const [before, own = first, after] = [ranges[index - 1], ranges[index], ranges[index + 1]];
      if (stays(item)) return [];
      const range = index < firstKept ? { start: own.start, end: after?.start } : { start: before?.end, end: own.end };
      return [{ start: range.start ?? own.start, end: range.end ?? own.end, text: "" }];
    });
    const text = added.map((each) => separator + each).join("");
    return text ? [...dropped, { start: last.end, end: last.end, text }] : dropped;
  }
}
