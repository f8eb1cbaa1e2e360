export { audit, type AuditOptions } from "./audit/audit";
export type { AuditEntry, AuditResult, AuditStatus } from "./audit/entries";
export { expect } from "./audit/matcher";
export { diagnose } from "./diagnosis/diagnose";
export type { Diagnosis, Fault, LinkResult, Suggestion } from "./diagnosis/types";
export { test, type LocatorDoctorOptions, type LocatorUsageOptions } from "./fixtures";
