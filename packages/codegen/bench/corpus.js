import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";

const todos = () =>
  JSON.stringify(["Buy milk", "Walk the dog", "Pay rent"].map((title, id) => ({ id, title, completed: id === 1 })));

/** Pages from npm packages, each under its package's name. `stored` is what its local storage starts with. */
export const corpus = [
  {
    name: "TodoMVC, plain",
    path: "todomvc/examples/vanillajs/",
    stored: { "todos-vanillajs": `{"todos":${todos()}}` },
  },
  { name: "TodoMVC, React", path: "todomvc/examples/react/", stored: { "react-todos": todos() } },
  { name: "TodoMVC, Vue", path: "todomvc/examples/vue/", stored: { "todos-vuejs": todos() } },
  { name: "TodoMVC, Backbone", path: "todomvc/examples/backbone/" },
  { name: "SB Admin, dashboard", path: "startbootstrap-sb-admin/dist/index.html" },
  { name: "SB Admin, login", path: "startbootstrap-sb-admin/dist/login.html" },
  { name: "SB Admin, register", path: "startbootstrap-sb-admin/dist/register.html" },
  { name: "SB Admin, tables", path: "startbootstrap-sb-admin/dist/tables.html" },
  { name: "98.css manual", path: "98.css/dist/index.html" },
  { name: "Underscore manual", path: "underscore-docs/index.html" },
];

const TYPES = { ".css": "text/css", ".html": "text/html", ".js": "text/javascript", ".svg": "image/svg+xml" };
/** Some of the pages ask for fonts and scripts from elsewhere. */
const LOOPBACK_ONLY = "default-src 'self' 'unsafe-inline' 'unsafe-eval' data:";

/** Serves this package's `node_modules` on loopback. */
export async function serveCorpus() {
  const server = createServer((request, response) => {
    const path = new URL(request.url, "http://localhost").pathname.replace(/\/$/, "/index.html");
    const headers = { "content-type": TYPES[extname(path)] ?? "", "content-security-policy": LOOPBACK_ONLY };
    readFile(new URL(`../node_modules${path}`, import.meta.url)).then(
      (body) => response.writeHead(200, headers).end(body),
      () => response.writeHead(404).end(),
    );
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
  };
}
