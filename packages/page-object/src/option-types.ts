import type { SessionStorage, StorageSchema } from "@pomkit/session-storage";
import type { Route } from "./url/route";

/** Declares which parts of a page object's URL are not plain strings, and the schema of its sessionStorage. */
export interface UrlTypeOptions {
  baseUrlType?: string | RegExp;
  urlPathType?: string | RegExp | Route;
  storage?: StorageSchema;
}

/** The type of `sessionStorage`. The condition is outermost, so that a generic base class sees a plain SessionStorage. */
export type StorageFromOptions<Options> = Options extends { storage: infer Schema extends StorageSchema }
  ? SessionStorage<Schema>
  : SessionStorage;

/** The type of `baseUrl`. */
export type BaseUrlTypeFromOptions<Options> = Options extends { baseUrlType: infer Base } ? Base : string;

/** The type of `urlPath`. */
export type UrlPathTypeFromOptions<Options> = Options extends { urlPathType: infer Path } ? Path : string;

/** The type of `fullUrl`: a string when both parts are, otherwise a RegExp. */
export type FullUrlTypeFromOptions<Options> =
  BaseUrlTypeFromOptions<Options> | UrlPathTypeFromOptions<Options> extends string
  ? string
  : RegExp;
