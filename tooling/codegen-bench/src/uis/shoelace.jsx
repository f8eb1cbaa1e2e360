import "@shoelace-style/shoelace/dist/themes/light.css";
import "@shoelace-style/shoelace/dist/shoelace.js";
import { useRef } from "react";
import { createRoot } from "react-dom/client";
import { counted, COUNTRIES, customersOf, start, TAGS } from "./data.js";

const keyOf = (name) => name.replaceAll(" ", "_");
const optionsOf = (names) =>
  names.map((name) => (
    <sl-option key={name} value={keyOf(name)}>
      {name}
    </sl-option>
  ));

function MenuButton({ items, children }) {
  return (
    <sl-dropdown>
      <sl-button slot="trigger" caret>
        {children}
      </sl-button>
      <sl-menu>
        {items.map((item, index) => (
          <sl-menu-item key={index}>{item}</sl-menu-item>
        ))}
      </sl-menu>
    </sl-dropdown>
  );
}

function DialogButton({ label, title, children }) {
  const dialog = useRef();
  return (
    <>
      <sl-button aria-haspopup="dialog" onClick={() => dialog.current.show()}>
        {label}
      </sl-button>
      <sl-dialog ref={dialog} label={title}>
        {children}
        <sl-button slot="footer" onClick={() => dialog.current.hide()}>
          Cancel
        </sl-button>
        <sl-button slot="footer">Confirm</sl-button>
      </sl-dialog>
    </>
  );
}

function Shell({ data, children }) {
  return (
    <>
      <header>
        <h2>
          Shop Admin <sl-badge>{data.version}</sl-badge>
        </h2>
        <sl-icon-button library="system" name="eye" label={counted(data.unread, "notification")} />
        <MenuButton items={[`Signed in as ${data.user.email}`, "Profile", "Sign out"]}>
          <sl-avatar slot="prefix" initials={data.user.initials} label={data.user.name} style={{ "--size": "24px" }} />
          {data.user.name}
        </MenuButton>
      </header>
      <nav>
        {["Home", "Orders", "Drafts"].map((text) => (
          <sl-button key={text} variant="text" href={`/${text.toLowerCase()}`}>
            {text}
            {text === "Drafts" && <sl-badge pill>{data.drafts}</sl-badge>}
          </sl-button>
        ))}
      </nav>
      <main>{children}</main>
    </>
  );
}

function Orders({ data }) {
  return (
    <>
      <h1>Welcome back, {data.user.first}</h1>
      {Object.entries(data.stats).map(([name, value]) => (
        <sl-card key={name}>
          <div slot="header">{name}</div>
          <h3>{value}</h3>
        </sl-card>
      ))}
      <sl-input placeholder="Search orders" value={data.search} />
      <sl-button>Synced {data.synced}</sl-button>
      <MenuButton items={["As CSV", "As PDF"]}>Export</MenuButton>
      <DialogButton label="New order" title="Create an order">
        <sl-input label="Reference" />
        <sl-checkbox>Notify {data.user.email}</sl-checkbox>
      </DialogButton>
      <sl-tab-group>
        <sl-tab slot="nav" panel="all">
          All ({data.orders.length})
        </sl-tab>
        <sl-tab slot="nav" panel="notes">
          Notes
        </sl-tab>
        <sl-tab-panel name="all">
          <table>
            <thead>
              <tr>
                <th>
                  <sl-checkbox>{counted(data.orders.length, "row")}</sl-checkbox>
                </th>
                <th>Order</th>
                <th>Customer</th>
                <th>Date</th>
                <th>Status</th>
                <th />
              </tr>
            </thead>
            <tbody>
              {data.orders.map((order) => (
                <tr key={order.id}>
                  <td>
                    <sl-checkbox />
                  </td>
                  <td>
                    <a href={`/orders/${order.id}`}>#{order.id}</a>
                  </td>
                  <td>{order.customer}</td>
                  <td>{order.date}</td>
                  <td>
                    <sl-tag>{order.status}</sl-tag>
                  </td>
                  <td>
                    <MenuButton items={["Duplicate", `Cancel order ${order.id}`]}>Actions</MenuButton>
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
          <sl-button-group label="Pages">
            {Array.from({ length: data.pages }, (_, index) => (
              <sl-button key={index}>{index + 1}</sl-button>
            ))}
          </sl-button-group>
        </sl-tab-panel>
        <sl-tab-panel name="notes">
          <ul>
            {data.notes.map((note) => (
              <li key={note}>
                {note} <sl-icon-button library="system" name="x-lg" label="Delete" />
              </li>
            ))}
          </ul>
          <sl-textarea label="New note" />
        </sl-tab-panel>
      </sl-tab-group>
    </>
  );
}

function Edit({ data }) {
  const { form, values } = data;
  return (
    <>
      <sl-breadcrumb label="Breadcrumb">
        <sl-breadcrumb-item href="/orders">Orders</sl-breadcrumb-item>
        <sl-breadcrumb-item href={`/orders/${form.id}`}>#{form.id}</sl-breadcrumb-item>
      </sl-breadcrumb>
      <h1>Edit {form.title}</h1>
      <form method="post" action="/submitted">
        <sl-input label="Title" required value={form.title} clearable />
        <sl-input label="Due date" type="date" value={values.due} />
        <sl-input label="Password" type="password" password-toggle />
        <sl-input label="Quantity" type="number" value={String(values.quantity)} />
        <sl-select label="Country" value={form.country}>
          {optionsOf(COUNTRIES)}
        </sl-select>
        <sl-select label="Customer" clearable value={keyOf(form.customer)}>
          {optionsOf(customersOf(data))}
        </sl-select>
        <sl-select label="Tags" multiple value={form.tags}>
          {optionsOf(TAGS)}
        </sl-select>
        <sl-radio-group label="Shipping" value={values.shipping}>
          <sl-radio value="Standard">Standard</sl-radio>
          <sl-radio value="Express">Express</sl-radio>
        </sl-radio-group>
        <sl-range label="Discount" value={values.discount} />
        <sl-switch checked={values.agreed}>Send a copy to {data.user.email}</sl-switch>
        <sl-checkbox checked={values.agreed}>I agree to the terms</sl-checkbox>
        <sl-details summary="Advanced">
          <sl-input label="Cost centre" />
        </sl-details>
        <sl-button type="submit">Pay {data.total}</sl-button>
        <DialogButton label="Delete" title={`Delete order ${form.id}?`}>
          <sl-input label="Reason" />
        </DialogButton>
      </form>
    </>
  );
}

const root = createRoot(document.getElementById("root"));
start((page, data) =>
  root.render(<Shell data={data}>{page === "orders" ? <Orders data={data} /> : <Edit data={data} />}</Shell>),
);
