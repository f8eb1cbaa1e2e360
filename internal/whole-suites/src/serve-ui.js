import { serveRelease } from "@pomkit/redesigns";
import { listen, POLICY } from "./listen.js";

const BOOTSTRAP_CDN = /https:\/\/cdn\.jsdelivr\.net\/npm\/bootstrap@5[\d.]*\//g;

/** Serves a release of a UI with its first page at `/`. The `script`, if any, runs at the end of that page. */
export async function serveUi(ui, release, { start = "host.html", script = "" } = {}) {
  const files = await serveRelease(ui, release);
  const base = `/${start}`.replace(/[^/]*$/, "");
  const front = await listen(async (request, response) => {
    const { pathname } = new URL(request.url, "http://127.0.0.1");
    const path = pathname === "/" ? `/${start}` : pathname.startsWith("/lib/") ? pathname : base + pathname.slice(1);
    const answer = await fetch(files.origin + path).catch(() => undefined);
    if (!answer?.ok) return void response.writeHead(404).end();
    let body = Buffer.from(await answer.arrayBuffer());
    if (pathname === "/") {
      body = `${body.toString().replace(BOOTSTRAP_CDN, "/lib/bootstrap-new/")}<script>${script}</script>`;
    }
    response.writeHead(200, { "content-type": answer.headers.get("content-type"), "content-security-policy": POLICY });
    response.end(body);
  });
  return { origin: front.origin, close: () => front.close().then(files.close) };
}
