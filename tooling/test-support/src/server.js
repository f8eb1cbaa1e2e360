import { once } from "node:events";
import { readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";

/**
 * @typedef {import("node:http").RequestListener} Handler
 *
 * @typedef {object} Server
 * @property {string} origin `http://127.0.0.1:<port>`
 * @property {string} otherOrigin The same server under a second origin, `http://localhost:<port>`.
 * @property {import("node:http").Server} http
 * @property {() => Promise<void>} close
 */

const HTML = "text/html; charset=utf-8";

/** @type {Record<string, string>} */
const TYPES = {
  ".html": HTML,
  ".css": "text/css",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/** Other people's pages link to CDNs. With this header the browser asks no host but ours. */
export const OWN_HOST_ONLY = {
  "content-security-policy": "default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob:; form-action 'self'",
};

/** @param {import("node:http").IncomingMessage} request */
const pathOf = ({ url = "/" }) => url.replace(/\?.*/s, "");

/**
 * Serves on a free loopback port.
 *
 * @param {Record<string, string | Handler>} routes Each path, or `*` for the rest, with its HTML or its handler.
 * @returns {Promise<Server>}
 */
export async function serve(routes) {
  const http = createServer((request, response) => {
    const route = routes[pathOf(request)] ?? routes["*"];
    if (typeof route === "function") route(request, response);
    else response.writeHead(route === undefined ? 404 : 200, { "content-type": HTML }).end(route);
  });
  await once(http.listen(0, "127.0.0.1"), "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (http.address());
  return {
    origin: `http://127.0.0.1:${port}`,
    otherOrigin: `http://localhost:${port}`,
    http,
    close: async () => {
      http.close().closeAllConnections();
      await once(http, "close");
    },
  };
}

/**
 * A handler that answers from the disk.
 *
 * @param {(path: string) => string[]} filesFor The files that a path may mean. The first that exists is sent.
 * @param {{ headers?: Record<string, string>, change?: (body: Buffer, path: string) => Buffer | string }} [options]
 * @returns {Handler}
 */
export function files(filesFor, { headers, change = (body) => body } = {}) {
  return (request, response) => {
    const { pathname } = new URL(pathOf(request), "http://127.0.0.1");
    const file = filesFor(pathname).find((each) => statSync(each, { throwIfNoEntry: false })?.isFile());
    if (!file) return void response.writeHead(404).end();
    const type = TYPES[extname(file)] ?? "application/octet-stream";
    response.writeHead(200, { "content-type": type, ...OWN_HOST_ONLY, ...headers });
    response.end(change(readFileSync(file), pathname));
  };
}

/**
 * A handler for the build of a single-page application that keeps its data in the browser.
 *
 * @param {string} folder
 */
export function singlePageApp(folder) {
  // A database in the browser needs SharedArrayBuffer.
  const headers = { "cross-origin-opener-policy": "same-origin", "cross-origin-embedder-policy": "require-corp" };
  // A service worker would only copy the whole build into each new context.
  return files((path) => (path === "/sw.js" ? [] : [join(folder, extname(path) ? path : "index.html")]), { headers });
}
