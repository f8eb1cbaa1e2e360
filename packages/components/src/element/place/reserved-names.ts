// Playwright does not export the class, so without a page its methods can be known only from a list.
// prettier-ignore
export const LOCATOR_CALLS = [
  "all", "allInnerTexts", "allTextContents", "ariaSnapshot", "ariaSnapshotJSON", "blur", "boundingBox", "check",
  "clear", "click", "count", "dblclick", "dispatchEvent", "drop", "elementHandle", "elementHandles", "evaluate",
  "evaluateAll", "evaluateHandle", "fill", "focus", "getAttribute", "hideHighlight", "highlight", "hover", "innerHTML",
  "innerText", "inputValue", "isChecked", "isDisabled", "isEditable", "isEnabled", "isHidden", "isVisible",
  "normalize", "press", "pressSequentially", "scrollIntoViewIfNeeded", "selectOption", "selectText", "setChecked",
  "setInputFiles", "tap", "textContent", "type", "uncheck", "waitFor", "waitForFunction",
] as const;

// prettier-ignore
const OWN_MEMBERS = [
  "$", "$getByAltText", "$getById", "$getByLabel", "$getByPlaceholder", "$getByRole", "$getByTestId", "$getByText",
  "$getByTitle", "_", "addHandler", "and", "asyncForEach", "cacheElementForStalenessCheck", "cacheHasGoneStale", "cell",
  "clone", "conditions", "contentFrame", "describe", "dragTo", "expect", "filter", "filterElements", "first", "getAll",
  "getText", "has", "hasNot", "hasNotText", "hasText", "iFrameIsReady", "last", "loaded", "locator", "many", "map", "nth",
  "on", "optional", "or", "owner", "parent", "pollRate", "portal", "records", "removeHandler", "screenshot",
  "softExpect", "subElements", "syncForEach", "timeout", "toString", "visible", "waitUntil", "with", "withMethods",
] as const;

/** The names that a user's member cannot have. The list is closed: any member that we add gives way to the user's. */
const RESERVED = new Set<string>([...LOCATOR_CALLS, ...OWN_MEMBERS]);

/** Whether one of this package's prototypes has a member of this name that does not give way. */
export function isReserved(builtIn: object, key: string | symbol): boolean {
  return key in builtIn && (typeof key === "symbol" || RESERVED.has(key) || key in Object.prototype);
}
