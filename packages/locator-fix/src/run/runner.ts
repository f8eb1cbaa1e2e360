import type { FixSettings } from "../worker/settings";
import type { RunReport, TestReport } from "./results";

export type RunSettings =
  | { mode: "record" }
  | (Omit<FixSettings, "sharedFile" | "serialFile" | "pictures"> & {
      /** Without it, every wait is a full one and no test goes on past a link. */
      isOnePass: boolean;
    });

/** Tests of an earlier run: the only ones to run, or those to leave out. */
export interface Selection {
  only?: readonly TestReport[];
  except?: readonly TestReport[];
}

/** Runs tests, with the files as they are now. */
export interface Runner {
  run(settings: RunSettings, selection?: Selection): Promise<RunReport>;
}
