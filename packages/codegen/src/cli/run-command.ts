import type { Command } from "commander";
import { codeOf } from "@pomkit/runtime";
import { version } from "../../package.json";

/** Runs a command. A failure that we foresaw is one short message, and any other keeps its stack. */
export async function runCommand(command: Command): Promise<void> {
  // A reader such as `head` may leave early, which is no failure.
  process.stdout.on("error", (error) => {
    if (codeOf(error) !== "EPIPE") throw error;
  });
  try {
    await command.version(version).parseAsync();
  } catch (error) {
    if (!(error instanceof Error) || !codeOf(error).startsWith("POMKIT_")) throw error;
    console.error(`error: ${error.message}`);
    process.exitCode = 1;
  }
}
