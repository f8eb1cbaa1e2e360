import type { Locator, Page } from "@playwright/test";
import { isRegExp, isText } from "@pomkit/runtime";
import { isLocator, type Root } from "./definition";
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
  frameLocator: [selector: string];
}

/** The name of a strategy. */
export type StrategyKind = keyof StrategyArguments;

interface Argument {
  readonly expected: string;
  readonly accepts: (value: unknown) => boolean;
}

interface Row<Kind extends StrategyKind> {
  readonly takes: Argument;
  readonly find: (scope: Root, ...args: StrategyArguments[Kind]) => Locator;
  readonly entersFrame?: true;
}

const isFilled = (value: unknown): boolean => typeof value === "string" && value !== "";

const role: Argument = { expected: "a role", accepts: isFilled };
const selector: Argument = { expected: "a selector", accepts: isFilled };
const text: Argument = { expected: "a string or a RegExp", accepts: isText };

/** The one table of strategies. Every builder, the resolver and the components derive from it. */
export const strategies: { readonly [Kind in StrategyKind]: Row<Kind> } = {
  getByRole: { takes: role, find: (scope, ...args) => scope.getByRole(...args) },
  getByText: { takes: text, find: (scope, ...args) => scope.getByText(...args) },
  getByLabel: { takes: text, find: (scope, ...args) => scope.getByLabel(...args) },
  getByPlaceholder: { takes: text, find: (scope, ...args) => scope.getByPlaceholder(...args) },
  getByAltText: { takes: text, find: (scope, ...args) => scope.getByAltText(...args) },
  getByTitle: { takes: text, find: (scope, ...args) => scope.getByTitle(...args) },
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
    find: (scope, target, options) => {
      if (typeof target === "string") return scope.locator(target, options);
      // A Page or a Frame takes only strings, and has nothing to add to a Locator.
      return "goto" in scope ? target.filter(options) : scope.locator(target, options);
    },
  },
  frameLocator: { takes: selector, find: (scope, frame) => scope.locator(frame), entersFrame: true },
};

/** Every strategy's name. */
export const strategyKinds: readonly StrategyKind[] = Object.freeze(Object.keys(strategies) as StrategyKind[]);
