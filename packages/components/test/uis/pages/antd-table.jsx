import Table from "antd/es/table";
import { createRoot } from "react-dom/client";
import { settings } from "./people.js";

const { root, headers, rows, has } = settings();
const cityFilter = { filters: [{ text: "Oslo", value: "Oslo" }], onFilter: (city, row) => row.City === city };
const columns = headers.map((title) => ({
  title,
  dataIndex: title,
  width: 240,
  fixed: has("pinned") ? { Name: "start", City: "end" }[title] : undefined,
  sorter: (one, other) => one[title].localeCompare(other[title]),
  ...(has("filter") && title === "City" && { ...cityFilter, defaultFilteredValue: ["Oslo"] }),
}));
const totals = () => (
  <Table.Summary fixed>
    <Table.Summary.Row>
      <Table.Summary.Cell index={0}>Total</Table.Summary.Cell>
      <Table.Summary.Cell index={1}>{rows.length}</Table.Summary.Cell>
      <Table.Summary.Cell index={2} />
    </Table.Summary.Row>
  </Table.Summary>
);
const details = { expandedRowRender: () => "More about this person", defaultExpandedRowKeys: [0] };

createRoot(root).render(
  <Table
    rowKey="id"
    dataSource={rows}
    columns={columns}
    loading={has("loading")}
    virtual={has("virtual")}
    scroll={has("virtual") || has("pinned") ? { x: headers.length * 240, y: 400 } : undefined}
    pagination={has("paged") && { pageSize: 10 }}
    rowSelection={has("select") ? {} : undefined}
    expandable={has("detail") ? details : undefined}
    summary={has("totals") ? totals : undefined}
  />,
);
