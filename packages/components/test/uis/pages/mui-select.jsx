import Autocomplete from "@mui/material/Autocomplete";
import FormControl from "@mui/material/FormControl";
import InputLabel from "@mui/material/InputLabel";
import MenuItem from "@mui/material/MenuItem";
import Select from "@mui/material/Select";
import TextField from "@mui/material/TextField";
import { useState } from "react";
import { createRoot } from "react-dom/client";
import { report, settings } from "./choices.js";

const { root, has, labels, options } = settings();

function Plain({ label }) {
  return (
    <FormControl style={{ width: 300 }}>
      <InputLabel id={label}>{label}</InputLabel>
      <Select
        labelId={label}
        label={label}
        multiple={has("multiple")}
        defaultValue={has("multiple") ? [] : ""}
        onChange={({ target }) => report(label, target.value)}
      >
        {options.map((option) => (
          <MenuItem key={option} value={option}>
            {option}
          </MenuItem>
        ))}
      </Select>
    </FormControl>
  );
}

function Searching({ label }) {
  const [found, setFound] = useState([]);
  const search = (_, text) => setTimeout(() => setFound(options.filter((one) => text && one.includes(text))), 300);
  return (
    <Autocomplete
      style={{ width: 300 }}
      multiple={has("multiple")}
      options={has("late") ? found : options}
      onInputChange={has("late") ? search : undefined}
      onChange={(_, value) => report(label, value)}
      renderInput={(params) => <TextField {...params} label={label} />}
    />
  );
}

const Widget = has("search") ? Searching : Plain;
createRoot(root).render(labels.map((label) => <Widget key={label} label={label} />));
