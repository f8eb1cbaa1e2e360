// Serves our shop at /, a page made with MUI at /team, and the TodoMVC builds from npm at /todomvc/<framework>/.
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { bundlePage } from "@pomkit/real-uis";
import sirv from "sirv";
import { appUrl, providerUrl } from "./addresses.js";

const folder = (path) => sirv(fileURLToPath(new URL(path, import.meta.url)), { dev: true });
const mounts = [
  ["/todomvc", folder("../node_modules/todomvc/examples")],
  ["/oidc", folder("../node_modules/oidc-client-ts/dist/browser")],
  ["", folder("../shop")],
];
const team = await bundlePage(new URL("../admin/team.jsx", import.meta.url));

createServer((request, response) => {
  if (request.url === "/settings.json") return response.end(JSON.stringify({ authority: providerUrl.origin }));
  if (request.url === "/team") return response.writeHead(200, { "content-type": "text/html" }).end(team);
  const [prefix, serve] = mounts.find(([start]) => request.url.startsWith(start));
  request.url = request.url.slice(prefix.length).replace(/^\/orders\/\d+/, "/order");
  serve(request, response);
}).listen(Number(appUrl.port), "127.0.0.1");
