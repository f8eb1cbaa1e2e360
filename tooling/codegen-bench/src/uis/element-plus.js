import ElementPlus from "element-plus";
import "element-plus/dist/index.css";
import { createApp, shallowReactive } from "vue";
import { counted, COUNTRIES, customersOf, start, TAGS } from "./data.js";

const Icon = { template: `<el-icon><svg viewBox="0 0 16 16"><circle cx="8" cy="8" r="6" /></svg></el-icon>` };

const MenuButton = {
  props: ["items"],
  template: `<el-dropdown trigger="click"><el-button><slot /></el-button>
    <template #dropdown><el-dropdown-menu>
      <el-dropdown-item v-for="item in items">{{ item }}</el-dropdown-item>
    </el-dropdown-menu></template></el-dropdown>`,
};

const DialogButton = {
  props: ["label", "title"],
  data: () => ({ open: false }),
  template: `<el-button aria-haspopup="dialog" @click="open = true">{{ label }}</el-button>
    <el-dialog v-model="open" :title="title" append-to-body><slot />
      <template #footer><el-button @click="open = false">Cancel</el-button><el-button>Confirm</el-button></template>
    </el-dialog>`,
};

const ORDERS = `<h1>Welcome back, {{ data.user.first }}</h1>
  <el-space><el-card v-for="(value, name) in data.stats" :header="name"><h3>{{ value }}</h3></el-card></el-space>
  <el-input placeholder="Search orders" :model-value="data.search" />
  <el-button><Icon /> Synced {{ data.synced }}</el-button>
  <MenuButton :items="['As CSV', 'As PDF']">Export <Icon /></MenuButton>
  <DialogButton label="New order" title="Create an order">
    <el-input placeholder="Reference" /><el-checkbox>Notify {{ data.user.email }}</el-checkbox>
  </DialogButton>
  <el-tabs>
    <el-tab-pane :label="'All (' + data.orders.length + ')'">
      <el-table :data="data.orders" row-key="id">
        <el-table-column type="selection" />
        <el-table-column label="Order" sortable #="{ row }">
          <el-link :href="'/orders/' + row.id">#{{ row.id }}</el-link>
        </el-table-column>
        <el-table-column label="Customer" prop="customer" sortable /><el-table-column label="Date" prop="date" />
        <el-table-column label="Status" #="{ row }"><el-tag>{{ row.status }}</el-tag></el-table-column>
        <el-table-column #="{ row }">
          <MenuButton :items="['Duplicate', 'Cancel order ' + row.id]">Actions</MenuButton>
        </el-table-column>
      </el-table>
      <el-pagination layout="total, sizes, prev, pager, next" :total="data.pages * 10" />
    </el-tab-pane>
    <el-tab-pane label="Notes">
      <ul><li v-for="note in data.notes" :key="note">{{ note }} <el-button aria-label="Delete"><Icon /></el-button></li></ul>
      <el-input type="textarea" placeholder="New note" />
    </el-tab-pane>
  </el-tabs>`;

const select = (label, value, options, flag = "") => `<el-form-item label="${label}">
  <el-select ${flag} :model-value="${value}"><el-option v-for="name in ${options}" :key="name" :value="name" /></el-select>
  </el-form-item>`;

const EDIT = `<el-breadcrumb>
    <el-breadcrumb-item><a href="/orders">Orders</a></el-breadcrumb-item>
    <el-breadcrumb-item><a :href="'/orders/' + data.form.id">#{{ data.form.id }}</a></el-breadcrumb-item>
  </el-breadcrumb>
  <h1>Edit {{ data.form.title }}</h1>
  <el-form method="post" action="/submitted">
    <el-form-item label="Title" required><el-input :model-value="data.form.title" /></el-form-item>
    <el-form-item label="Due date"><el-date-picker :model-value="data.values.due" /></el-form-item>
    <el-form-item label="Password"><el-input type="password" show-password /></el-form-item>
    <el-form-item label="Quantity"><el-input-number :model-value="data.values.quantity" /></el-form-item>
    ${select("Country", "data.form.country", "COUNTRIES")}
    ${select("Customer", "data.form.customer", "customersOf(data)", "filterable")}
    ${select("Tags", "data.form.tags", "TAGS", "multiple")}
    <el-form-item label="Shipping"><el-radio-group :model-value="data.values.shipping">
      <el-radio value="Standard">Standard</el-radio><el-radio value="Express">Express</el-radio>
    </el-radio-group></el-form-item>
    <el-form-item label="Discount"><el-slider :model-value="data.values.discount" /></el-form-item>
    <el-form-item :label="'Send a copy to ' + data.user.email"><el-switch :model-value="data.values.agreed" /></el-form-item>
    <el-checkbox :model-value="data.values.agreed">I agree to the terms</el-checkbox>
    <el-upload><el-button>Upload file</el-button></el-upload>
    <el-collapse><el-collapse-item title="Advanced">
      <el-form-item label="Cost centre"><el-input /></el-form-item>
    </el-collapse-item></el-collapse>
    <el-button native-type="submit">Pay {{ data.total }}</el-button>
    <DialogButton label="Delete" :title="'Delete order ' + data.form.id + '?'"><el-input placeholder="Reason" /></DialogButton>
  </el-form>`;

const state = shallowReactive({ counted, customersOf, COUNTRIES, TAGS });
start((page, data) => Object.assign(state, { page, data }));

createApp({
  components: { DialogButton, Icon, MenuButton },
  data: () => state,
  template: `<el-container>
    <el-header><el-space :size="24">
      <h2>Shop Admin v{{ data.version }}</h2>
      <el-badge :value="data.unread"><el-button :aria-label="counted(data.unread, 'notification')"><Icon /></el-button></el-badge>
      <MenuButton :items="['Signed in as ' + data.user.email, 'Profile', 'Sign out']">
        <el-avatar :size="24">{{ data.user.initials }}</el-avatar> {{ data.user.name }}
      </MenuButton>
    </el-space></el-header>
    <el-container>
      <el-aside width="200px"><el-menu>
        <el-menu-item index="home"><Icon /> Home</el-menu-item><el-menu-item index="orders"><Icon /> Orders</el-menu-item>
        <el-menu-item index="drafts"><Icon /> Drafts <el-tag>{{ data.drafts }}</el-tag></el-menu-item>
        <el-sub-menu index="settings"><template #title>Settings</template>
          <el-menu-item index="team">Team</el-menu-item><el-menu-item index="billing">Billing</el-menu-item>
        </el-sub-menu>
      </el-menu></el-aside>
      <el-main>${state.page === "orders" ? ORDERS : EDIT}</el-main>
    </el-container>
  </el-container>`,
})
  .use(ElementPlus)
  .mount("#root");
