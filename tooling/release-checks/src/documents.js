import { readFileSync } from "node:fs";
import { join } from "node:path";
import { repositoryFiles, root } from "./repository.js";

export const read = (file) => readFileSync(join(root, file), "utf8");

/** Every page that is written for people. */
export const documents = repositoryFiles().filter((file) => file.endsWith(".md") && !file.endsWith(".api.md"));

/** The arguments of the command under a page's Install heading that packs the tarballs, if it has that command. */
export function tarballArgumentsIn(file) {
  const [section = ""] = /^## Install\n[^]*?(?=^## )/m.exec(read(file)) ?? [];
  return /^npm --prefix \.\.\/pomkit run tarballs -- (.*)$/m.exec(section)?.[1]?.split(" ");
}
