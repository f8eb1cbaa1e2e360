import { join } from "node:path";
import { files, serve } from "@pomkit/test-support/server";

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

const fileAt = (path) => [join(import.meta.dirname, "../node_modules", path.replace(/\/$/, "/index.html"))];

/** Serves this package's `node_modules`. */
export const serveCorpus = () => serve({ "*": files(fileAt) });
