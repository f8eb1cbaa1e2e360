import { ElLoading, ElPagination, ElTable, ElTableColumn, ElTableV2 } from "element-plus";
import "element-plus/dist/index.css";
import { computed, createApp, ref } from "vue";
import { settings } from "./people.js";

const { root, headers, rows, has } = settings();
const fixed = (header) => (has("pinned") ? { Name: "left", City: "right" }[header] : undefined);
const classic = `
  <el-table :data="shown" v-loading="has('loading')" :height="has('pinned') ? 400 : undefined" row-key="id"
      :show-summary="has('totals')" :expand-row-keys="has('detail') ? ['0'] : undefined">
    <el-table-column v-if="has('select')" type="selection" />
    <el-table-column v-if="has('detail')" type="expand">More about this person</el-table-column>
    <el-table-column v-for="header in headers" :prop="header" :label="header" :fixed="fixed(header)" width="240" sortable
      v-bind="has('filter') && header === 'City' ? cityFilter : {}" />
  </el-table>
  <el-pagination v-if="has('paged')" v-model:current-page="page" :total="total" layout="prev, pager, next" />`;
const virtual = `<el-table-v2 :columns="columns" :data="shown" :width="800" :height="500" fixed />`;

createApp({
  components: { ElPagination, ElTable, ElTableColumn, ElTableV2 },
  template: has("virtual") ? virtual : classic,
  setup() {
    const page = ref(1);
    return {
      has,
      headers,
      fixed,
      page,
      total: rows.length,
      shown: computed(() => (has("paged") ? rows.slice(page.value * 10 - 10, page.value * 10) : rows)),
      columns: headers.map((title) => ({ key: title, dataKey: title, title, width: 240, fixed: fixed(title) })),
      cityFilter: {
        filters: [{ text: "Oslo", value: "Oslo" }],
        filteredValue: ["Oslo"],
        filterMethod: (city, row) => row.City === city,
      },
    };
  },
})
  .use(ElLoading)
  .mount(root);
