import { quoted, withoutControls } from "@pomkit/runtime";
import { isLocator, type Definition, type Reference, type Step, type Strategy } from "./definition";
import { isOptions } from "./options";
import { isAnyFrame } from "./strategies";

type Quote = "'" | '"';

const givenIn = (options: object): [string, unknown][] =>
  Object.entries(options).filter(([, value]) => value !== undefined);

function formatValue(value: unknown, quote: Quote): string {
  if (typeof value === "string") return quoted(value, quote);
  if (isLocator(value) || !isOptions(value)) return withoutControls(String(value));
  if ("chain" in value)
    return (value.chain as Reference["chain"]).map((link) => formatDefinition(link.definition, quote)).join(".");
  const entries = givenIn(value).map(([name, option]) => `${name}: ${formatValue(option, quote)}`);
  return `{ ${entries.join(", ")} }`;
}

/** A strategy as the call that makes it, such as `getByRole('form', { name: 'Login' })`. Text is escaped. */
export function formatStrategy(strategy: Strategy, quote: Quote = "'"): string {
  const { kind, value, options } = strategy;
  if (isAnyFrame(strategy)) return `${kind}()`;
  const args = options && givenIn(options).length > 0 ? [value, options] : [value];
  return `${kind}(${args.map((argument) => formatValue(argument, quote)).join(", ")})`;
}

/** A step as the call that makes it, such as `nth(2)`. */
export function formatStep(step: Step, quote: Quote = "'"): string {
  if (step.kind === "nth") return step.index === 0 ? "first()" : step.index === -1 ? "last()" : `nth(${step.index})`;
  return `${step.kind}(${formatValue(step.kind === "filter" ? step.options : step.operand, quote)})`;
}

/** A definition's strategy and steps as chained calls. */
export function formatDefinition({ strategy, steps }: Definition, quote: Quote = "'"): string {
  return [formatStrategy(strategy, quote), ...steps.map((step) => formatStep(step, quote))].join(".");
}
