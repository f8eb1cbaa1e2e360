import {
  Accordion,
  AccordionDetails,
  AccordionSummary,
  AppBar,
  Autocomplete,
  Avatar,
  Badge,
  Breadcrumbs,
  Button,
  Card,
  CardContent,
  Checkbox,
  Chip,
  Dialog,
  DialogActions,
  DialogContent,
  DialogTitle,
  FormControlLabel,
  FormLabel,
  IconButton,
  InputAdornment,
  Link,
  List,
  ListItem,
  ListItemButton,
  ListItemIcon,
  ListItemText,
  Menu,
  MenuItem,
  Pagination,
  Radio,
  RadioGroup,
  Slider,
  Stack,
  SvgIcon,
  Switch,
  Tab,
  Table,
  TableBody,
  TableCell,
  TableHead,
  TableRow,
  TableSortLabel,
  Tabs,
  TextField,
  Toolbar,
  Typography,
} from "@mui/material";
import { useState } from "react";
import { createRoot } from "react-dom/client";
import { counted, COUNTRIES, customersOf, start, TAGS } from "./data.js";

const Icon = () => (
  <SvgIcon>
    <circle cx="12" cy="12" r="8" />
  </SvgIcon>
);

function MenuButton({ as: Opener = Button, items, ...props }) {
  const [anchor, setAnchor] = useState(null);
  return (
    <>
      <Opener color="inherit" aria-haspopup="menu" onClick={(event) => setAnchor(event.currentTarget)} {...props} />
      <Menu anchorEl={anchor} open={!!anchor} onClose={() => setAnchor(null)}>
        {items.map((item, index) => (
          <MenuItem key={index}>{item}</MenuItem>
        ))}
      </Menu>
    </>
  );
}

function DialogButton({ label, title, children }) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {label}
      </Button>
      <Dialog open={open} onClose={() => setOpen(false)}>
        <DialogTitle>{title}</DialogTitle>
        <DialogContent>{children}</DialogContent>
        <DialogActions>
          <Button onClick={() => setOpen(false)}>Cancel</Button>
          <Button>Confirm</Button>
        </DialogActions>
      </Dialog>
    </>
  );
}

function Shell({ data, children }) {
  return (
    <>
      <AppBar position="static">
        <Toolbar>
          <Typography variant="h6" sx={{ flexGrow: 1 }}>
            Shop Admin v{data.version}
          </Typography>
          <IconButton color="inherit" aria-label={`show ${counted(data.unread, "new notification")}`}>
            <Badge badgeContent={data.unread} color="error">
              <Icon />
            </Badge>
          </IconButton>
          <MenuButton
            startIcon={<Avatar>{data.user.initials}</Avatar>}
            items={[`Signed in as ${data.user.email}`, "Profile", "Sign out"]}
          >
            {data.user.name}
          </MenuButton>
        </Toolbar>
      </AppBar>
      <Stack direction="row" spacing={2}>
        <List component="nav">
          {["Home", "Orders", "Drafts"].map((text) => (
            <ListItemButton key={text} href={`/${text.toLowerCase()}`}>
              <ListItemIcon>
                <Icon />
              </ListItemIcon>
              <ListItemText primary={text} />
              {text === "Drafts" && <Chip label={data.drafts} />}
            </ListItemButton>
          ))}
        </List>
        <main style={{ flex: 1 }}>{children}</main>
      </Stack>
    </>
  );
}

function Orders({ data }) {
  const [tab, setTab] = useState(0);
  return (
    <>
      <Typography variant="h4" component="h1">
        Welcome back, {data.user.first}
      </Typography>
      <Stack direction="row" spacing={2}>
        {Object.entries(data.stats).map(([name, value]) => (
          <Card key={name}>
            <CardContent>
              <Typography>{name}</Typography>
              <Typography variant="h5">{value}</Typography>
            </CardContent>
          </Card>
        ))}
      </Stack>
      <TextField label="Search orders" value={data.search} />
      <Button>Synced {data.synced}</Button>
      <MenuButton items={["As CSV", "As PDF"]}>Export</MenuButton>
      <DialogButton label="New order" title="Create an order">
        <TextField label="Reference" />
        <FormControlLabel control={<Checkbox />} label={`Notify ${data.user.email}`} />
      </DialogButton>
      <Tabs value={tab} onChange={(_, index) => setTab(index)}>
        <Tab id="tab-0" label={`All (${data.orders.length})`} />
        <Tab id="tab-1" label="Notes" />
      </Tabs>
      <div role="tabpanel" aria-labelledby={`tab-${tab}`} key={tab}>
        {tab === 0 ? (
          <>
            <Table aria-label={`Orders for ${data.month}`}>
              <TableHead>
                <TableRow>
                  <TableCell>
                    <Checkbox slotProps={{ input: { "aria-label": `Select all ${data.orders.length} orders` } }} />
                  </TableCell>
                  {["Order", "Customer", "Date", "Status"].map((name) => (
                    <TableCell key={name}>
                      <TableSortLabel>{name}</TableSortLabel>
                    </TableCell>
                  ))}
                  <TableCell />
                </TableRow>
              </TableHead>
              <TableBody>
                {data.orders.map((order) => (
                  <TableRow key={order.id}>
                    <TableCell>
                      <Checkbox slotProps={{ input: { "aria-label": `Select order ${order.id}` } }} />
                    </TableCell>
                    <TableCell>
                      <Link href={`/orders/${order.id}`}>#{order.id}</Link>
                    </TableCell>
                    <TableCell>{order.customer}</TableCell>
                    <TableCell>{order.date}</TableCell>
                    <TableCell>
                      <Chip label={order.status} />
                    </TableCell>
                    <TableCell>
                      <MenuButton
                        as={IconButton}
                        aria-label={`Actions for ${order.customer}`}
                        items={["Duplicate", `Cancel order ${order.id}`]}
                      >
                        <Icon />
                      </MenuButton>
                    </TableCell>
                  </TableRow>
                ))}
              </TableBody>
            </Table>
            <Pagination count={data.pages} page={data.pages - 2} />
          </>
        ) : (
          <>
            <List>
              {data.notes.map((note) => (
                <ListItem
                  key={note}
                  secondaryAction={
                    <IconButton aria-label="delete">
                      <Icon />
                    </IconButton>
                  }
                >
                  <ListItemText primary={note} />
                </ListItem>
              ))}
            </List>
            <TextField label="New note" multiline />
          </>
        )}
      </div>
    </>
  );
}

function Edit({ data }) {
  const { form, values } = data;
  const adorned = (label) => ({
    input: {
      endAdornment: (
        <InputAdornment position="end">
          <IconButton aria-label={label}>
            <Icon />
          </IconButton>
        </InputAdornment>
      ),
    },
  });
  return (
    <>
      <Breadcrumbs aria-label="breadcrumb">
        <Link href="/orders">Orders</Link>
        <Link href={`/orders/${form.id}`}>#{form.id}</Link>
      </Breadcrumbs>
      <Typography variant="h4" component="h1">
        Edit {form.title}
      </Typography>
      <Stack component="form" spacing={2} method="post" action="/submitted">
        <TextField label="Title" required value={form.title} />
        <TextField
          label="Due date"
          value={values.due}
          slotProps={adorned(`Choose date, selected date is ${values.dueText}`)}
        />
        <TextField
          label="Password"
          type="password"
          slotProps={adorned(values.agreed ? "Show password" : "Hide password")}
        />
        <TextField label="Quantity" type="number" value={values.quantity} />
        <TextField label="Country" select value={form.country}>
          {COUNTRIES.map((name) => (
            <MenuItem key={name} value={name}>
              {name}
            </MenuItem>
          ))}
        </TextField>
        <Autocomplete
          options={customersOf(data)}
          value={form.customer}
          renderInput={(props) => <TextField {...props} label="Customer" />}
        />
        <Autocomplete
          multiple
          options={TAGS}
          value={form.tags}
          renderInput={(props) => <TextField {...props} label="Tags" />}
        />
        <FormLabel id="shipping-label">Shipping</FormLabel>
        <RadioGroup row aria-labelledby="shipping-label" value={values.shipping}>
          {["Standard", "Express"].map((name) => (
            <FormControlLabel key={name} value={name} control={<Radio />} label={name} />
          ))}
        </RadioGroup>
        <Slider aria-label="Discount" value={values.discount} />
        <FormControlLabel control={<Switch checked={values.agreed} />} label={`Send a copy to ${data.user.email}`} />
        <FormControlLabel control={<Checkbox checked={values.agreed} />} label="I agree to the terms" />
        <Button component="label">
          Upload file
          <input type="file" hidden />
        </Button>
        <Accordion>
          <AccordionSummary expandIcon={<Icon />}>Advanced</AccordionSummary>
          <AccordionDetails>
            <TextField label="Cost centre" />
          </AccordionDetails>
        </Accordion>
        <div>
          <Button type="submit">Pay {data.total}</Button>
          <DialogButton label="Delete" title={`Delete order ${form.id}?`}>
            <TextField label="Reason" />
          </DialogButton>
        </div>
      </Stack>
    </>
  );
}

const root = createRoot(document.getElementById("root"));
start((page, data) =>
  root.render(<Shell data={data}>{page === "orders" ? <Orders data={data} /> : <Edit data={data} />}</Shell>),
);
