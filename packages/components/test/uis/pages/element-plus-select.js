import { ElOption, ElSelect, ElSelectV2 } from "element-plus";
import "element-plus/dist/index.css";
import { createApp, reactive } from "vue";
import { settings } from "./choices.js";

const { root, has, labels, options } = settings();
const common = `v-for="label in labels" v-model="values[label]" :aria-label="label" style="width: 300px"
  :multiple="has('multiple')" :filterable="has('search')" @change="report(label, $event)"`;

createApp({
  components: { ElOption, ElSelect, ElSelectV2 },
  template: has("many")
    ? `<el-select-v2 ${common} :options="options.map((value) => ({ value, label: value }))" />`
    : `<el-select ${common}><el-option v-for="option in options" :value="option" :label="option" /></el-select>`,
  setup: () => ({
    has,
    labels,
    options,
    values: reactive({}),
    report: (label, value) => (window.values = { ...window.values, [label]: [value].flat() }),
  }),
}).mount(root);
