import { narrowingArgument } from "@pomkit/locator-doctor/internal";
import type { RunReport } from "./results";

interface Extent {
  argv: readonly string[];
  projects: readonly string[];
  /** The projects that had a test in the run. */
  ran: readonly string[];
  /** Says which shards ran, unless all did. */
  shards?: string;
  /** Says which tests a report leaves out, if it leaves any out. */
  omits?: string;
}

/** Why a run was only a part of the suite, if it was. */
export function partOf({ argv, projects, ran, shards, omits }: Extent): RunReport["partial"] {
  const seen = new Set(ran);
  const projectsNotRun = [...new Set(projects)].filter((name) => !seen.has(name));
  const hasProject = projectsNotRun.length > 0 && argv.some((arg) => /^--project($|=)/.test(arg));
  const narrowing = narrowingArgument(argv) ?? (hasProject ? "--project" : undefined);
  const reason = [narrowing, shards, omits].filter(Boolean).join(" and ");
  return reason === "" ? undefined : { reason, projectsNotRun };
}
