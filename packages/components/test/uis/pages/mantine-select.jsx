import { MantineProvider, MultiSelect, Select } from "@mantine/core";
import "@mantine/core/styles.css";
import { useEffect, useState } from "react";
import { createRoot } from "react-dom/client";
import { report, search, settings } from "./choices.js";

const { root, has, labels, options } = settings();
const Field = has("multiple") ? MultiSelect : Select;

function Widget({ label }) {
  const [found, setFound] = useState([]);
  const [typed, setTyped] = useState("");
  useEffect(() => void search(typed).then(setFound), [typed]);
  return (
    <div style={{ width: 300 }}>
      <Field
        label={label}
        placeholder="Pick one"
        clearable
        searchable={has("search")}
        data={has("late") ? found : options}
        searchValue={typed}
        onSearchChange={setTyped}
        onChange={(value) => report(label, value)}
      />
    </div>
  );
}

createRoot(root).render(
  <MantineProvider>
    {labels.map((label) => (
      <Widget key={label} label={label} />
    ))}
  </MantineProvider>,
);
