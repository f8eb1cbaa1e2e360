export type { FixEdit, FixResult, LeftAlone, LeftReason, Question } from "./result";
