import { optionsIn, type Argument, type Call, type LocatorData } from "./data";

/**
 * One thing that a locator says: its strategy, or one filter or index. Spellings that mean the same, such as `first()`
 * and `nth(0)`, give equal parts.
 */
export interface Part {
  name: string;
  value?: Argument;
  options?: Argument;
  /** The call that spells it. One call can spell several parts. */
  call: Call;
}

/** In the order in which Playwright applies them. */
export const FILTERS = ["hasText", "hasNotText", "has", "hasNot", "visible"];

/** A selector without the name of an engine that Playwright would choose anyway. */
export const bareSelector = (selector: string): string => selector.trim().replace(/^css=|^xpath=(?=\/\/|\.\.)/, "");

function filtersIn(argument: Argument | undefined, call: Call): Part[] {
  const options = optionsIn(argument);
  return FILTERS.filter((name) => name in options).map((name) => ({ name, value: options[name], call }));
}

function partsOfCall(call: Call): Part[] {
  const {
    method,
    args: [value, options],
  } = call;
  switch (method) {
    case "locator":
    case "frameLocator":
      return [
        { name: "locator", value: typeof value === "string" ? bareSelector(value) : value, call },
        ...filtersIn(options, call),
      ];
    case "filter":
      return filtersIn(value, call);
    case "visible":
      return [{ name: method, value: true, call }];
    case "first":
    case "last":
      return [{ name: "nth", value: method === "first" ? 0 : -1, call }];
    case "contentFrame":
      return [];
    default:
      return [{ name: method, value, options, call }];
  }
}

export const partsOf = (locator: LocatorData): Part[] => locator.flatMap(partsOfCall);
