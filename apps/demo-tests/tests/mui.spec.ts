import { team } from "../components/team";
import { expect, test } from "./fixtures";

test("chooses in a combobox, acts on a row of a virtual grid, and confirms a dialog", async ({ goto }) => {
  await goto("/team");
  await team.shop.choose("Lisbon");

  const row = await team.staff.rowWhere({ Name: "Clerk 80" }, { scroll: true });
  await row.$getByRole("button", { name: "Remove" }).click();
  await team.dialog.expect().toContainText("Remove Clerk 80?");
  await team.dialog.confirm.click();
  await team.dialog.expect().toBeHidden();

  const staff = await team.staff.records({ scroll: true });
  expect(staff).toHaveLength(29);
  expect(staff.filter(({ Name, Shop }) => Name === "Clerk 80" || Shop !== "Lisbon")).toEqual([]);
  expect(await team.shop.chosen()).toEqual(["Lisbon"]);
});
