export { audit, type AuditOptions } from "./audit/audit";
export type { AuditEntry, AuditResult, AuditStatus } from "./audit/entries";
export { diagnose } from "./diagnosis/diagnose";
export type { Cause, Diagnosis, Fault, LinkResult, Suggestion } from "./diagnosis/types";
export { expect } from "./playwright/expect";
export { test, type LocatorDoctorOptions, type LocatorUsageOptions } from "./playwright/fixtures";
export type { LocatorMemory } from "./memory/format";
export { remember, type RememberOptions } from "./memory/remember";
