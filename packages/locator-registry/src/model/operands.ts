import { changeDefinition } from "./define";
import type { Definition, Operand, Options, Step } from "./definition";

/** How an operand is used: looked for inside each match, or combined with the matches. */
export type OperandUse = "inside" | "combined";

/** The options with `has` and `hasNot` converted. */
export function mapOptions(options: Options, convert: (operand: Operand) => Operand): Record<string, unknown> {
  if (options.has === undefined && options.hasNot === undefined) return options;
  const copy: Record<string, unknown> = { ...options };
  if (options.has !== undefined) copy.has = convert(options.has);
  if (options.hasNot !== undefined) copy.hasNot = convert(options.hasNot);
  return Object.freeze(copy);
}

/** The definition with every operand converted. */
export function mapOperands(
  definition: Definition,
  convert: (operand: Operand, use: OperandUse) => Operand,
): Definition {
  const { strategy, steps } = definition;
  const inside = (options: Options): Options => mapOptions(options, (operand) => convert(operand, "inside"));
  const options = strategy.options && inside(strategy.options);
  if (options === strategy.options && steps.length === 0) return definition;
  const mapStep = (step: Step): Step => {
    if (step.kind === "nth") return step;
    if (step.kind === "filter") return Object.freeze({ ...step, options: inside(step.options) });
    return Object.freeze({ ...step, operand: convert(step.operand, "combined") });
  };
  return changeDefinition(definition, {
    strategy: Object.freeze({ ...strategy, options }),
    steps: Object.freeze(steps.map(mapStep)),
  });
}

/** Every operand of a definition, in order. */
export function operandsOf(definition: Definition): { operand: Operand; use: OperandUse }[] {
  const found: { operand: Operand; use: OperandUse }[] = [];
  mapOperands(definition, (operand, use) => {
    found.push({ operand, use });
    return operand;
  });
  return found;
}
