import { once } from "node:events";
import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";

const home = join(import.meta.dirname, "..");

const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css",
  ".js": "text/javascript; charset=utf-8",
  ".svg": "image/svg+xml",
};

/** Many of these pages link to CDNs. The browser then asks no host but ours. */
const POLICY = "default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob:; form-action 'self'";

/** Where a release keeps the files that its pages ask for at another path. `..` holds the package's dependencies. */
const MOVED = {
  "admin-lte-new": {
    "/plugins/bootstrap/": "../bootstrap/dist/",
    "/plugins/fontawesome-free/": "../@fortawesome/fontawesome-free/",
    "/plugins/icheck-bootstrap/": "../icheck-bootstrap/",
    "/plugins/jquery/": "../jquery/dist/",
  },
  "gentelella-new": { "/assets/": "dist/assets/", "/images/": "dist/images/", "/js/": "dist/js/" },
};

/**
 * Serves one release of a UI on a free loopback port, with its package's folder at `/`. For a widget that ships no page,
 * `/host.html` is ours, and it takes libraries from `/lib/`.
 *
 * @param {string} ui The name of a file in `cases/`, such as `sb-admin`.
 * @param {"old" | "new"} release
 * @returns {Promise<{ origin: string, close: () => Promise<void> }>}
 */
export async function serveRelease(ui, release) {
  const folder = join(home, "node_modules", `${ui}-${release}`);
  if (!existsSync(folder)) throw new Error(`There is no ${release} release of "${ui}" in ${home}.`);
  const moved = Object.entries(MOVED[`${ui}-${release}`] ?? {});
  const filesFor = (path) => {
    if (path === "/host.html") return [`${ui}-${release}.html`, `${ui}.html`].map((name) => join(home, "pages", name));
    const [from, to] = moved.find(([prefix]) => path.startsWith(prefix)) ?? [];
    if (from) return [join(realpathSync(folder), to, path.slice(from.length))];
    return [join(folder, path), ...(path.startsWith("/lib/") ? [join(home, "node_modules", path.slice(5))] : [])];
  };
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, "http://127.0.0.1");
    const file = filesFor(pathname).find((each) => statSync(each, { throwIfNoEntry: false })?.isFile());
    if (!file) return void response.writeHead(404).end();
    const type = TYPES[extname(file)] ?? "application/octet-stream";
    response.writeHead(200, { "content-type": type, "content-security-policy": POLICY }).end(readFileSync(file));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close: async () => {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}
