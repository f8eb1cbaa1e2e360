import Select from "antd/es/select";
import { createRoot } from "react-dom/client";
import { settings } from "./choices.js";

const { root, has, labels, options } = settings();

createRoot(root).render(
  labels.map((label) => (
    <Select
      key={label}
      aria-label={label}
      placeholder="Pick one"
      style={{ width: 300 }}
      mode={has("multiple") ? "multiple" : undefined}
      showSearch={has("search") ? { optionFilterProp: "label" } : undefined}
      options={options.map((option, value) => ({ label: option, value }))}
      onChange={(value) => (window.values = { ...window.values, [label]: [value].flat().map((at) => options[at]) })}
    />
  )),
);
