export type { FixEdit, FixResult, LeftAlone, LeftReason } from "./result";
