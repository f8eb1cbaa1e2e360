import { $combobox, $getByRole, $table } from "pomkit";

/** A page built with MUI. Nothing here knows that: roles and texts are enough. */
export const team = {
  shop: $combobox($getByRole("combobox", { name: "Shop" })),
  staff: $table<"Name" | "Shop">($getByRole("grid", { name: "Staff" })),
  dialog: $getByRole("dialog").with({ confirm: $getByRole("button", { name: "Confirm" }) }),
};
