import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";

const require = createRequire(import.meta.url);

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

function findFullBrowser() {
  // Playwright takes most of a second to load, so it is loaded only here.
  const own = require("@playwright/test").chromium.executablePath();
  return existsSync(own) ? own : findOnPath(FULL_NAMES);
}

// The headless shell is what Playwright runs by default, and it opens a context about four times as fast.
const findChromium = () => findOnPath(["chromium-headless-shell"]) ?? findFullBrowser();

/** Installs this package of Debian's where that is possible, and otherwise Playwright's Chromium. */
function installChromium(debianPackage) {
  const options = { stdio: "inherit", env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } };
  if (process.getuid?.() === 0 && existsSync("/etc/debian_version") && !existsSync("/etc/lsb-release")) {
    console.log(`Installing Debian's ${debianPackage} with apt-get.`);
    execFileSync("apt-get", ["update", "-qq"], options);
    execFileSync("apt-get", ["install", "-y", "-qq", "--no-install-recommends", debianPackage], options);
  } else {
    console.log("Installing Playwright's build of Chromium.");
    execFileSync(process.execPath, [require.resolve("@playwright/test/cli"), "install", "chromium"], options);
  }
}

/** Finds or installs a Chromium, and leaves its path in `CHROMIUM_PATH` for this process and its children. */
export function ensureChromium() {
  if (!process.env.CHROMIUM_PATH && !findChromium()) installChromium("chromium-headless-shell");
  const path = process.env.CHROMIUM_PATH || findChromium();
  if (!path) throw new Error("Could not install Chromium. Set CHROMIUM_PATH to a Chromium or Chrome executable.");
  if (!existsSync(path)) throw new Error(`CHROMIUM_PATH is ${path}, but there is no such file.`);
  return (process.env.CHROMIUM_PATH = path);
}

/** The same, and installs the full browser beside it, unless the user has named the browser to use. */
export function ensureFullChromium() {
  const isNamed = Boolean(process.env.CHROMIUM_PATH);
  ensureChromium();
  if (!isNamed && !findFullBrowser()) installChromium("chromium");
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
