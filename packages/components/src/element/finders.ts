import type { Locator } from "@playwright/test";
import { captureCaller } from "@pomkit/runtime";
import { find } from "./view/creating";
import type { ElementFilter, Finder, GetByKind } from "./types";
import { WebElement } from "./web-element";

function finder<Kind extends GetByKind>(kind: Kind): Finder<Kind> {
  return function findOnPage(...args) {
    return find(WebElement.prototype, kind, args, captureCaller(findOnPage)) as WebElement;
  };
}

/** An element for each selector of a list, as in `["li", "b"].map($)`. */
export function $(selector: string | Locator, index: number, all: readonly (string | Locator)[]): WebElement;
/** An element by its selector, or one for a Locator that you already have. */
export function $(selector: string | Locator, options?: ElementFilter): WebElement;
export function $(selector: unknown, options?: unknown, all?: unknown): WebElement {
  const isMapping = typeof options === "number" && Array.isArray(all);
  return find(
    WebElement.prototype,
    "locator",
    isMapping ? [selector] : [selector, options],
    captureCaller($),
  ) as WebElement;
}

/** A frame whose children are inside it. With no selector, Playwright looks for them in every frame of the page. */
export function $frameLocator(selector?: string): WebElement {
  return find(WebElement.prototype, "frameLocator", [selector], captureCaller($frameLocator)) as WebElement;
}

/** An element by its ARIA role and accessible name. */
export const $getByRole = finder("getByRole");
/** An element by its text. */
export const $getByText = finder("getByText");
/** A form control by its label. */
export const $getByLabel = finder("getByLabel");
/** An input by its placeholder. */
export const $getByPlaceholder = finder("getByPlaceholder");
/** An image by its text alternative. */
export const $getByAltText = finder("getByAltText");
/** An element by its `title` attribute. */
export const $getByTitle = finder("getByTitle");
/** An element by its test id. */
export const $getByTestId = finder("getByTestId");
/** An element by its `id`, whatever characters that holds. */
export const $getById = finder("getById");
