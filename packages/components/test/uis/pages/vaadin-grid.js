import "@vaadin/grid/all-imports.js";
import { settings } from "./people.js";

const { root, headers, rows, has } = settings();
const grid = root.appendChild(document.createElement("vaadin-grid"));
const add = (tag, properties) => grid.append(Object.assign(document.createElement(tag), properties));
const writing = (text) => (cell) => (cell.textContent = text);

if (has("select")) add("vaadin-grid-selection-column");
for (const path of headers) {
  add(has("filter") ? "vaadin-grid-filter-column" : "vaadin-grid-sort-column", {
    path,
    header: path,
    width: "240px",
    frozen: has("pinned") && path === "Name",
    footerRenderer: has("totals") ? writing("Total") : undefined,
  });
}
if (has("wide")) grid.columnRendering = "lazy";
if (has("detail")) Object.assign(grid, { rowDetailsRenderer: writing("More"), detailsOpenedItems: [rows[0]] });
if (has("empty")) add("span", { slot: "empty-state", textContent: "Nobody here" });
if (has("loading")) Object.assign(grid, { size: 50, dataProvider: () => undefined });
else if (has("lazy")) {
  grid.dataProvider = ({ page, pageSize }, deliver) =>
    setTimeout(() => deliver(rows.slice(page * pageSize, (page + 1) * pageSize), rows.length), 150);
} else grid.items = rows;
