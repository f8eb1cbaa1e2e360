import { spawn } from "node:child_process";

const OPENERS: Partial<Record<string, string[]>> = { darwin: ["open"], win32: ["cmd", "/c", "start", ""] };

/** Opens an address in the user's browser, but only from a terminal. Where that fails, the printed address serves. */
export function openInBrowser(url: string): void {
  if (!process.stdout.isTTY || process.env.CI) return;
  const [command = "xdg-open", ...args] = OPENERS[process.platform] ?? [];
  spawn(command, [...args, url], { stdio: "ignore", detached: true })
    .on("error", () => undefined)
    .unref();
}
