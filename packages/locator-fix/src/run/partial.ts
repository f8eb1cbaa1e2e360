import { narrowingArgument } from "@pomkit/locator-doctor/internal";
import type { RunReport } from "./results";

interface Extent {
  argv: readonly string[];
  projects: readonly string[];
  /** The projects that had a test in the run. */
  ran: readonly string[];
  /** Says which shards ran, unless all did. */
  shards?: string;
}

/** Why a run was only a part of the suite, if it was. */
export function partOf({ argv, projects, ran, shards }: Extent): RunReport["partial"] {
  const seen = new Set(ran);
  const projectsNotRun = [...new Set(projects)].filter((name) => !seen.has(name));
  const hasProject = projectsNotRun.length > 0 && argv.some((arg) => /^--project($|=)/.test(arg));
  const reason = shards ?? narrowingArgument(argv) ?? (hasProject ? "--project" : undefined);
  return reason === undefined ? undefined : { reason, projectsNotRun };
}
