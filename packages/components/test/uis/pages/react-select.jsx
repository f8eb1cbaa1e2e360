import { createRoot } from "react-dom/client";
import Select from "react-select";
import AsyncSelect from "react-select/async";
import { report, search, settings } from "./choices.js";

const { root, has, labels, options } = settings();
const entriesOf = (texts) => texts.map((text) => ({ label: text, value: text }));
const Widget = has("late") ? AsyncSelect : Select;

createRoot(root).render(
  labels.map((label) => (
    <div key={label} style={{ width: 300 }}>
      <Widget
        aria-label={label}
        isClearable
        isMulti={has("multiple")}
        isSearchable={has("search")}
        options={entriesOf(options)}
        loadOptions={(text) => search(text).then(entriesOf)}
        onChange={(chosen) =>
          report(
            label,
            [chosen ?? []].flat().map(({ value }) => value),
          )
        }
      />
    </div>
  )),
);
