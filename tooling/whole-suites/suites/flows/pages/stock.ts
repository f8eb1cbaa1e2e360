import { $, $getByLabel, $getByRole, $getByText } from "pomkit";

export const filters = $("form.filters").with({
  warehouse: $getByLabel("Warehouse"),
  lowStock: $getByText("Low stock only"),
  submit: $getByRole("button", { name: "Apply filters" }),
  async showLowStock() {
    await this.lowStock.click();
    await this.submit.click();
  },
});

export const products = $(".products tbody tr").with({
  product: $(".name"),
  quantity: $(".count"),
  restock: $getByRole("button", { name: "Restock" }),
  archive: $getByRole("button", { name: "Archive" }),
});

export const stock = $getByRole("main").with({
  heading: $getByRole("heading", { level: 1 }),
  total: $(".total"),
  reset: $getByRole("button", { name: "Reset counts" }),
});
