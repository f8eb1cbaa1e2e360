import "@shoelace-style/shoelace/dist/components/option/option.js";
import "@shoelace-style/shoelace/dist/components/select/select.js";
import "@shoelace-style/shoelace/dist/themes/light.css";
import { settings } from "./choices.js";

const { root, has, labels, options } = settings();
const create = (tag, properties) => Object.assign(document.createElement(tag), properties);

for (const label of labels) {
  const select = root.appendChild(create("sl-select", { label, id: label, multiple: has("multiple") }));
  select.style.width = "300px";
  select.append(...options.map((textContent, index) => create("sl-option", { textContent, value: `v${index}` })));
  select.addEventListener("sl-change", () => {
    window.values = { ...window.values, [label]: [select.value].flat().map((value) => options[value.slice(1)]) };
  });
}
