export type { FilterOptions, LocatorBuilder, LocatorSeed, SeedFactory } from "./builder-types";
export { locatorsOf, type LocatorsOf } from "./locators-of";
export { defineLocators, mount, type LocatorEntry, type LocatorModule, type PathsOf } from "./module";
export type { LocatorQuery } from "./query";
export { createRegistryWithAccessors } from "./registry";
export type {
  AddAccessor,
  GetLocatorAccessor,
  GetLocatorBase,
  GetLocatorSchemaAccessor,
  GetNestedLocatorAccessor,
  LocatorRegistry,
  RegistryOptions,
  RegistryWithAccessors,
} from "./registry-types";
export { GetByMethod, type LocatorSchemaWithoutPath } from "./schema";
