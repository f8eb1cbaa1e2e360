import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { serve } from "@pomkit/test-support";
import { onTestFinished } from "vitest";

/** Opens a trace in Playwright's viewer. */
export async function openInViewer(page, trace: string) {
  const require = createRequire(import.meta.url);
  const core = createRequire(createRequire(require.resolve("@playwright/test")).resolve("playwright"));
  const viewer = join(dirname(core.resolve("playwright-core/package.json")), "lib/vite/traceViewer");
  const types = { js: "text/javascript", css: "text/css", html: "text/html" };
  const site = await serve({
    "/trace.zip": (_, response) => response.end(readFileSync(trace)),
    "*": (request, response) => {
      const file = join(viewer, new URL(request.url!, "http://h").pathname);
      if (!existsSync(file)) response.writeHead(404).end();
      else response.writeHead(200, { "content-type": types[file.split(".").at(-1)!] ?? "" }).end(readFileSync(file));
    },
  });
  onTestFinished(site.close);
  page.setDefaultTimeout(90_000);
  await page.goto(`${site.origin}/index.html?trace=${site.origin}/trace.zip`);
}
