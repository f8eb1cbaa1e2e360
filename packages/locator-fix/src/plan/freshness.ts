import { existsSync } from "node:fs";
import { digestOfLine } from "@pomkit/fix-protocol";
import type { RunReport } from "../run/results";
import type { Project } from "../source/project";
import { Refusal } from "../source/refusal";
import type { Terms } from "./propose";

/** A run of our own shows its lines if no file is newer. Another's has a digest of each. */
export function freshnessOf(
  project: Project,
  startedAt: number,
  lines: RunReport["lines"] = {},
): Terms["checkUnchanged"] {
  return ({ origins }, edit) => {
    edit?.file.checkUnchangedSince(startedAt);
    for (const place of origins.flatMap(({ stack }) => stack.slice(0, 1))) {
      const digest = lines[`${place.file}:${place.line}`];
      const file = digest === undefined || existsSync(place.file) ? project.open(place.file) : null;
      file?.checkUnchangedSince(startedAt);
      if (file === null || (file && digest !== undefined && digest !== digestOfLine(file.original.bytes, place.line)))
        throw new Refusal("fileChanged", "The line has changed since that run.");
    }
  };
}
