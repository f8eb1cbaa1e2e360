import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { FixResult } from "@pomkit/locator-fix";
import { runNode, writeScratch } from "@pomkit/test-support";
import { launchOptions } from "@pomkit/test-support/chromium";

export const BIN = resolve("bin/pomkit-fix.js");

export const configOf = (more = {}) =>
  `export default ${JSON.stringify({
    workers: 1,
    timeout: 90_000,
    expect: { timeout: 1500 },
    use: { launchOptions: launchOptions(), actionTimeout: 4000 },
    reporter: "html",
    build: { external: ["**/packages/*/dist/**"] },
    ...more,
  })};`;

/** A user's project in a scratch folder. `root` is the folder within it where the configuration is. */
export function project(files: Record<string, string | Uint8Array>, root = ".") {
  const folder = writeScratch({ [join(root, "playwright.config.js")]: configOf(), ...files });
  const run = (args: string[], env = {}) => runNode([BIN, ...args], { cwd: join(folder, root), env });
  return {
    folder,
    run,
    read: (name) => readFileSync(join(folder, name), "utf8"),
    /** The names of the given files whose bytes are no longer what they were. */
    changed: () =>
      Object.keys(files).filter((name) => !readFileSync(join(folder, name)).equals(Buffer.from(files[name]!))),
    json: async (args: string[], env = {}) => {
      const { stdout, stderr, exitCode } = await run([...args, "--json"], env);
      if (!stdout.startsWith("{")) throw new Error(`pomkit-fix printed no result.\n${stdout}\n${stderr}`);
      return { ...(JSON.parse(stdout) as FixResult), exitCode, stderr };
    },
  };
}

/** The start of a spec. `open` shows the first page until `RELEASE` is set, and then the second. */
export const head = `import { expect, test } from "pomkit";
const open = (page, old, now) => page.setContent(process.env.RELEASE ? now : old);
`;

/** A button that keeps its looks and its place when its test id changes. */
export const button = (id, label, onclick = "this.remove()") =>
  `<button data-testid="${id}" class="tool" onclick="${onclick}">${label}</button>`;

/** A source with `«old»‹new›` in it, as it is before the edits and after them. */
export const before = (text) => text.replace(/«(.*?)»‹.*?›/gs, "$1");
export const after = (text) => text.replace(/«.*?»‹(.*?)›/gs, "$1");
