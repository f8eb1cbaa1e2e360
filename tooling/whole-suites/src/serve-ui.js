import { filesOfRelease } from "@pomkit/redesigns";
import { files, serve } from "@pomkit/test-support/server";

const BOOTSTRAP_CDN = /https:\/\/cdn\.jsdelivr\.net\/npm\/bootstrap@5[\d.]*\//g;

/** Serves a release of a UI with its first page at `/`. The `script`, if any, runs at the end of that page. */
export function serveUi(ui, release, { start = "host.html", script = "" } = {}) {
  const filesFor = filesOfRelease(ui, release);
  const base = `/${start}`.replace(/[^/]*$/, "");
  const inRelease = (path) => (path === "/" ? `/${start}` : path.startsWith("/lib/") ? path : base + path.slice(1));
  const change = (body, path) =>
    path === "/" ? `${body.toString().replace(BOOTSTRAP_CDN, "/lib/bootstrap-new/")}<script>${script}</script>` : body;
  return serve({ "*": files((path) => filesFor(inRelease(path)), { change }) });
}
