// Under its name too: with only a default export, the CommonJS build would not have the shape that its types declare.
export { UsageReporter, UsageReporter as default } from "@pomkit/locator-doctor/reporter";
export type { UsageReport, UsageReporterOptions } from "@pomkit/locator-doctor/reporter";
