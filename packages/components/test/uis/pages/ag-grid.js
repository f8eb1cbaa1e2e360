import { AllCommunityModule, createGrid, ModuleRegistry } from "ag-grid-community";
import { settings } from "./people.js";

const { root, headers, rows, has } = settings();
ModuleRegistry.registerModules([AllCommunityModule]);
root.style.height = "500px";
const detail = { id: "detail", isDetail: true };
createGrid(root, {
  rowData: has("detail") ? rows.toSpliced(1, 0, detail) : rows,
  getRowId: ({ data }) => String(data.id),
  columnDefs: headers.map((field) => ({
    field,
    pinned: has("pinned") ? { Name: "left", City: "right" }[field] : undefined,
    filter: has("filter"),
    floatingFilter: has("filter"),
  })),
  loading: has("loading"),
  rowSelection: has("select") ? { mode: "multiRow" } : undefined,
  isFullWidthRow: ({ rowNode }) => rowNode.data.isDetail === true,
  fullWidthCellRenderer: () => "More about this person",
  pinnedBottomRowData: has("totals") ? [{ id: "total", Name: "Total", Email: String(rows.length) }] : undefined,
  pagination: has("paged"),
  paginationPageSize: Number(new URLSearchParams(location.search).get("paged")) || 10,
  paginationPageSizeSelector: false,
});
