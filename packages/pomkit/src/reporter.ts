// By name: the CommonJS build would take the other package's whole module for its default export.
export { UsageReporter as default } from "@pomkit/locator-doctor/reporter";
export type { UsageReport, UsageReporterOptions } from "@pomkit/locator-doctor/reporter";
