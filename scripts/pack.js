import { spawn } from "./run.js";
import { root } from "./workspace.js";

/** Writes the tarballs of packages that are built. */
export function pack(chosen, folder) {
  const filters = chosen.map(({ directory }) => `--filter=${directory}`);
  const args = ["--recursive", ...filters, "pack", "--pack-destination", folder];
  const { status, stdout, stderr } = spawn("pnpm", args, { cwd: root, encoding: "utf8" });
  if (status !== 0) throw new Error(`pnpm could not pack the packages:\n${stdout}${stderr}`);
}
