import { serve, type Server } from "@pomkit/test-support";
import type { Page } from "@playwright/test";

/** Notes what the document's first script can see. */
export const FIRST_SCRIPT = `<script>
  window.seen = { ...sessionStorage };
  window.nameSeen = window.name;
</script>`;

/** An app whose pages record their start. `?to=` is where a page sends the browser next. */
export function serveApp(): Promise<Server> {
  const goOn = `location.replace(new URLSearchParams(location.search).get("to"))`;
  return serve({
    "/302": (request, response) =>
      response.writeHead(302, { location: new URL(request.url!, "http://h").searchParams.get("to")! }).end(),
    "/bounce": `<script>${goOn}</script>`,
    "/logout": `<script>
      localStorage.hadToken = sessionStorage.token;
      sessionStorage.clear();
      ${goOn};
    </script>`,
    "/logout-and-stay": "<script>localStorage.hadToken = sessionStorage.token; sessionStorage.clear()</script>",
    "/logout-and-reload": `<script>
      const reloaded = performance.getEntriesByType("navigation")[0].type === "reload";
      if (!reloaded) localStorage.hadToken = sessionStorage.token;
      if (!reloaded) sessionStorage.clear(), location.reload();
      else history.replaceState(null, "", "/end");
    </script>${FIRST_SCRIPT}`,
    "/worker.js": (_, response) =>
      response.writeHead(200, { "content-type": "text/javascript" }).end(`
        onfetch = (event) => event.respondWith(
          new Response(${JSON.stringify(`${FIRST_SCRIPT}<title>From the worker</title>`)}, { headers: { "content-type": "text/html" } }),
        );`),
    "*": FIRST_SCRIPT,
  });
}

export const via = (url: string, to: string) => `${url}?to=${encodeURIComponent(to)}`;

export const seen = (page: Page) => page.evaluate<Record<string, string>>("seen");

/** Starts a chain of navigations and waits for the page that ends it. */
export async function follow(page: Page, start: () => Promise<unknown>): Promise<void> {
  const arrived = page.waitForEvent("load", () => new URL(page.url()).pathname === "/end");
  await start();
  await arrived;
}

/** Leaves by script, which unlike `goto` does not mind being overtaken by the next navigation. */
export const leaveFor = (page: Page, url: string) =>
  follow(page, () => page.evaluate((href) => void setTimeout(() => location.assign(href)), url));
