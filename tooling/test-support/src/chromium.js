import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";

const FULL_NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

/** Keeps the browser on loopback. `localhost` and `127.0.0.1` give tests two origins. */
const args = [
  "--disable-quic",
  "--disable-background-networking",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1",
];

function findOnPath(names) {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

const findFullBrowser = () =>
  existsSync(chromium.executablePath()) ? chromium.executablePath() : findOnPath(FULL_NAMES);

// The headless shell is what Playwright runs by default, and it opens a context about four times as fast.
const findChromium = () => findOnPath(["chromium-headless-shell"]) ?? findFullBrowser();

function installChromium() {
  const options = { stdio: "inherit", env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } };
  if (process.getuid?.() === 0 && existsSync("/etc/debian_version") && !existsSync("/etc/lsb-release")) {
    console.log("No Chromium found. Installing Debian's Chromium packages with apt-get.");
    execFileSync("apt-get", ["update", "-qq"], options);
    execFileSync("apt-get", ["install", "-y", "-qq", "chromium", "chromium-headless-shell"], options);
  } else {
    console.log("No Chromium found. Installing Playwright's build of it.");
    const cli = createRequire(import.meta.url).resolve("@playwright/test/cli");
    execFileSync(process.execPath, [cli, "install", "chromium"], options);
  }
  return findChromium();
}

/** Finds or installs a Chromium, and leaves its path in `CHROMIUM_PATH` for this process and its children. */
export function ensureChromium() {
  const path = process.env.CHROMIUM_PATH || findChromium() || installChromium();
  if (!path) throw new Error("Could not install Chromium. Set CHROMIUM_PATH to a Chromium or Chrome executable.");
  if (!existsSync(path)) throw new Error(`CHROMIUM_PATH is ${path}, but there is no such file.`);
  return (process.env.CHROMIUM_PATH = path);
}

/** Playwright's launch options for that browser. */
export function launchOptions() {
  return { executablePath: ensureChromium(), args };
}

/** The same for the full browser, if there is one, for faults that the headless shell does not have. */
export function fullBrowserOptions() {
  const fallback = ensureChromium();
  return { executablePath: findFullBrowser() ?? fallback, args };
}
