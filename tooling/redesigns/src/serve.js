import { existsSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { files, serve } from "@pomkit/test-support/server";

const home = join(import.meta.dirname, "..");

/** The demo's UI is installed here. The others are in a project of their own, which the demo does not install. */
const MODULES = [home, join(home, "../redesigned-uis")].map((project) => join(project, "node_modules"));
const installed = (path) => MODULES.map((modules) => join(modules, path));

/** Where a release keeps the files that its pages ask for at another path. `..` holds the package's dependencies. */
const MOVED = {
  "admin-lte-new": {
    "/plugins/bootstrap/": "../bootstrap/dist/",
    "/plugins/fontawesome-free/": "../@fortawesome/fontawesome-free/",
    "/plugins/icheck-bootstrap/": "../icheck-bootstrap/",
    "/plugins/jquery/": "../jquery/dist/",
  },
  "gentelella-new": { "/assets/": "dist/assets/", "/images/": "dist/images/", "/js/": "dist/js/" },
  "mochawesome-old": { "/dist/": "dist/assets/external/" },
};

/**
 * The files that a path may mean in one release of a UI, with its package's folder at `/`. For a widget that ships no page,
 * `/host.html` is ours, and it takes libraries from `/lib/`.
 *
 * @param {string} ui The name of a file in `cases/`, such as `sb-admin`.
 * @param {"old" | "new"} release
 */
export function filesOfRelease(ui, release) {
  const folder = installed(`${ui}-${release}`).find((path) => existsSync(path));
  if (!folder) throw new Error(`There is no ${release} release of "${ui}" in ${MODULES.join(" or ")}.`);
  const moved = Object.entries(MOVED[`${ui}-${release}`] ?? {});
  return (path) => {
    if (path === "/host.html") return [`${ui}-${release}.html`, `${ui}.html`].map((name) => join(home, "pages", name));
    const [from, to] = moved.find(([prefix]) => path.startsWith(prefix)) ?? [];
    if (from) return [join(realpathSync(folder), to, path.slice(from.length))];
    return [join(folder, path), ...(path.startsWith("/lib/") ? installed(path.slice(5)) : [])];
  };
}

export const serveRelease = (ui, release) => serve({ "*": files(filesOfRelease(ui, release)) });
