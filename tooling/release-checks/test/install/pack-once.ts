import { rmSync } from "node:fs";
import type { TestProject } from "vitest/node";
import { outsideFolder, pack, packages } from "../../src/repository.js";

declare module "vitest" {
  interface ProvidedContext {
    /** The folder with every package's tarball. */
    tarballs: string;
  }
}

export function setup(project: TestProject) {
  const folder = outsideFolder();
  pack(packages, folder);
  project.provide("tarballs", folder);
  return () => rmSync(folder, { recursive: true });
}
