import "element-plus/dist/index.css";
import {
  ElButton,
  ElCheckbox,
  ElDropdown,
  ElDropdownItem,
  ElDropdownMenu,
  ElMessageBox,
  ElOption,
  ElSelect,
} from "element-plus";
import { createApp } from "vue";
import { broken, changed } from "./switches.js";

createApp({
  components: { ElButton, ElCheckbox, ElDropdown, ElDropdownItem, ElDropdownMenu, ElOption, ElSelect },
  data: () => ({
    products: [
      { name: "Sencha", count: 40 },
      { name: "Matcha", count: 3 },
      { name: "Oolong", count: 12 },
    ],
    warehouses: ["Hamburg", "Lyon", "Porto"],
    warehouse: "Hamburg",
    wantsLow: false,
    appliedLow: false,
    notice: "",
  }),
  computed: {
    shown() {
      const onlyLow = changed("filter") ? this.wantsLow : this.appliedLow;
      return this.products.filter(({ count }) => !onlyLow || count < 5);
    },
    total() {
      return this.products.reduce((sum, { count }) => sum + count, 0);
    },
  },
  methods: {
    changed,
    archive(product) {
      this.products = this.products.filter((each) => each !== product);
    },
    async resetCounts() {
      try {
        if (broken("counts")) return await ElMessageBox.alert("The server answered 500.", "Error", { type: "error" });
        if (changed("counts"))
          await ElMessageBox.confirm("Every count goes back to zero. Continue?", "Warning", { type: "warning" });
      } catch {
        // The box was dismissed.
        return;
      }
      for (const product of this.products) product.count = 0;
    },
  },
  template: `
    <main>
      <h1>Stock in {{ warehouse }}</h1>
      <form class="filters" @submit.prevent>
        <label for="warehouse">Warehouse</label>
        <el-select v-if="changed('warehouse')" id="warehouse" v-model="warehouse" style="width: 160px">
          <el-option v-for="name in warehouses" :key="name" :label="name" :value="name" />
        </el-select>
        <select v-else id="warehouse" v-model="warehouse">
          <option v-for="name in warehouses" :key="name">{{ name }}</option>
        </select>
        <el-checkbox v-model="wantsLow" label="Low stock only" />
        <el-button v-if="!changed('filter')" @click="appliedLow = wantsLow">Apply filters</el-button>
        <el-button @click="appliedLow = wantsLow = false">Clear filters</el-button>
      </form>
      <table class="products">
        <thead><tr><th>Product</th><th>Count</th><th>Actions</th></tr></thead>
        <tbody>
          <tr v-for="product in shown" :key="product.name">
            <td class="name">{{ product.name }}</td>
            <td class="count">{{ product.count }}</td>
            <td>
              <el-button size="small" @click="product.count += 10">Restock</el-button>
              <el-dropdown v-if="changed('archive')" trigger="click">
                <el-button size="small">Manage</el-button>
                <template #dropdown>
                  <el-dropdown-menu>
                    <el-dropdown-item @click="notice = 'Printed a label for ' + product.name">Print label</el-dropdown-item>
                    <el-dropdown-item @click="archive(product)">Archive</el-dropdown-item>
                  </el-dropdown-menu>
                </template>
              </el-dropdown>
              <el-button v-else size="small" @click="archive(product)">Archive</el-button>
            </td>
          </tr>
        </tbody>
      </table>
      <p class="total">{{ total }} in stock</p>
      <p role="status">{{ notice }}</p>
      <el-button type="danger" @click="resetCounts">Reset counts</el-button>
    </main>`,
}).mount("#root");
