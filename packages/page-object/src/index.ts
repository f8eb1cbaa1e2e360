export { pageFixtures, type PageFixtures } from "./fixtures";
export type { Navigation, NavigationOptions } from "./navigation-types";
export { PageObject, type PageObjectOptions } from "./page-object";
export { openPopup } from "./popup";
export { route, type Route } from "./url/route";
export type {
  BaseUrlTypeFromOptions,
  FullUrlTypeFromOptions,
  UrlPathTypeFromOptions,
  UrlTypeOptions,
} from "./option-types";
