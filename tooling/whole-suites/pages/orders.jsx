import {
  Alert,
  Button,
  Dialog,
  DialogActions,
  DialogContent,
  DialogTitle,
  IconButton,
  Menu,
  MenuItem,
  Stack,
  Table,
  TableBody,
  TableCell,
  TableHead,
  TableRow,
  TextField,
} from "@mui/material";
import { useState } from "react";
import { render } from "./render.js";
import { broken, changed } from "./switches.js";

const STATUSES = { all: "All", open: "Open", shipped: "Shipped", cancelled: "Cancelled" };

function Actions({ label, items }) {
  const [anchor, setAnchor] = useState(null);
  const choose = (action) => () => {
    setAnchor(null);
    action();
  };
  return (
    <>
      <IconButton
        aria-label={label}
        aria-haspopup="menu"
        aria-expanded={!!anchor}
        onClick={(event) => setAnchor(event.currentTarget)}
      >
        ⋮
      </IconButton>
      <Menu anchorEl={anchor} open={!!anchor} onClose={() => setAnchor(null)}>
        {items.filter(Boolean).map(([text, action]) => (
          <MenuItem key={text} onClick={choose(action)}>
            {text}
          </MenuItem>
        ))}
      </Menu>
    </>
  );
}

function StatusFilter({ value, onChange }) {
  const native = !changed("status");
  const Option = native ? "option" : MenuItem;
  const statuses = Object.entries(STATUSES).filter(([key]) => key !== "shipped" || !broken("status"));
  return (
    <TextField
      select
      size="small"
      id="status"
      label="Status"
      value={value}
      onChange={(event) => onChange(event.target.value)}
      slotProps={{ select: { native } }}
    >
      {statuses.map(([key, text]) => (
        <Option key={key} value={key}>
          {text}
        </Option>
      ))}
    </TextField>
  );
}

function Note() {
  const [note, setNote] = useState("Ring twice.");
  const [draft, setDraft] = useState(note);
  const [isEditing, setEditing] = useState(false);
  const save = () => {
    setNote(draft);
    setEditing(false);
  };
  return (
    <section>
      <h2>For the courier</h2>
      <blockquote>{note}</blockquote>
      {isEditing || changed("note") ? (
        <>
          <TextField
            size="small"
            label="Delivery note"
            value={draft}
            onChange={(event) => setDraft(event.target.value)}
          />
          <Button onClick={save}>Save note</Button>
        </>
      ) : (
        <Button onClick={() => setEditing(true)}>Edit note</Button>
      )}
    </section>
  );
}

function Orders() {
  const [orders, setOrders] = useState([
    { id: 1001, customer: "Ada", status: "shipped" },
    { id: 1002, customer: "Bob", status: "open" },
    { id: 1003, customer: "Cleo", status: "open" },
  ]);
  const [status, setStatus] = useState("all");
  const [notice, setNotice] = useState("");
  const [asked, setAsked] = useState(null);
  const [isAsking, setAsking] = useState(false);
  const shown = orders.filter((order) => status === "all" || order.status === status);
  const exportCsv = () => setNotice(`Exported ${shown.length} orders`);
  const duplicate = (order) => setOrders([...orders, { ...order, id: 1001 + orders.length, status: "open" }]);
  const cancel = (id) => {
    setOrders(orders.map((order) => (order.id === id ? { ...order, status: "cancelled" } : order)));
    setAsking(false);
  };
  const ask = (id) => {
    setAsked(id);
    setAsking(true);
  };
  return (
    <main>
      <h1>Orders</h1>
      <Stack direction="row" spacing={2}>
        <StatusFilter value={status} onChange={setStatus} />
        <Button onClick={() => setNotice("Up to date")}>Refresh</Button>
        {changed("export") ? (
          <Actions
            label="More actions"
            items={[
              ["Print list", () => setNotice("Sent to the printer")],
              !broken("export") && ["Export CSV", exportCsv],
              ["Import CSV", () => setNotice("Nothing to import")],
            ]}
          />
        ) : (
          <Button onClick={exportCsv}>Export CSV</Button>
        )}
      </Stack>
      {notice && <Alert>{notice}</Alert>}
      <Table size="small">
        <TableHead>
          <TableRow>
            {["Order", "Customer", "State", "Actions"].map((text) => (
              <TableCell key={text}>{text}</TableCell>
            ))}
          </TableRow>
        </TableHead>
        <TableBody>
          {shown.map((order) => (
            <TableRow key={order.id}>
              <TableCell>{order.id}</TableCell>
              <TableCell>{order.customer}</TableCell>
              <TableCell>{STATUSES[order.status]}</TableCell>
              <TableCell>
                <Button disabled={order.status !== "open"} onClick={() => (changed("cancel") ? ask : cancel)(order.id)}>
                  Cancel order
                </Button>
                {changed("duplicate") ? (
                  <Actions
                    label={`Actions for order ${order.id}`}
                    items={[
                      ["Send invoice", () => setNotice(`Invoice sent to ${order.customer}`)],
                      ["Duplicate", () => duplicate(order)],
                    ]}
                  />
                ) : (
                  <Button onClick={() => duplicate(order)}>Duplicate</Button>
                )}
              </TableCell>
            </TableRow>
          ))}
        </TableBody>
      </Table>
      <Note />
      <Dialog open={isAsking} onClose={() => setAsking(false)}>
        {broken("cancel") ? (
          <>
            <DialogTitle>Something went wrong</DialogTitle>
            <DialogContent>Order {asked} could not be cancelled.</DialogContent>
            <DialogActions>
              <Button onClick={() => setAsking(false)}>OK</Button>
            </DialogActions>
          </>
        ) : (
          <>
            <DialogTitle>Cancel order {asked}?</DialogTitle>
            <DialogContent>The customer gets a refund.</DialogContent>
            <DialogActions>
              <Button onClick={() => setAsking(false)}>Keep order</Button>
              <Button color="error" onClick={() => cancel(asked)}>
                Yes, cancel it
              </Button>
            </DialogActions>
          </>
        )}
      </Dialog>
    </main>
  );
}

render(<Orders />);
