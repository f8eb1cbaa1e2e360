import { printable } from "@pomkit/runtime";
import { bare, isCall, keyOf, propertiesOf, rangeOf, stringLiteral, valueOf } from "@pomkit/source-edit";
import type { Call, Edit, Quote, Syntax } from "@pomkit/source-edit";
import { agreementOf } from "./agreement";
import { callsIn, nameOf, stepParts, STRATEGY } from "./parts";
import { Refusal } from "./refusal";

function refuse(): never {
  throw new Refusal("cannotExpress", "The suggestion holds something that is not a literal.");
}

/** Writes the doctor's code in a file's style. Every string is printed afresh, so that no text can leave its quotes. */
export class Printer {
  readonly #text: string;
  readonly #quote: Quote;
  readonly #startOfNested: (name: string) => string;

  /** @param startOfNested How a locator inside an argument starts, given the name of its first call. */
  constructor(text: string, quote: Quote, startOfNested: (name: string) => string) {
    this.#text = text;
    this.#quote = quote;
    this.#startOfNested = startOfNested;
  }

  string(text: string): string {
    return stringLiteral(text, this.#quote);
  }

  value(node: Syntax.Node): string {
    if (node.type === "ObjectExpression") {
      const properties = Array.from(propertiesOf(node), ([key, { value }]) => this.#property(key, value));
      return `{ ${properties.join(", ")} }`;
    }
    if (isCall(node)) {
      const names = (call: Call, index: number): string =>
        index === 0 ? this.#startOfNested(nameOf(call)) : nameOf(call);
      return callsIn(node)
        .map((call, index) => this.call(call, names(call, index)))
        .join(".");
    }
    const value = valueOf(node);
    if (typeof value === "string") return this.string(value);
    if (value instanceof RegExp || typeof value === "number" || typeof value === "boolean")
      return printable(String(value));
    return refuse();
  }

  /** Only a locator's calls and plain keys are printed, since a suggestion can come from a report that anyone made. */
  call(call: Call, name = nameOf(call)): string {
    if (!STRATEGY.test(nameOf(call)) && !stepParts(call)) refuse();
    return `${name}(${call.arguments.map((argument) => this.value(argument)).join(", ")})`;
  }

  /** The smallest edits that turn one argument into another. */
  change(written: Syntax.Node, wanted: Syntax.Node): Edit[] {
    const old = bare(written);
    if (agreementOf(valueOf(old), valueOf(wanted)) === "same") return [];
    if (old.type !== "ObjectExpression" || wanted.type !== "ObjectExpression")
      return [{ ...rangeOf(old), text: this.value(wanted) }];
    const properties = propertiesOf(wanted);
    const kept = [...propertiesOf(old)].filter(([key]) => properties.has(key));
    const added = [...properties].filter(([key]) => !propertiesOf(old).has(key));
    return [
      ...kept.flatMap(([key, { value, shorthand }]) =>
        this.change(value, properties.get(key)?.value ?? value).map((edit) =>
          shorthand ? { ...edit, text: `${key}: ${edit.text}` } : edit,
        ),
      ),
      ...this.list(
        old.properties,
        (property) => properties.has(keyOf(property) ?? ""),
        added.map(([key, { value }]) => this.#property(key, value)),
      ),
    ];
  }

  /** The same for a call's arguments. */
  changeArguments(written: Call, wanted: readonly Syntax.Node[]): Edit[] {
    const old: Syntax.Node[] = written.arguments;
    return [
      ...old.flatMap((argument, index) => (wanted[index] ? this.change(argument, wanted[index]) : [])),
      ...this.list(
        old,
        (argument) => old.indexOf(argument) < wanted.length,
        wanted.slice(old.length).map((each) => this.value(each)),
      ),
    ];
  }

  #property(key: string, value: Syntax.Node): string {
    return /^\w+$/.test(key) ? `${key}: ${this.value(value)}` : refuse();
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
