import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { WorkerInfo } from "@playwright/test";

/** Says once in a run, whichever worker comes first, that the doctor is off. */
export function warnOfNoObserver({ project, config }: WorkerInfo, missing: string): void {
  try {
    mkdirSync(project.outputDir, { recursive: true });
    writeFileSync(join(project.outputDir, ".pomkit-notice"), "", { flag: "wx" });
  } catch {
    return;
  }
  process.emitWarning(
    `Locator diagnosis, recording and pomkit-fix are off, because Playwright ${config.version} does not let pomkit see ${missing}. The tests run as usual. Update pomkit.`,
    { type: "PomkitWarning", code: "POMKIT_NO_OBSERVER" },
  );
}
