export { expect } from "@playwright/test";
export { $combobox, Combobox } from "./combobox/combobox";
export { BrowserInstance, BrowserName } from "./current/browser-instance";
export { test, type ComponentFixtures } from "./current/fixtures";
export { usePage } from "./current/use-page";
export { initDesktopOrMobile } from "./element/actions/device-choice";
export {
  $,
  $frameLocator,
  $getByAltText,
  $getById,
  $getByLabel,
  $getByPlaceholder,
  $getByRole,
  $getByTestId,
  $getByText,
  $getByTitle,
} from "./element/finders";
export type { ListOptions } from "./element/actions/lists";
export type { WaitOptions } from "./element/actions/readiness";
export type { CloneOptions, ElementAssertions, ElementFilter, ElementTarget } from "./element/types";
export { WebElement } from "./element/web-element";
export { buildPageObject, type PageObjects } from "./page-objects";
export { $table, Table, type TableOptions } from "./table/table";
