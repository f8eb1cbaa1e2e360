import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { FIX_VARIABLE, type FixSettings } from "@pomkit/locator-doctor/internal";
import type { Playwright } from "./playwright";
import type { RunReport, TestReport } from "./results";

/** The runs of one `pomkit-fix`, whose workers share what they find out about broken links. */
export class Runner {
  readonly #playwright: Playwright;
  readonly #likely: boolean;
  #folder: string | undefined;

  constructor(playwright: Playwright, likely: boolean) {
    this.#playwright = playwright;
    this.#likely = likely;
  }

  /** @param only Tests of an earlier run. Without it, the user's arguments choose. */
  run(
    { isOnePass, ...settings }: Pick<FixSettings, "oldCodes" | "spared"> & { isOnePass: boolean },
    only?: readonly TestReport[],
  ): Promise<RunReport> {
    this.#folder ??= mkdtempSync(join(tmpdir(), "pomkit-fix-"));
    const board = isOnePass ? join(this.#folder, "verdicts.jsonl") : undefined;
    const all: FixSettings = { ...settings, board, likely: this.#likely };
    return this.#playwright.run({ [FIX_VARIABLE]: JSON.stringify(all) }, only);
  }

  dispose(): void {
    if (this.#folder) rmSync(this.#folder, { recursive: true, force: true });
  }
}
