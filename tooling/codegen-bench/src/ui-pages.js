import { bundlePage } from "@pomkit/real-uis";
import { serve } from "@pomkit/test-support/server";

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
  const { origin, close } = await serve({
    "/": html,
    "/submitted": (_, response) => {
      submitted++;
      response.writeHead(200, { "content-type": "text/html" }).end();
    },
    "*": "",
  });
  return { urlOf: (page, set) => `${origin}/?page=${page.name}&set=${set}`, submitted: () => submitted, close };
}
