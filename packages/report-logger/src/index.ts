export { test, type LogOptions, type ReportLoggerFixtures } from "./fixtures";
export type { LogLevel } from "./levels";
export type { LogEntry } from "./log-store";
export { PlaywrightReportLogger } from "./logger";
