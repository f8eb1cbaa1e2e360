// One widget of one library, chosen by the page's path. Each reports what was done in an <output>.
import "@mantine/core/styles.css";
import * as Mantine from "@mantine/core";
import * as Mui from "@mui/material";
import * as Antd from "antd";
import { useState } from "react";
import { createRoot } from "react-dom/client";

function MuiMenu({ done }) {
  const [[anchor, row] = [], setOpen] = useState();
  return (
    <table>
      <tbody>
        {["Atlas", "Birch"].map((name) => (
          <tr key={name}>
            <td>{name}</td>
            <td>
              <Mui.Button
                aria-haspopup="menu"
                aria-label={`Actions for ${name}`}
                onClick={({ currentTarget }) => setOpen([currentTarget, name])}
              >
                ⋮
              </Mui.Button>
              <Mui.Menu anchorEl={anchor} open={row === name} onClose={() => setOpen()}>
                <Mui.MenuItem>Share</Mui.MenuItem>
                <Mui.MenuItem onClick={() => done(name)}>Renew</Mui.MenuItem>
              </Mui.Menu>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function MuiDialog({ done }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Mui.Button onClick={() => setOpen(true)}>Delete</Mui.Button>
      <Mui.Dialog open={isOpen}>
        <Mui.DialogTitle>Delete the note?</Mui.DialogTitle>
        <Mui.DialogActions>
          <Mui.Button onClick={() => done("Birch")}>Delete</Mui.Button>
          <Mui.Button onClick={() => setOpen(false)}>Cancel</Mui.Button>
        </Mui.DialogActions>
      </Mui.Dialog>
    </>
  );
}

const WIDGETS = {
  "mui-menu": MuiMenu,
  "mui-dialog": MuiDialog,
  "mui-select": ({ done }) => (
    <Mui.TextField
      select
      label="Tree"
      defaultValue="a"
      onChange={({ target }) => done(target.value === "b" && "Birch")}
    >
      <Mui.MenuItem value="a">Ash</Mui.MenuItem>
      <Mui.MenuItem value="b">Silver birch</Mui.MenuItem>
    </Mui.TextField>
  ),
  "antd-tabs": ({ done }) => (
    <Antd.Tabs
      items={[
        { key: "1", label: "General", children: "Nothing to set" },
        { key: "2", label: "Billing", children: "Nothing is due" },
        { key: "3", label: "Data", children: <Antd.Button onClick={() => done("Birch")}>Export</Antd.Button> },
      ]}
    />
  ),
  "antd-select": ({ done }) => (
    <Antd.Select
      aria-label="Tree"
      style={{ width: 200 }}
      defaultValue="Ash"
      onChange={done}
      options={["Ash", "Birch"].map((value) => ({ value }))}
    />
  ),
  "mantine-menu": ({ done }) => (
    <Mantine.MantineProvider>
      <Mantine.TextInput label="Town" />
      {["Help", "More"].map((name) => (
        <Mantine.Menu key={name}>
          <Mantine.Menu.Target>
            <Mantine.Button>{name}</Mantine.Button>
          </Mantine.Menu.Target>
          <Mantine.Menu.Dropdown>
            <Mantine.Menu.Item onClick={() => done(name === "More" && "Birch")}>
              {name === "More" ? "Export" : "About"}
            </Mantine.Menu.Item>
          </Mantine.Menu.Dropdown>
        </Mantine.Menu>
      ))}
    </Mantine.MantineProvider>
  ),
};

function App() {
  const [result, done] = useState("");
  const Widget = WIDGETS[location.pathname.slice(1)];
  return (
    <main>
      <Widget done={done} />
      <output>{result}</output>
    </main>
  );
}

createRoot(document.querySelector("#root")).render(<App />);
