import { existsSync } from "node:fs";
import type { Browser } from "@playwright/test";
import { PomkitError, show } from "@pomkit/runtime";
import { reasonOf } from "../../reason";

const ADVICE = 'Run "npx playwright install chromium", or name a Chromium with --executable-path or CHROMIUM_PATH.';

export interface LaunchOptions {
  executablePath?: string;
  browserArg?: string[];
  timeout: number;
}

/** Starts Chromium. Playwright is loaded only here, so that help and argument errors come at once. */
export async function launch({ executablePath, browserArg: args, timeout }: LaunchOptions): Promise<Browser> {
  const fail = (message: string, cause?: unknown): Error => new PomkitError("POMKIT_NO_BROWSER", message, { cause });
  if (executablePath && !existsSync(executablePath)) {
    throw fail(`There is no browser at ${show(executablePath)}. ${ADVICE}`);
  }
  const { chromium } = await import("@playwright/test").catch((cause: unknown) => {
    throw fail(`Cannot load Playwright: ${reasonOf(cause)}\nRun "npm install --save-dev @playwright/test".`, cause);
  });
  try {
    return await chromium.launch({
      executablePath: executablePath || undefined,
      args,
      timeout: Math.max(timeout, 60_000),
    });
  } catch (cause) {
    throw fail(
      `Cannot start ${executablePath ? show(executablePath) : "Chromium"}: ${reasonOf(cause)}\n${ADVICE}`,
      cause,
    );
  }
}
