import { gistOf, printable } from "@pomkit/runtime";

/** Someone else's error in one line that is safe for a terminal. */
export const reasonOf = (error: unknown): string => printable(gistOf(error));
