import { PomkitError, show } from "@pomkit/runtime";

/** How much a line matters, from least to most. */
export type LogLevel = "debug" | "info" | "warn" | "error";

export const LEVELS: readonly LogLevel[] = ["debug", "info", "warn", "error"];

export function checkLevel(level: unknown): LogLevel {
  if (LEVELS.includes(level as LogLevel)) return level as LogLevel;
  throw new PomkitError(
    "POMKIT_INVALID_LOG_LEVEL",
    `${show(level)} is not a log level. Use "debug", "info", "warn" or "error".`,
  );
}
