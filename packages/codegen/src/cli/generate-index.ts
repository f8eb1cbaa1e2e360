import { Command, InvalidArgumentError } from "commander";
import type { Quote } from "@pomkit/source-edit";
import { generateIndexFile, type GenerateIndexOptions } from "../index-file/generate-index-file";
import { runCommand } from "./run-command";

function parseBoolean(text: string): boolean {
  if (text === "true" || text === "false") return text === "true";
  throw new InvalidArgumentError("Give true, false or nothing, and put the folder before the options.");
}

function parseQuotes(text: string): Quote {
  if (text === "'" || text === "single") return "'";
  if (text === '"' || text === "double") return '"';
  throw new InvalidArgumentError(`Give ', ", single or double.`);
}

const MORE_HELP = `
It exports .ts and .tsx files. It skips declarations, .spec and .test files,
node_modules, names that start with a dot, and links to folders.

Examples:
  generate-index ./pages
  generate-index ./pages --watch --cliLog --quotes double`;

await runCommand(
  new Command("generate-index")
    .description("Write an index.ts that exports every module of a folder, and one in each folder under it.")
    .argument("<dir>", "the folder to start from")
    .option("--watch [true|false]", "keep the indexes up to date until stopped", parseBoolean)
    .option("--cliLog [true|false]", "print each file that is written or removed", parseBoolean)
    .option("--quotes <quote>", `' or ", also spelled single or double (default: ')`, parseQuotes)
    .option("--force", "replace index.ts files that a person wrote")
    .addHelpText("after", MORE_HELP)
    .showHelpAfterError("Run generate-index --help for the options.")
    .action((folder: string, options: GenerateIndexOptions) => {
      generateIndexFile(folder, options);
    }),
);
