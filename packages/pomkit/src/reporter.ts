export { default, type UsageReport, type UsageReporterOptions } from "@pomkit/locator-doctor/reporter";
