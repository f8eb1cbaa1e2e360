import { once } from "node:events";
import { createServer } from "node:http";
import { bundlePage } from "@pomkit/real-uis";

/** Judge a library that is held out by its totals alone. docs/codegen-benchmark.md says which figures are untuned. */
export const libraries = [
  { name: "MUI", entry: "mui.jsx" },
  { name: "Shoelace", entry: "shoelace.jsx" },
  { name: "Ant Design", entry: "antd.jsx", isHeldOut: true },
  { name: "Element Plus", entry: "element-plus.js", isHeldOut: true },
];

/** Each library draws both. `reveal` is the tab or the disclosure to click, and `hidden` is what only clicks show. */
export const pages = [
  { name: "orders", reveal: "Notes", hidden: ["Sign out", "As PDF", "Duplicate", "Reference", "Confirm", "New note"] },
  { name: "edit", reveal: "Advanced", hidden: ["Sign out", "Kenya", "Bulk", "Cost centre", "Reason"] },
];

/** Serves one library's pages on loopback, and counts the forms that are submitted. */
export async function serveLibrary({ entry }) {
  const html = await bundlePage(new URL(`uis/${entry}`, import.meta.url));
  let submitted = 0;
  const server = createServer((request, response) => {
    if (request.url.startsWith("/submitted")) submitted++;
    response.writeHead(200, { "content-type": "text/html" }).end(request.url.startsWith("/?") ? html : "");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    urlOf: (page, set) => `http://127.0.0.1:${server.address().port}/?page=${page.name}&set=${set}`,
    submitted: () => submitted,
    close: () => server.close().closeAllConnections(),
  };
}
