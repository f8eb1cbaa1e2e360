// The names below take the place of Playwright's own.
export * from "@playwright/test";

export {
  $,
  $combobox,
  $frameLocator,
  $getByAltText,
  $getById,
  $getByLabel,
  $getByPlaceholder,
  $getByRole,
  $getByTestId,
  $getByText,
  $getByTitle,
  $table,
  BrowserInstance,
  BrowserName,
  buildPageObject,
  Combobox,
  initDesktopOrMobile,
  Table,
  usePage,
  WebElement,
} from "@pomkit/components";
export type {
  CloneOptions,
  ComponentFixtures,
  ListOptions,
  WaitOptions,
  ElementAssertions,
  ElementFilter,
  ElementTarget,
  PageObjects,
  TableOptions,
} from "@pomkit/components";

export { audit, diagnose, expect, remember } from "@pomkit/locator-doctor";
export type {
  AuditEntry,
  AuditOptions,
  AuditResult,
  AuditStatus,
  Cause,
  Diagnosis,
  Fault,
  LinkResult,
  LocatorDoctorOptions,
  LocatorMemory,
  LocatorUsageOptions,
  RememberOptions,
  Suggestion,
} from "@pomkit/locator-doctor";

export { createRegistryWithAccessors, defineLocators, GetByMethod, locatorsOf, mount } from "@pomkit/locator-registry";
export type {
  AddAccessor,
  FilterOptions,
  GetLocatorAccessor,
  GetLocatorBase,
  GetLocatorSchemaAccessor,
  GetNestedLocatorAccessor,
  LocatorBuilder,
  LocatorEntry,
  LocatorModule,
  LocatorQuery,
  LocatorRegistry,
  LocatorSchemaWithoutPath,
  LocatorSeed,
  LocatorsOf,
  PathsOf,
  RegistryOptions,
  RegistryWithAccessors,
  SeedFactory,
} from "@pomkit/locator-registry";

export { openPopup, pageFixtures, PageObject, route } from "@pomkit/page-object";
export type {
  BaseUrlTypeFromOptions,
  FullUrlTypeFromOptions,
  Navigation,
  NavigationOptions,
  PageFixtures,
  PageObjectOptions,
  UrlPathTypeFromOptions,
  UrlTypeOptions,
} from "@pomkit/page-object";

export { PlaywrightReportLogger } from "@pomkit/report-logger";
export type { LogEntry, LogLevel, LogOptions, ReportLoggerFixtures } from "@pomkit/report-logger";

export { json, SessionStorage, text } from "@pomkit/session-storage";
export type {
  CustomCodec,
  SessionStorageFixtures,
  SessionStorageOptions,
  SessionStorageSnapshot,
  StorageCodec,
  StorageSchema,
} from "@pomkit/session-storage";

export { step, withStep, type StepDecorator, type StepOptions, type TitledStepDecorator } from "@pomkit/step-decorator";

export type { Route } from "./route";
export { test as default, test, type PomkitOptions } from "./test";
