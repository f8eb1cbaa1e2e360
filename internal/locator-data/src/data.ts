/** An argument of a locator's call, as JSON. */
export type Argument =
  | string
  | number
  | boolean
  | { regexp: string; flags: string }
  | { options: Record<string, Argument> }
  | { calls: LocatorData }
  /** A Locator that shows nothing but its description. */
  | { description: string };

/** One call, such as `getByRole("button")` or `first()`. */
export interface Call {
  method: string;
  args: Argument[];
}

/** Chained calls: a strategy, and then the steps that refine it. A further strategy starts another link. */
export type LocatorData = readonly Call[];

const STRATEGY = /^(getBy(Role|Text|Label|Placeholder|AltText|Title|TestId|Id)|locator|frameLocator)$/;
const STEP = /^(filter|visible|first|last|nth|and|or|portal|contentFrame)$/;

export const isStrategyName = (method: string): boolean => STRATEGY.test(method);

export const optionsIn = (argument: Argument | undefined): Record<string, Argument> =>
  typeof argument === "object" && "options" in argument ? argument.options : {};

/** The links that some calls spell, from the outermost in. */
export function linksOf(locator: LocatorData): LocatorData[] {
  const starts = locator.flatMap(({ method }, index) => (index === 0 || isStrategyName(method) ? index : []));
  return starts.map((start, index) => locator.slice(start, starts[index + 1]));
}

/** Whether it looks in the whole document, and not inside its parent. */
export const isPortal = (locator: LocatorData): boolean => locator.some(({ method }) => method === "portal");

function isArgument(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return /^(string|number|boolean)$/.test(typeof value);
  const { regexp, flags, options, calls, description } = value as Record<string, unknown>;
  if (calls !== undefined) return isLocatorData(calls);
  if (options !== undefined)
    return Object.entries(Object(options) as object).every(([key, each]) => /^\w+$/.test(key) && isArgument(each));
  return typeof description === "string" || (typeof regexp === "string" && typeof flags === "string");
}

/** Whether a value that came from outside holds only a locator's calls. */
export function isLocatorData(value: unknown): value is LocatorData {
  const isCall = (call: unknown, index: number): boolean => {
    const { method, args } = Object(call) as Record<string, unknown>;
    const isKnown = typeof method === "string" && (STRATEGY.test(method) || (index > 0 && STEP.test(method)));
    return isKnown && Array.isArray(args) && args.every(isArgument);
  };
  return Array.isArray(value) && value.length > 0 && value.every(isCall);
}

/** The locators in a locator's arguments, as in `or(other)` and `filter({ has })`. */
export function operandsOf(locator: LocatorData): LocatorData[] {
  const all = locator.flatMap(({ args }) => args.flatMap((each) => [each, ...Object.values(optionsIn(each))]));
  return all.flatMap((each) =>
    typeof each === "object" && "calls" in each ? [each.calls, ...operandsOf(each.calls)] : [],
  );
}
