import { DataGrid } from "@mui/x-data-grid";
import { createRoot } from "react-dom/client";
import { settings } from "./people.js";

const { root, headers, rows, has } = settings();
root.style.height = "500px";
createRoot(root).render(
  <DataGrid
    rows={rows}
    columns={headers.map((field) => ({ field, width: 200 }))}
    loading={has("loading")}
    checkboxSelection={has("select")}
    pageSizeOptions={[10, 100]}
    initialState={{
      pagination: { paginationModel: { pageSize: has("paged") ? 10 : 100 } },
      filter: { filterModel: { items: has("filter") ? [{ field: "City", operator: "equals", value: "Oslo" }] : [] } },
    }}
  />,
);
