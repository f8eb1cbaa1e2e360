import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { dirname, join } from "node:path";
import { expect, test, vi } from "vitest";
import { readJson, root, run } from "../../src/repository.js";
import { folder, NEWEST_PLAYWRIGHT, tarballsFor } from "./project";

/** Each commit that counts as a release. A program written against one must keep working. */
const RELEASES = ["1c96c19"];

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

test.for(RELEASES)(
  "the demo of %s compiles and passes against today's packages",
  { timeout: 600_000 },
  async (commit) => {
    const copy = join(folder, commit);
    const files = run(root, "git", "ls-tree", "-r", "--name-only", commit, "apps/demo-tests", "tsconfig.base.json");
    for (const file of files.trim().split("\n")) {
      mkdirSync(dirname(join(copy, file)), { recursive: true });
      writeFileSync(join(copy, file), run(root, "git", "show", `${commit}:${file}`));
    }
    const demo = join(copy, "apps/demo-tests");
    const manifest = readJson(demo, "package.json");
    const devDependencies = { ...manifest.devDependencies, "@playwright/test": NEWEST_PLAYWRIGHT, pomkit: undefined };
    writeFileSync(join(demo, "package.json"), JSON.stringify({ ...manifest, devDependencies }));
    const tools = ["typescript@6.0.3", "@types/node@20"];
    run(
      demo,
      "npm",
      "install",
      "--save-dev",
      "--no-audit",
      "--no-fund",
      "--prefer-offline",
      ...tools,
      ...tarballsFor("pomkit"),
    );

    expect(run(demo, process.execPath, "node_modules/typescript/bin/tsc")).toBe("");
    vi.stubEnv("DEMO_PORT", String(await freePorts()));
    const playwright = (...args) => run(demo, "npx", "--no", "--", "playwright", "test", "--workers=2", ...args);
    expect(playwright()).toMatch(/\b15 passed/);
    expect(playwright("--config", "doctor")).toContain("main.form.billing.input@street is broken at main.form.billing");
  },
);
