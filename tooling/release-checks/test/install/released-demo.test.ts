import { once } from "node:events";
import { existsSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { basename, dirname, join } from "node:path";
import { expect, test, vi } from "vitest";
import { RELEASES } from "../../src/releases.js";
import { readJson, root, run } from "../../src/repository.js";
import { folder, NEWEST_PLAYWRIGHT, playwrightIn, tarballsFor } from "./project";

/** The private packages from which the demos take other people's pages. */
const PAGES = /^@pomkit\/(real-uis|redesigns)$/;

/** The demo wants two ports in a row. The system chooses the first. */
async function freePorts(): Promise<number> {
  const listen = async (port) => {
    const server = createServer().listen(port, "127.0.0.1");
    await once(server, "listening");
    return server;
  };
  const first = await listen(0);
  const { port } = first.address() as AddressInfo;
  const second = await listen(port + 1).catch(() => undefined);
  await Promise.all([first, second].map(async (server) => server && (await once(server.close(), "close"))));
  return second ? port : freePorts();
}

/** Takes a demo from history, installs today's tarballs into it, and checks that it compiles. */
function installDemo(commit: string, name: string) {
  const copy = join(folder, commit);
  const files = run(root, "git", "ls-tree", "-r", "--name-only", commit, `apps/${name}`, "tsconfig.base.json");
  for (const file of files.trim().split("\n")) {
    mkdirSync(dirname(join(copy, file)), { recursive: true });
    writeFileSync(join(copy, file), run(root, "git", "show", `${commit}:${file}`));
  }
  const demo = join(copy, "apps", name);
  const manifest = readJson(demo, "package.json");
  const wanted = Object.entries<string>({ ...manifest.devDependencies, "@playwright/test": NEWEST_PLAYWRIGHT });
  const ours = wanted.filter(([, range]) => range.startsWith("workspace:")).map(([each]) => each);
  const devDependencies = Object.fromEntries(wanted.filter(([each]) => !ours.includes(each)));
  writeFileSync(join(demo, "package.json"), JSON.stringify({ ...manifest, devDependencies }));
  const tarballs = new Set(ours.filter((each) => !PAGES.test(each)).flatMap(tarballsFor));
  const flags = ["--save-dev", "--no-audit", "--no-fund", "--prefer-offline"];
  run(demo, "npm", "install", ...flags, "typescript@6.0.3", "@types/node@20", ...tarballs);
  for (const each of ours.filter((each) => PAGES.test(each)))
    symlinkSync(join(root, "tooling", basename(each)), join(demo, "node_modules", each), "junction");
  expect(run(demo, process.execPath, "node_modules/typescript/bin/tsc")).toBe("");
  return demo;
}

test.for(RELEASES)(
  "the demo of $commit compiles and passes against today's packages",
  { timeout: 600_000 },
  async ({ commit, tests }) => {
    const demo = installDemo(commit, "demo-tests");
    vi.stubEnv("DEMO_PORT", String(await freePorts()));
    const playwright = (...args) => playwrightIn(demo, "--workers=2", ...args);
    expect(playwright()).toContain(` ${tests} passed`);
    expect(playwright("--config", "doctor")).toContain("main.form.billing.input@street is broken at main.form.billing");
    if (existsSync(join(demo, "secrets"))) expect(playwright("--config", "secrets")).toMatch(/ \d+ passed/);
  },
);

test.for(RELEASES.filter(({ hasFixDemo }) => hasFixDemo))(
  "the pomkit-fix demo of $commit ends as it did",
  { timeout: 600_000 },
  ({ commit }) => {
    expect(run(installDemo(commit, "demo-fix"), process.execPath, "demo.js")).toMatch(/ 1 test fails/);
  },
);
