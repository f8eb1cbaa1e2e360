// Runs a release of Node-RED, and sends its origin to the parent. It cannot be started twice in one process.
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { OWN_HOST_ONLY, serve } from "@pomkit/test-support/server";

const [release, userDir] = process.argv.slice(2);
const require = createRequire(import.meta.url);
const red = require(`node-red-${release}`);
const express = createRequire(require.resolve(`node-red-${release}`))("express");

const node = (id, type, x, rest) => ({ id, type, z: "orders", x, y: 100, wires: [], ...rest });
const flows = [
  { id: "orders", type: "tab", label: "Orders" },
  { id: "stock", type: "tab", label: "Stock" },
  node("order", "inject", 140, { name: "New order", payload: "Sencha", payloadType: "str", wires: [["log"]] }),
  node("log", "debug", 400, { name: "Order log", active: true, tosidebar: true, complete: "payload" }),
];
writeFileSync(join(userDir, "flows.json"), JSON.stringify(flows));
writeFileSync(join(userDir, "package.json"), "{}");

const app = express();
const { http, origin } = await serve({ "*": app });
red.init(http, {
  userDir,
  flowFile: "flows.json",
  // No test changes what the next one finds.
  readOnly: true,
  credentialSecret: false,
  httpAdminRoot: "/",
  httpNodeRoot: false,
  logging: { console: { level: "error" } },
  editorTheme: { palette: { editable: false, catalogues: [] }, projects: { enabled: false } },
  externalModules: { autoInstall: false, palette: { allowInstall: false }, modules: { allowInstall: false } },
});
app.use((request, response, next) => {
  response.set(OWN_HOST_ONLY);
  next();
}, red.httpAdmin);
await red.start();
process.on("disconnect", () => process.exit());
process.send(origin);
