import type { Locator, Page } from "@playwright/test";
import { isRegExp, isText, optionNames } from "@pomkit/runtime";
import { isLocator, type Root, type Strategy } from "./definition";
import { bareId, idSelector } from "./element-id";

/** The arguments of each strategy, taken from Playwright's own types. */
export interface StrategyArguments {
  getByRole: Parameters<Page["getByRole"]>;
  getByText: Parameters<Page["getByText"]>;
  getByLabel: Parameters<Page["getByLabel"]>;
  getByPlaceholder: Parameters<Page["getByPlaceholder"]>;
  getByAltText: Parameters<Page["getByAltText"]>;
  getByTitle: Parameters<Page["getByTitle"]>;
  getByTestId: Parameters<Page["getByTestId"]>;
  getById: [id: string | RegExp];
  locator: Parameters<Locator["locator"]>;
  frameLocator: [selector?: string];
}

/** The name of a strategy. */
export type StrategyKind = keyof StrategyArguments;

interface Argument {
  readonly expected: string;
  readonly accepts: (value: unknown) => boolean;
}

interface Row<Kind extends StrategyKind> {
  readonly takes: Argument;
  /** Left out where the strategy has no options. */
  readonly optionNames?: readonly string[];
  readonly find: (scope: Root, ...args: StrategyArguments[Kind]) => Locator;
  readonly entersFrame?: true;
}

const isFilled = (value: unknown): boolean => typeof value === "string" && value !== "";

const role: Argument = { expected: "a role", accepts: isFilled };
const text: Argument = { expected: "a string or a RegExp", accepts: isText };

const ROLE_OPTIONS = optionNames<StrategyArguments["getByRole"][1]>({
  name: true,
  exact: true,
  description: true,
  checked: true,
  disabled: true,
  expanded: true,
  includeHidden: true,
  level: true,
  pressed: true,
  selected: true,
});
const TEXT_OPTIONS = optionNames<StrategyArguments["getByText"][1]>({ exact: true });
// Playwright's types leave `visible` out here, but its Locator reads it.
const LOCATOR_OPTIONS = [
  ...optionNames<StrategyArguments["locator"][1]>({ has: true, hasNot: true, hasText: true, hasNotText: true }),
  "visible",
];

/** The value of `frameLocator()`. No user can give it, since an empty selector is refused. */
export const NO_SELECTOR = "";

/** Whether a strategy is `frameLocator()` with no selector. It stands for every frame, and is no element to count. */
export const isAnyFrame = ({ kind, value }: Strategy): boolean => kind === "frameLocator" && value === NO_SELECTOR;

function findFrame(scope: Root, selector = NO_SELECTOR): Locator {
  if (selector !== NO_SELECTOR) return scope.locator(selector);
  if ("goto" in scope) return scope.frameLocator().owner();
  throw new Error("frameLocator() with no selector searches a whole page or frame, so it cannot have a parent.");
}

/** The one table of strategies. Every builder, the resolver and the components derive from it. */
export const strategies: { readonly [Kind in StrategyKind]: Row<Kind> } = {
  getByRole: { takes: role, optionNames: ROLE_OPTIONS, find: (scope, ...args) => scope.getByRole(...args) },
  getByText: { takes: text, optionNames: TEXT_OPTIONS, find: (scope, ...args) => scope.getByText(...args) },
  getByLabel: { takes: text, optionNames: TEXT_OPTIONS, find: (scope, ...args) => scope.getByLabel(...args) },
  getByPlaceholder: {
    takes: text,
    optionNames: TEXT_OPTIONS,
    find: (scope, ...args) => scope.getByPlaceholder(...args),
  },
  getByAltText: { takes: text, optionNames: TEXT_OPTIONS, find: (scope, ...args) => scope.getByAltText(...args) },
  getByTitle: { takes: text, optionNames: TEXT_OPTIONS, find: (scope, ...args) => scope.getByTitle(...args) },
  getByTestId: { takes: text, find: (scope, testId) => scope.getByTestId(testId) },
  getById: {
    takes: {
      expected: "an id or a RegExp",
      accepts: (id) => (typeof id === "string" ? bareId(id) !== "" : isRegExp(id)),
    },
    find: (scope, id) => scope.locator(idSelector(id)),
  },
  locator: {
    takes: { expected: "a selector or a Locator", accepts: (value) => isFilled(value) || isLocator(value) },
    optionNames: LOCATOR_OPTIONS,
    find: (scope, target, options) => {
      if (typeof target === "string") return scope.locator(target, options);
      // A Page or a Frame takes only strings, and has nothing to add to a Locator.
      return "goto" in scope ? target.filter(options) : scope.locator(target, options);
    },
  },
  frameLocator: {
    takes: { expected: "a selector", accepts: (value) => value === undefined || isFilled(value) },
    find: findFrame,
    entersFrame: true,
  },
};

/** Every strategy's name. */
export const strategyKinds: readonly StrategyKind[] = Object.freeze(Object.keys(strategies) as StrategyKind[]);
