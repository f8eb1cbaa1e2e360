import type { Route } from "./route";

/** Declares which parts of a page object's URL are not plain strings. */
export interface UrlTypeOptions {
  baseUrlType?: string | RegExp;
  urlPathType?: string | RegExp | Route;
}

/** The type of `baseUrl`. */
export type BaseUrlTypeFromOptions<Options> = Options extends { baseUrlType: infer Base } ? Base : string;

/** The type of `urlPath`. */
export type UrlPathTypeFromOptions<Options> = Options extends { urlPathType: infer Path } ? Path : string;

/** The type of `fullUrl`: a string when both parts are, otherwise a RegExp. */
export type FullUrlTypeFromOptions<Options> =
  BaseUrlTypeFromOptions<Options> | UrlPathTypeFromOptions<Options> extends string
  ? string
  : RegExp;
