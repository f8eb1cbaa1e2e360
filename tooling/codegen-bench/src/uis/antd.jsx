import {
  Avatar,
  Badge,
  Breadcrumb,
  Button,
  Card,
  Checkbox,
  Collapse,
  Dropdown,
  Flex,
  Form,
  Input,
  InputNumber,
  Layout,
  Menu,
  Modal,
  Radio,
  Select,
  Slider,
  Statistic,
  Switch,
  Table,
  Tabs,
  Tag,
  Typography,
  Upload,
} from "antd";
import { useState } from "react";
import { createRoot } from "react-dom/client";
import { counted, COUNTRIES, customersOf, start, TAGS } from "./data.js";

/** The markup of @ant-design/icons. */
const Icon = ({ name }) => (
  <span role="img" aria-label={name} className={`anticon anticon-${name}`}>
    <svg width="1em" height="1em" aria-hidden="true">
      <circle cx="7" cy="7" r="6" />
    </svg>
  </span>
);
const optionsOf = (names) => names.map((value) => ({ value }));

function MenuButton({ items, ...props }) {
  return (
    <Dropdown trigger={["click"]} menu={{ items: items.map((label, key) => ({ key, label })) }}>
      <Button aria-haspopup="menu" {...props} />
    </Dropdown>
  );
}

function DialogButton({ label, title, children }) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {label}
      </Button>
      <Modal open={open} title={title} okText="Confirm" onCancel={() => setOpen(false)}>
        {children}
      </Modal>
    </>
  );
}

function Shell({ data, children }) {
  const items = [
    { key: "home", icon: <Icon name="home" />, label: "Home" },
    { key: "orders", icon: <Icon name="shopping-cart" />, label: "Orders" },
    {
      key: "drafts",
      icon: <Icon name="file" />,
      label: (
        <>
          Drafts <Badge count={data.drafts} />
        </>
      ),
    },
    {
      key: "settings",
      icon: <Icon name="setting" />,
      label: "Settings",
      children: [
        { key: "team", label: "Team" },
        { key: "billing", label: "Billing" },
      ],
    },
  ];
  return (
    <Layout>
      <Layout.Header style={{ background: "white" }}>
        <Flex align="center" gap={24}>
          <Typography.Title level={4}>Shop Admin v{data.version}</Typography.Title>
          <Badge count={data.unread}>
            <Button icon={<Icon name="bell" />} aria-label={counted(data.unread, "notification")} />
          </Badge>
          <MenuButton items={[`Signed in as ${data.user.email}`, "Profile", "Sign out"]}>
            <Avatar size="small">{data.user.initials}</Avatar>
            {data.user.name}
          </MenuButton>
        </Flex>
      </Layout.Header>
      <Layout>
        <Layout.Sider>
          <Menu mode="inline" items={items} />
        </Layout.Sider>
        <Layout.Content>{children}</Layout.Content>
      </Layout>
    </Layout>
  );
}

function Orders({ data }) {
  const columns = [
    { title: "Order", dataIndex: "id", sorter: true, render: (id) => <a href={`/orders/${id}`}>#{id}</a> },
    { title: "Customer", dataIndex: "customer", sorter: true },
    { title: "Date", dataIndex: "date" },
    { title: "Status", dataIndex: "status", render: (status) => <Tag>{status}</Tag> },
    {
      title: "Actions",
      render: (_, { id }) => <MenuButton icon={<Icon name="more" />} items={["Duplicate", `Cancel order ${id}`]} />,
    },
  ];
  const pagination = { total: data.pages * 10, current: data.pages - 2, showSizeChanger: true };
  const notes = (
    <>
      <ul>
        {data.notes.map((note) => (
          <li key={note}>
            {note} <Button icon={<Icon name="delete" />} />
          </li>
        ))}
      </ul>
      <Input.TextArea placeholder="New note" />
    </>
  );
  return (
    <>
      <Typography.Title>Welcome back, {data.user.first}</Typography.Title>
      <Flex gap={16}>
        {Object.entries(data.stats).map(([name, value]) => (
          <Card key={name}>
            <Statistic title={name} value={value} />
          </Card>
        ))}
      </Flex>
      <Input.Search placeholder="Search orders" value={data.search} />
      <Button icon={<Icon name="sync" />}>Synced {data.synced}</Button>
      <MenuButton items={["As CSV", "As PDF"]}>
        Export <Icon name="down" />
      </MenuButton>
      <DialogButton label="New order" title="Create an order">
        <Input placeholder="Reference" />
        <Checkbox>Notify {data.user.email}</Checkbox>
      </DialogButton>
      <Tabs
        items={[
          {
            key: "all",
            label: `All (${data.orders.length})`,
            children: (
              <Table rowKey="id" rowSelection={{}} columns={columns} dataSource={data.orders} pagination={pagination} />
            ),
          },
          { key: "notes", label: "Notes", children: notes },
        ]}
      />
    </>
  );
}

function Edit({ data }) {
  const { form, values } = data;
  const fields = Object.entries({ ...form, ...values }).map(([name, value]) => ({ name, value }));
  return (
    <>
      <Breadcrumb
        items={[
          { title: "Orders", href: "/orders" },
          { title: `#${form.id}`, href: `/orders/${form.id}` },
        ]}
      />
      <Typography.Title>Edit {form.title}</Typography.Title>
      <Form name="order" fields={fields} onSubmitCapture={() => fetch("/submitted")}>
        <Form.Item name="title" label="Title" required tooltip="Shown on the invoice">
          <Input />
        </Form.Item>
        <Form.Item name="due" label="Due date">
          <Input
            suffix={
              <Button
                size="small"
                aria-label={`Choose date, selected date is ${values.dueText}`}
                icon={<Icon name="calendar" />}
              />
            }
          />
        </Form.Item>
        <Form.Item name="password" label="Password">
          <Input.Password />
        </Form.Item>
        <Form.Item name="quantity" label="Quantity">
          <InputNumber />
        </Form.Item>
        <Form.Item name="country" label="Country">
          <Select options={optionsOf(COUNTRIES)} />
        </Form.Item>
        <Form.Item name="customer" label="Customer">
          <Select showSearch options={optionsOf(customersOf(data))} />
        </Form.Item>
        <Form.Item name="tags" label="Tags">
          <Select mode="multiple" options={optionsOf(TAGS)} />
        </Form.Item>
        <Form.Item name="shipping" label="Shipping">
          <Radio.Group optionType="button" options={["Standard", "Express"]} />
        </Form.Item>
        <Form.Item name="discount" label="Discount">
          <Slider />
        </Form.Item>
        <Form.Item label={`Send a copy to ${data.user.email}`} name="copy">
          <Switch />
        </Form.Item>
        <Form.Item name="agreed" valuePropName="checked">
          <Checkbox>I agree to the terms</Checkbox>
        </Form.Item>
        <Upload>
          <Button icon={<Icon name="upload" />}>Upload file</Button>
        </Upload>
        <Collapse
          items={[
            {
              key: "more",
              label: "Advanced",
              children: (
                <Form.Item name="centre" label="Cost centre">
                  <Input />
                </Form.Item>
              ),
            },
          ]}
        />
        <Button htmlType="submit">Pay {data.total}</Button>
        <DialogButton label="Delete" title={`Delete order ${form.id}?`}>
          <Input placeholder="Reason" />
        </DialogButton>
      </Form>
    </>
  );
}

const root = createRoot(document.getElementById("root"));
start((page, data) =>
  root.render(<Shell data={data}>{page === "orders" ? <Orders data={data} /> : <Edit data={data} />}</Shell>),
);
