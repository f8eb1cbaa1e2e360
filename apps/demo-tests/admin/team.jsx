// A page made of MUI's own Autocomplete, DataGrid and Dialog.
import Autocomplete from "@mui/material/Autocomplete";
import Button from "@mui/material/Button";
import Dialog from "@mui/material/Dialog";
import DialogActions from "@mui/material/DialogActions";
import DialogTitle from "@mui/material/DialogTitle";
import TextField from "@mui/material/TextField";
import { DataGrid } from "@mui/x-data-grid";
import { useState } from "react";
import { createRoot } from "react-dom/client";

const SHOPS = ["Kyoto", "Lisbon", "Nairobi"];
const STAFF = Array.from({ length: 90 }, (_, id) => ({ id, Name: `Clerk ${id + 1}`, Shop: SHOPS[id % SHOPS.length] }));

function Team() {
  const [staff, setStaff] = useState(STAFF);
  const [shop, setShop] = useState(null);
  const [leaving, setLeaving] = useState(null);
  const remove = () => {
    setStaff(staff.filter((clerk) => clerk !== leaving));
    setLeaving(null);
  };
  const columns = [
    { field: "Name", width: 200 },
    { field: "Shop", width: 200 },
    { field: "Actions", renderCell: ({ row }) => <Button onClick={() => setLeaving(row)}>Remove</Button> },
  ];
  return (
    <main style={{ display: "grid", gap: 16, gridTemplateRows: "auto 400px", padding: 16, width: 600 }}>
      <Autocomplete
        options={SHOPS}
        value={shop}
        onChange={(_, chosen) => setShop(chosen)}
        renderInput={(params) => <TextField {...params} label="Shop" />}
      />
      <DataGrid label="Staff" columns={columns} rows={staff.filter((clerk) => !shop || clerk.Shop === shop)} />
      <Dialog open={leaving !== null} onClose={() => setLeaving(null)}>
        <DialogTitle>Remove {leaving?.Name}?</DialogTitle>
        <DialogActions>
          <Button onClick={() => setLeaving(null)}>Cancel</Button>
          <Button onClick={remove}>Confirm</Button>
        </DialogActions>
      </Dialog>
    </main>
  );
}

createRoot(document.getElementById("root")).render(<Team />);
