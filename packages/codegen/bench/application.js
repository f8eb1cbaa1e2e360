import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";
import { pathToFileURL } from "node:url";
import { runCodegen, scratchFile } from "./command.js";
import { tryOut } from "./measure.js";

const BUILD = new URL("../node_modules/@actual-app/web/build", import.meta.url).href;
const TYPES = { ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml", ".wasm": "application/wasm" };
/** Its database needs the first two. The last keeps the page and its workers from every other host. */
const HEADERS = {
  "cross-origin-opener-policy": "same-origin",
  "cross-origin-embedder-policy": "require-corp",
  "content-security-policy": "default-src 'self' 'unsafe-inline' 'unsafe-eval' blob: data:",
};

/** Each demo budget has random amounts and transactions. */
const SETUP = `export default async (page) => {
  await page.getByRole("button", { name: /try the demo|view demo/i }).click({ timeout: 100_000 });
  await page.getByTestId("category-name").first().waitFor({ timeout: 100_000 });
};`;

async function serveApplication() {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, "http://localhost");
    const [path, type] = extname(pathname) ? [pathname, TYPES[extname(pathname)] ?? ""] : ["/index.html", "text/html"];
    // Its service worker would only copy the whole build into each new context.
    (path === "/sw.js" ? Promise.reject(new Error(path)) : readFile(new URL(BUILD + path))).then(
      (body) => response.writeHead(200, { ...HEADERS, "content-type": type }).end(body),
      () => response.writeHead(404).end(),
    );
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { origin: `http://127.0.0.1:${server.address().port}`, close: () => server.close().closeAllConnections() };
}

/** Generates the page object of Actual Budget's budget page, and tries it on another demo budget. */
export async function measureApplication(browser) {
  const { origin, close } = await serveApplication();
  const page = await browser.newPage();
  try {
    const setup = scratchFile("setup.mjs", SETUP);
    const result = await runCodegen(["page", origin, "--setup", setup, "--timeout", "100000"]);
    if (result.exitCode !== 0) throw new Error(result.stderr);
    return await tryOut(result.stdout, page, async () => {
      await page.goto(origin);
      await (await import(pathToFileURL(setup).href)).default(page);
    });
  } finally {
    await page.close();
    close();
  }
}
