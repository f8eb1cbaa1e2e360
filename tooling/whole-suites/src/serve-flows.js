import { bundlePage } from "@pomkit/real-uis";
import { OWN_HOST_ONLY, serve } from "@pomkit/test-support/server";

const PAGES = ["checkout.jsx", "files.jsx", "orders.jsx", "stock.js", "team.jsx"];
const ROOT = '<div id="root"></div>';

/** Serves each of `pages/` under its name. The `script`, if any, runs before the page's own, so it can set switches. */
export async function serveFlows(release, script = "") {
  const routes = {};
  for (const file of PAGES) {
    const bundle = await bundlePage(new URL(`../pages/${file}`, import.meta.url));
    const html = bundle.replace(ROOT, () => `${ROOT}<script>window.release = "${release}"; ${script}</script>`);
    routes[`/${file.split(".")[0]}`] = (_request, response) =>
      response.writeHead(200, { "content-type": "text/html; charset=utf-8", ...OWN_HOST_ONLY }).end(html);
  }
  return serve(routes);
}
